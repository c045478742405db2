using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Captures;
using nanoFramework.Nxp.Lcd.Tool.Decode;
using nanoFramework.Nxp.Lcd.Tool.Html;

namespace nanoFramework.Nxp.Lcd.Tool.Watch;

/// <summary>
/// Feeds a trace to <see cref="Replay"/> as it comes, and the frames to a view. With no first pass to go by, the chip is the
/// first that the trace shows at a suitable address.
/// </summary>
internal sealed class LiveReplay
{
    private const string HowToTrace = "In the application, set lcd.Trace = line => Console.WriteLine(line) before Start.";

    private readonly Circuit _circuit;
    private readonly string _source;
    private readonly LiveView _view;
    private readonly Survey _survey;
    private readonly FrameCutter _frames;
    private readonly GlassView _lastPicture;
    private Replay? _replay;
    private ReplayFrame? _latest;

    /// <param name="circuit">The chip and its glass.</param>
    /// <param name="source">The input's name in messages.</param>
    /// <param name="view">Gets the frames.</param>
    public LiveReplay(Circuit circuit, string source, LiveView view)
    {
        (_circuit, _source, _view) = (circuit, source, view);
        _survey = new(circuit);
        _frames = new(view.Add);
        _lastPicture = new(picture => circuit.Draw(picture, view.Columns));
        Trace = new(source, Play);
    }

    /// <summary>Gets what takes the lines.</summary>
    public TraceReader Trace { get; }

    private string Title => _replay?.Setup.Title ?? _circuit.Chip.Title;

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
                _view.Add(now);
            }
        }
    }

    public void Refresh() => _view.Refresh(Title, [.. Troubles(), .. Trace.Notes()]);

    /// <summary>Prints the last picture and the verdict, and gives the exit code.</summary>
    /// <param name="output">Gets the report.</param>
    /// <param name="failure">Why the input ended early, if it did.</param>
    public int End(TextWriter output, string? failure)
    {
        _frames.End();
        string[] notes = failure is null ? [.. Trace.Notes()] : [failure, .. Trace.Notes()];
        if (_replay is null)
        {
            string cause = _survey.NothingFound() ?? $"has no trace. {HowToTrace} For other captures, use decode.";
            _view.End(Title, new([$"{_source}: {cause}", .. notes], []));
            throw new BadInputException(_source, cause) { Details = notes };
        }

        string[] preamble = Report.Preamble(_survey, _replay.Setup, TraceReader.Format);
        string[] findings = [.. Report.Doubts(_replay, notes), .. Report.Conclusion(_replay)];
        _view.End(Title, new([.. Report.Doubts(_replay, notes), .. _replay.Findings()], [.. findings, .. preamble]));
        Array.ForEach([.. preamble, ""], output.WriteLine);
        _lastPicture.Write(output);
        Array.ForEach(findings, output.WriteLine);
        return _replay.BrokeARule ? ExitCode.RuleBroken : ExitCode.Fine;
    }

    private IEnumerable<string> Troubles()
    {
        if (_replay is not null)
        {
            bool needsSupply = _replay.WhyBlankWithoutSupply() != _replay.Model.WhyBlank;
            string[] supply = needsSupply ? ["The charge pump is off, so this shows only if the board supplies V_LCD."] : [];
            return [.. _replay.Findings(), .. _replay.Setup.Doubts(), .. _replay.Doubts(), .. supply];
        }

        return [_survey.NothingFound() is string finding ? $"So far {finding}" : $"Waiting for a trace. {HowToTrace}"];
    }

    private void Play(BusEvent happening)
    {
        _survey.Add(happening);
        if (_survey.First is Traffic traffic)
        {
            _replay ??= new(new Setup(_circuit, traffic));
        }

        if (_replay?.Owns(happening) == true)
        {
            IReadOnlyList<(TraceKind, string)> meaning = _replay.Play(happening);
            _latest = _replay.Snapshot(happening.Label);
            _lastPicture.Add(_latest);
            _frames.Add(happening, meaning, _latest);
        }
    }
}
