namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

/// <summary>Something that the user should look at.</summary>
/// <param name="Text">What was taken, and why that is in doubt, in sentences.</param>
internal sealed record Check(string Text)
{
    private const string Indent = "       ";

    /// <summary>Gets the lines of a drawing that goes with the text.</summary>
    public IReadOnlyList<string> Chart { get; init; } = [];

    /// <summary>Gets the legend lines that settle it, where the table leaves open which are right.</summary>
    public IReadOnlyList<Choice> Choices { get; init; } = [];

    public IEnumerable<string> Lines() => [$"Check: {Text}", .. Details().Select(line => Indent + line)];

    public IEnumerable<string> Details() =>
        [.. Chart, .. Choices.SelectMany(choice => choice.Lines.Select(line => $"    {line}").Prepend($"{choice.Condition}:"))];
}
