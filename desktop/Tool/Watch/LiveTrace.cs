using nanoFramework.Nxp.Lcd.Tool.Captures;
using nanoFramework.Nxp.Lcd.Tool.Decode;

namespace nanoFramework.Nxp.Lcd.Tool.Watch;

/// <summary>
/// Opens a view and a replay as soon as the chip is known: at once if <c>--chip</c> is given, and anew when the trace names it.
/// On a running board some transfers come before the name, so the latest are kept.
/// </summary>
internal sealed class LiveTrace : IDisposable
{
    // A driver names its chip after every 16 lines, so this allows for three names that were damaged.
    private const int MostKept = 64;

    private const string HowToTrace = "set lcd.Trace = line => Console.WriteLine(line)";
    private const string Waiting = $"Waiting for a trace. In the application, {HowToTrace}.";

    private readonly string _source;
    private readonly CircuitChoice _choice;
    private readonly Func<Circuit, LiveView> _open;
    private readonly List<TracedChip> _named = [];
    private readonly Queue<BusEvent> _latest = [];
    private LiveReplay? _replay;

    /// <param name="source">The input's name in messages.</param>
    /// <param name="choice">Gives the chip and its glass.</param>
    /// <param name="open">Makes a view of them.</param>
    public LiveTrace(string source, CircuitChoice choice, Func<Circuit, LiveView> open)
    {
        (_source, _choice, _open) = (source, choice, open);
        Reader = new(source, Play, Name);
        if (choice.Given is Circuit given)
        {
            // The picture must have its width before the traffic can show a cascade.
            Begin(given with { Devices = given.Devices ?? 1 });
        }
    }

    /// <summary>Gets what takes the lines.</summary>
    public TraceReader Reader { get; }

    /// <summary>Gets the view, which shows nothing until the chip is known.</summary>
    public LiveView View { get; private set; } = new();

    private string Title => _replay?.Title ?? "";

    /// <inheritdoc cref="LiveReplay.Rest"/>
    public void Rest(TimeSpan time) => _replay?.Rest(time);

    public void Refresh()
    {
        if (_replay is not null)
        {
            View.Refresh(Title, [.. _replay.Troubles() ?? [Waiting], .. Reader.Notes()]);
        }
    }

    /// <summary>Prints the last picture and the verdict, and gives the exit code.</summary>
    /// <param name="output">Gets the report.</param>
    /// <param name="failure">Why the input ended early, if it did.</param>
    public int End(TextWriter output, string? failure)
    {
        string[] notes = failure is null ? [.. Reader.Notes()] : [failure, .. Reader.Notes()];
        if (_replay is { HasTraffic: true })
        {
            return _replay.End(output, notes);
        }

        if (_replay is null && (_latest.Count > 0 || _named.Count > 0))
        {
            throw _choice.NoChipIn(_source);
        }

        string cause = _replay?.NothingFound()
            ?? $"has no trace. If the application has failed, mend that first. If it ran well, {HowToTrace} in it. "
            + "For other captures, use decode.";
        View.End(Title, new([$"{_source}: {cause}", .. notes], []));
        throw new BadInputException(_source, cause) { Details = notes };
    }

    public void Dispose() => View.Dispose();

    private void Name(TracedChip chip)
    {
        _named.Add(chip);
        if (_choice.Candidates(_named).FirstOrDefault() == chip)
        {
            Begin(_choice.For(chip));
        }
    }

    private void Begin(Circuit circuit)
    {
        if (_replay?.Circuit.Chip != circuit.Chip || _replay.Circuit.Devices != circuit.Devices)
        {
            CloseView();
            View = _open(circuit);
        }

        _replay = new(circuit, View);
        foreach (BusEvent happening in _latest)
        {
            _replay.Play(happening);
        }
    }

    private void CloseView()
    {
        using LiveView old = View;
        View = new();
        old.End(Title, new(["The trace names another chip or cascade, so watch has opened a new page."], []));
    }

    private void Play(BusEvent happening)
    {
        _replay?.Play(happening);
        if (_choice.Allows(happening.Address))
        {
            Keep(happening);
        }
    }

    private void Keep(BusEvent happening)
    {
        _latest.Enqueue(happening);
        if (_latest.Count <= MostKept)
        {
            return;
        }

        if (_replay is null)
        {
            throw _choice.NoChipIn(_source);
        }

        _latest.Dequeue();
    }
}
