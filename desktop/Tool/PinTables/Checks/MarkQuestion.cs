namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

/// <summary>Marks whose place is in doubt.</summary>
/// <param name="Text">What was taken, and why that is in doubt, in sentences.</param>
/// <param name="Kind">What they seem to be.</param>
/// <param name="Marks">The elements that it is about.</param>
/// <param name="Answers">The ways to place them all that the evidence allows, the likeliest first.</param>
internal sealed record MarkQuestion(
    string Text, MarkKind Kind, IReadOnlyList<NamedElement> Marks, IReadOnlyList<MarkPlace[]> Answers)
{
    /// <summary>Gets whether the evidence leaves only the first answer, so that it can be suggested.</summary>
    public bool HasOneReading { get; init; }

    /// <summary>Asks which of some digits one mark belongs to.</summary>
    public static MarkQuestion AboutOne(string text, MarkKind kind, IReadOnlyList<NamedElement> cells, IEnumerable<int> digits) =>
        new(text, kind, cells, [.. digits.Select(digit => new[] { new MarkPlace(kind, digit, cells) })]);

    /// <summary>Asks about several marks at once. Each reading gives every mark its digit.</summary>
    public static MarkQuestion AboutAll(string text, MarkKind kind, NamedElement[] marks, params Func<NamedElement, int?>[] readings)
    {
        MarkPlace[] Places(Func<NamedElement, int?> digitOf) =>
            [.. marks.Select(mark => new MarkPlace(kind, digitOf(mark), [mark]))];

        return new(text, kind, marks, [.. readings.Select(Places)]);
    }
}
