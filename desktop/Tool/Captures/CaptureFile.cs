using System.Globalization;

namespace nanoFramework.Nxp.Lcd.Tool.Captures;

/// <summary>The transfers in a capture file of one format.</summary>
internal abstract class CaptureFile(CaptureText text)
{
    protected const string GapNote =
        "The capture doesn't mark where transfers end, so they were split at each pause of two byte times or more.";

    private const int MostTitleLines = 200;
    private const int MostBuses = 256;

    private readonly Dictionary<string, TransferBuilder> _buses = new(StringComparer.OrdinalIgnoreCase);
    private Action<BusEvent> _take = _ => { };
    private bool _endsMidLine;

    /// <summary>Gets the name of the format.</summary>
    public abstract string Format { get; }

    /// <summary>Gets what reading had to assume or leave out.</summary>
    public SortedSet<string> Notes { get; } = new(StringComparer.Ordinal);

    public string Path => Text.Path;

    protected CaptureText Text { get; } = text;

    /// <summary>Tells the format. A trace may be anywhere in a log; the others show near the start.</summary>
    /// <param name="text">The file.</param>
    /// <param name="sampleRate">Samples a second, which make times of sigrok's sample numbers.</param>
    public static CaptureFile Recognise(CaptureText text, double? sampleRate)
    {
        CaptureFile capture = TraceCapture.Recognise(text) ?? RecogniseByStart(text, sampleRate ?? text.Session?.SampleRate);
        if (sampleRate is not null && capture is not SigrokCapture { HasSampleNumbers: true })
        {
            throw new BadInputException(
                text.Path, "has no sample numbers for --sample-rate. They come from sigrok-cli --protocol-decoder-samplenum.");
        }

        return capture;
    }

    /// <summary>Reads the file from its start, and hands over each transfer and pin change.</summary>
    public void Read(Action<BusEvent> take)
    {
        _take = take;
        _buses.Clear();
        Forgiving(Parse);
        foreach (TransferBuilder bus in _buses.Values)
        {
            bus.Finish();
        }

        if (_buses.Values.Min(bus => bus.FirstStray) is int line)
        {
            Notes.Add($"Bytes outside any transfer were skipped, the first on line {line}.");
        }
    }

    /// <summary>Gives the chips that the capture names, which only a trace does.</summary>
    public virtual IReadOnlyList<TracedChip> FindNamedChips() => [];

    /// <summary>Reads two hex digits, with or without 0x.</summary>
    public static byte? Hex(ReadOnlySpan<char> text)
    {
        bool hasForm = text is [_, _] or ['0', 'x' or 'X', _, _];
        return hasForm && byte.TryParse(text[^2..], NumberStyles.AllowHexSpecifier, null, out byte value) ? value : null;
    }

    protected abstract void Parse();

    protected void Take(BusEvent happening) => _take(happening);

    protected TransferBuilder Bus(string name)
    {
        if (_buses.TryGetValue(name, out TransferBuilder? known))
        {
            return known;
        }

        if (_buses.Count == MostBuses)
        {
            throw new BadInputException(Path, $"has more than the limit of {MostBuses} analyzers.");
        }

        var bus = new TransferBuilder(Text, name, _take);
        _buses.Add(name, bus);
        return bus;
    }

    /// <summary>Refuses a line that a program wrote. A last line without its break was cut off, and only ends the pass.</summary>
    protected BadInputException Bad(int line, string cause)
    {
        _endsMidLine = IsCutOff(line);
        return new(Path, line, cause);
    }

    /// <summary>Tells whether a bad line is the last and lacks its line break, and notes that it is left out.</summary>
    protected bool IsCutOff(int line)
    {
        if (line == Text.UnendedLine)
        {
            Notes.Add($"Line {line} is cut off, and was left out.");
        }

        return line == Text.UnendedLine;
    }

    /// <summary>Runs one pass over the file.</summary>
    protected void Forgiving(Action pass)
    {
        try
        {
            pass();
        }
        catch (BadInputException) when (_endsMidLine)
        {
            _endsMidLine = false;
        }
    }

    private static CaptureFile RecogniseByStart(CaptureText text, double? sampleRate)
    {
        (int Number, string Text)[] start = [.. text.Lines().Take(MostTitleLines)];
        if (start.Length == 0)
        {
            throw new BadInputException(text.Path, "is empty.");
        }

        foreach ((int number, string line) in start)
        {
            CaptureFile? capture = PlainCapture.Recognise(text, line)
                ?? SigrokCapture.Recognise(text, line, sampleRate)
                ?? SaleaeCapture.Recognise(text, number, line);
            if (capture is not null)
            {
                return capture;
            }
        }

        // A bracket and a number is the weakest sign, so it counts last.
        if (start.Any(line => BusPirateCapture.Begins(line.Text)))
        {
            return new BusPirateCapture(text);
        }

        string cause = $"{Printable.Quote(start[0].Text)} begins no capture from Saleae Logic, sigrok, PulseView "
            + "or a Bus Pirate, and no line is from lcd.Trace.";
        throw new BadInputException(text.Path, start[0].Number, $"{cause} {PlainCapture.Invitation}")
        {
            Details = PlainCapture.Example,
        };
    }
}
