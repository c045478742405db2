using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Captures;
using nanoFramework.Nxp.Lcd.Tool.Html;
using nanoFramework.Nxp.Lcd.Tool.Pictures;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>
/// Gathers the events of a replay into the application's frames. A frame ends at a pause, and before an event that would
/// undo a part of it, so no picture is hidden on a bus that never rests. Without times each event is a frame.
/// </summary>
/// <param name="take">Gets each frame.</param>
internal sealed class FrameCutter(Action<ReplayFrame> take)
{
    private const int MostEvents = 100;

    // From one start to the next within a frame, with room for a board that sends at 100 kHz and prints at 115,200 baud.
    private const double PauseSeconds = 0.008;
    private const double SecondsPerSentByte = 0.0001;
    private const double SecondsPerTracedByte = 0.0004;

    private List<ReplayTransfer> _events = [];
    private (ReplayFrame Frame, BusEvent Last)? _open;
    private Picture? _before;

    /// <summary>Takes an event, what it means, and the frame as it leaves it.</summary>
    public void Add(BusEvent next, IReadOnlyList<(TraceKind Kind, string Text)> meaning, ReplayFrame after)
    {
        if (EndsBefore(next, after.Picture))
        {
            End();
        }

        _events.Add(new(next.ToString(), meaning));
        _open = (after with { Label = _open?.Frame.Label ?? after.Label, Seconds = next.Seconds, Transfers = _events }, next);
    }

    /// <summary>Hands over the frame so far, if there is one.</summary>
    public void End()
    {
        if (_open is var (frame, _))
        {
            take(frame);
            _before = frame.Picture;
            _open = null;
            _events = [];
        }
    }

    private static bool IsPause(BusEvent last, BusEvent next)
    {
        if (next.FollowsGap || next.Seconds - last.Seconds is not double gap)
        {
            return true;
        }

        int bytes = (last as Transfer)?.Data.Length ?? 0;
        return last.Clock switch
        {
            ClockKind.Model => gap > 0,
            ClockKind.Analyzer => gap > PauseSeconds + (bytes * SecondsPerSentByte),
            _ => gap > PauseSeconds + (bytes * SecondsPerTracedByte),
        };
    }

    private bool EndsBefore(BusEvent next, Picture after) =>
        _open is var (frame, last) && (_events.Count == MostEvents || IsPause(last, next) || Undoes(frame.Picture, after));

    // Whether an element that this frame has changed changes again.
    private bool Undoes(Picture now, Picture next)
    {
        for (int i = 0; i < now.Bits.Length; i++)
        {
            if (((ByteOf(_before, i) ^ now.Bits[i]) & (now.Bits[i] ^ ByteOf(next, i))) != 0)
            {
                return true;
            }
        }

        return false;
    }

    // A picture grows and shrinks with the drive mode.
    private static int ByteOf(Picture? picture, int index) => index < picture?.Bits.Length ? picture.Bits[index] : 0;
}
