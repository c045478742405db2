namespace nanoFramework.Nxp.Lcd.Tool.Captures;

/// <summary>A log with the lines of <see cref="LcdDriver.Trace"/> among whatever else it holds.</summary>
internal sealed class TraceCapture(CaptureText text) : CaptureFile(text)
{
    public override string Format => TraceReader.Format;

    /// <summary>Looks through the whole file, since a log may say much before the driver starts.</summary>
    public static CaptureFile? Recognise(CaptureText text) => text.HasMatch(TraceReader.Marker()) ? new TraceCapture(text) : null;

    public override IReadOnlyList<TracedChip> FindNamedChips()
    {
        List<TracedChip> chips = [];
        var reader = new TraceReader(Path, _ => { }, chips.Add);
        foreach ((int line, string content) in Text.Lines())
        {
            if (content.Contains(TracedChip.Opening, StringComparison.Ordinal))
            {
                reader.Read(line, content);
            }
        }

        return chips;
    }

    protected override void Parse()
    {
        var reader = new TraceReader(Path, Take);
        foreach ((int line, string content) in Text.Lines())
        {
            reader.Read(line, content);
        }

        Notes.UnionWith(reader.Notes());
    }
}
