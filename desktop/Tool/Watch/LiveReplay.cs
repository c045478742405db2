using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Captures;
using nanoFramework.Nxp.Lcd.Tool.Decode;
using nanoFramework.Nxp.Lcd.Tool.Html;

namespace nanoFramework.Nxp.Lcd.Tool.Watch;

/// <summary>
/// Feeds a trace to <see cref="Replay"/> as it comes, and the frames to a view. With no first pass to go by, the chip is the
/// first that the trace shows at a suitable address.
/// </summary>
internal sealed class LiveReplay(Circuit circuit, LiveView view)
{
    private readonly TrafficByAddress _traffic = new(circuit);
    private readonly FrameCutter _frames = new(view.Add);
    private readonly GlassView _lastPicture = new(picture => circuit.Draw(picture, view.Columns));
    private Replay? _replay;
    private ReplayFrame? _latest;

    public Circuit Circuit => circuit;

    public string Title => _replay?.Setup.Title ?? circuit.Chip.Title;

    /// <summary>Gets whether anything has been sent to the chip.</summary>
    public bool HasTraffic => _replay is not null;

    /// <inheritdoc cref="TrafficByAddress.NothingFound"/>
    public string? NothingFound() => _traffic.NothingFound();

    public void Play(BusEvent happening)
    {
        _traffic.Add(happening);
        if (_traffic.First is Traffic traffic)
        {
            _replay ??= new(new Setup(circuit, traffic));
        }

        if (_replay?.Owns(happening) == true)
        {
            IReadOnlyList<(TraceKind, string)> meaning = _replay.Play(happening);
            _latest = _replay.Snapshot(happening.Label);
            _lastPicture.Add(_latest);
            _frames.Add(happening, meaning, _latest);
        }
    }

    /// <summary>Notes that no line has come for a while. The frame is then whole, and blinking goes on by itself.</summary>
    public void Rest(TimeSpan time)
    {
        _frames.End();
        if (_replay?.Idle(time) == true)
        {
            ReplayFrame now = _replay.Snapshot(_latest!.Label);
            if (!now.Picture.Bits.SequenceEqual(_latest.Picture.Bits))
            {
                _latest = now;
                view.Add(now);
            }
        }
    }

    /// <summary>Gives what has been found so far, or null while there is no trace.</summary>
    public IEnumerable<string>? Troubles()
    {
        if (_replay is null)
        {
            return NothingFound() is string finding ? [$"So far {finding}"] : null;
        }

        bool needsSupply = _replay.WhyBlankWithoutSupply() != _replay.Model.WhyBlank;
        string[] supply = needsSupply ? ["The charge pump is off, so this shows only if the board supplies V_LCD."] : [];
        return [.. _replay.Troubles(), .. _replay.Setup.Doubts(), .. _replay.Doubts(), .. supply];
    }

    /// <summary>Prints the last picture and the verdict on the chip's traffic, and gives the exit code.</summary>
    /// <param name="output">Gets the report.</param>
    /// <param name="notes">What the input lacks.</param>
    public int End(TextWriter output, string[] notes)
    {
        Replay replay = _replay!;
        _frames.End();
        string[] preamble = Report.Preamble(_traffic, replay.Setup, TraceReader.Format);
        string[] doubts = Report.Doubts(replay, notes);
        string[] findings = [.. doubts, .. Report.Conclusion(replay)];
        view.End(Title, new([.. doubts, .. replay.Troubles()], [.. findings, .. preamble]));
        Array.ForEach([.. preamble, ""], output.WriteLine);
        _lastPicture.Write(output);
        Array.ForEach(findings, output.WriteLine);
        return replay.BrokeARule ? ExitCode.RuleBroken : ExitCode.Fine;
    }
}
