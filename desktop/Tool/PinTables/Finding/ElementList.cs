using System.Text.RegularExpressions;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Finding.Text;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Finding;

/// <summary>Folds a list with a line for each element, such as <c>COM0, SEG3, 1A</c>, into a row for each pin.</summary>
internal static partial class ElementList
{
    private const int LongestLine = 300;

    private const string Crossing = """
        \b(?: (?:COM|BP|C)(?<com>[0-9]{1,2}) [\s,;|/]+ (?:SEG|S)(?<seg>[0-9]{1,4})
            | (?:SEG|S)(?<seg>[0-9]{1,4}) [\s,;|/]+ (?:COM|BP|C)(?<com>[0-9]{1,2}) )\b
        """;

    /// <summary>Finds the lines that label their own backplane and output, wherever in the file they stand.</summary>
    public static IEnumerable<Sheet> InLines(SourceLine[] lines)
    {
        IEnumerable<Entry> Entries(Regex pattern) =>
            from line in lines
            where line.Text.Length <= LongestLine && line.Terms.Length > 1
            let groups = pattern.Match(line.Text).Groups
            where groups[0].Success
            select new Entry(
                int.Parse(groups["com"].Value, null),
                $"S{int.Parse(groups["seg"].Value, null)}",
                Cell.Of(groups["name"].Value, line.Number));

        return [.. Fold(Entries(NameLast()).Where(entry => entry.Name.Label is null)), .. Fold(Entries(NameFirst()))];
    }

    /// <summary>Leaves out the lines of a list that add nothing: a crossing with no name, and a line that comes again.</summary>
    public static IEnumerable<SourceLine> WithoutIdleLines(IEnumerable<SourceLine> lines) =>
        lines.Where(line => line.Text.Length > LongestLine || !NoName().IsMatch(line.Text))
            .DistinctBy(line => string.Join(' ', line.Terms.Select(term => term.Text)));

    /// <summary>Reads a sheet that has one column of names, one titled as the backplane and one as the output or pin.</summary>
    public static IEnumerable<Sheet> InColumns(Sheet sheet)
    {
        Cell[]? titles = sheet.Rows.FirstOrDefault(row => row.Any(cell => BackplaneTitle().IsMatch(cell.Text)));
        IEnumerable<int> strokeColumns =
            from row in sheet.Rows
            from cell in row.Index()
            where cell.Item.Stroke is { IsTelling: true }
            select cell.Index;
        if (titles is null || strokeColumns.Distinct().ToArray() is not [int name])
        {
            return [];
        }

        int Titled(Regex title) =>
            Enumerable.Range(0, titles.Length).FirstOrDefault(i => i != name && title.IsMatch(titles[i].Text), -1);

        (int backplane, int output) = (Titled(BackplaneTitle()), Titled(OutputTitle()));
        int pin = output >= 0 ? output : Titled(PinTitle());
        IEnumerable<Entry> entries =
            from row in sheet.Rows
            where row != titles && name < row.Length
            let com = row.ElementAtOrDefault(backplane)?.LooseLabel
            let seg = row.ElementAtOrDefault(pin)?.LooseLabel
            where com is not null && seg is not null
            select new Entry(com.Number, output >= 0 || seg.Kind == LabelKind.Output ? $"S{seg.Number}" : $"{seg.Number}", row[name]);
        return Fold(entries).Select(folded => folded with { Worksheet = sheet.Worksheet, Doubts = sheet.Doubts });
    }

    private static IEnumerable<Sheet> Fold(IEnumerable<Entry> found)
    {
        Entry[] entries = [.. found.DistinctBy(entry => (entry.Backplane, entry.Pin, entry.Name.Text))];
        if (!entries.Any(entry => entry.Name.Stroke is not null))
        {
            yield break;
        }

        int[] backplanes = [.. entries.Select(entry => entry.Backplane).Distinct().Order()];
        IEnumerable<string> titles = backplanes.Select(backplane => $"COM{backplane}").Prepend("PIN");
        List<Cell[]> rows = [[.. titles.Select(title => Cell.Of(title, entries[0].Name.Line))]];
        foreach (IGrouping<string, Entry> pin in entries.GroupBy(entry => entry.Pin).Take(Sheet.MostRowsOrColumns))
        {
            // A crossing with two names gets a second row for its pin, which the next step refuses.
            ILookup<int, Cell> names = pin.ToLookup(entry => entry.Backplane, entry => entry.Name);
            int repeats = Math.Min(2, names.Max(same => same.Count()));
            for (int repeat = 0; repeat < repeats; repeat++)
            {
                Cell?[] cells = [.. backplanes.Select(backplane => names[backplane].ElementAtOrDefault(repeat))];
                Cell blank = Cell.Of("", cells.OfType<Cell>().Min(cell => cell.Line));
                rows.Add([Cell.Of(pin.Key, blank.Line), .. cells.Select(cell => cell ?? blank)]);
            }
        }

        yield return new(SheetForm.ElementList, rows);
    }

    [GeneratedRegex(
        Crossing + @"[\s,;|/:=]+ (?<name>[^\s,;|/:=][^,;|]*?) [\s|]*$",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex NameLast();

    [GeneratedRegex(
        @"^(?>[\s|]*) (?<name>[^\s,;|][^,;|]*?) (?>[\s,;|:=(]+)" + Crossing + @"[\s|)]*$",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex NameFirst();

    [GeneratedRegex(@"^[\s|]*" + Crossing + @"[\s,;|/:=]*$", RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex NoName();

    [GeneratedRegex("^(COM|BP|COMMON|BACKPLANE)$")]
    private static partial Regex BackplaneTitle();

    [GeneratedRegex("^(S|SEG|SEGMENT|OUTPUT|WIRING)$")]
    private static partial Regex OutputTitle();

    [GeneratedRegex("^PIN$")]
    private static partial Regex PinTitle();

    private sealed record Entry(int Backplane, string Pin, Cell Name);
}
