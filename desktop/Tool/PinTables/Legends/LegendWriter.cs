namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Legends;

/// <summary>Writes parts of a glass as lines of a legend.</summary>
internal sealed class LegendWriter(PinTable table)
{
    private readonly ILookup<string, Element> _places = table.Cells.ToLookup(cell => cell.Cell.Spelling, cell => cell.At);

    public string Write(GlassMap glass)
    {
        IEnumerable<string>[] groups =
        [
            [
                "# Written by `nxplcd glass`. Correct it, and give it to --legend.",
                "# A digit lists its strokes from A on. A field reads as the glass looks, from left to right.",
            ],
            glass.Fields.SelectMany(field => field.Digits).Select(Line),
            glass.Fields.Select(Line),
            glass.Bars.Select(Line),
            glass.Icons.Select(Line),
        ];
        return string.Join('\n', groups.Where(lines => lines.Any()).Select(lines => string.Concat(lines.Select(line => line + "\n"))));
    }

    public string Line(DigitMap digit) =>
        $"digit {digit.Number} = {string.Join(' ', digit.Cells.Select(cell => cell is null ? "-" : Cells([cell])))}";

    public string Line(FieldMap field) => $"field {Quoted(field.Name)} =" + string.Concat(field.Digits.Select(digit =>
        $"{Mark("sign", digit.Signs)} {digit.Number}{Mark("point", digit.Points)}{Mark("colon", digit.Colons)}"));

    public string Line(BarMap bar) => $"bar {Quoted(bar.Key)} = {string.Join(' ', bar.Steps.Select(step => Cells([step])))}";

    public string Line(IconMap icon) => $"icon {Quoted(icon.Key)} = {Cells(icon.Cells)}";

    private static string Quoted(string name) =>
        name.Any(c => char.IsWhiteSpace(c) || c is '(' or ')' or '=' or '"' or '#')
            ? $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : name;

    private string Mark(string kind, IReadOnlyList<NamedElement> cells) => cells.Count == 0 ? "" : $" {kind}({Cells(cells)})";

    /// <summary>Names cells. A name stands for all its crossings, so where only some are meant they go by their places.</summary>
    public string Cells(IReadOnlyList<NamedElement> cells) => string.Join(
        ' ',
        from cell in cells
        group cell.At by cell.Cell.Spelling into same
        select same.SequenceEqual(_places[same.Key]) ? Quoted(same.Key) : string.Join(' ', same));
}
