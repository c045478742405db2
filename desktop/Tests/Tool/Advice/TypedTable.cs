using System.Text.RegularExpressions;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Advice;

/// <summary>The grid that someone types from the drawing, with a line for each pin or for each backplane.</summary>
internal sealed partial class TypedTable
{
    private readonly bool _hasLinePerPin;

    public TypedTable(MeantGlass glass, bool hasLinePerPin)
    {
        _hasLinePerPin = hasLinePerPin;
        List<string>[] byPin =
        [
            ["PIN", .. glass.Pins.Values.First().Select((_, backplane) => $"COM{backplane}")],
            .. glass.Pins.Select(pin => pin.Value.Select(part => part?.Name ?? "").Prepend($"S{pin.Key}").ToList()),
        ];
        Rows = hasLinePerPin ? byPin : [.. byPin[0].Select((_, i) => byPin.Select(pin => pin[i]).ToList())];
    }

    public List<string>[] Rows { get; }

    public IEnumerable<(List<string> Row, int Column, string Place)> Crossings =>
        from row in Rows.Skip(1)
        from column in Enumerable.Range(1, Math.Min(row.Count, Rows[0].Count) - 1)
        let place = _hasLinePerPin ? $"{row[0]}/{Rows[0][column]}" : $"{Rows[0][column]}/{row[0]}"
        select (row, column, place.Replace("COM", "BP"));

    /// <summary>Gets whether a comma is missing or extra, so that the right name may be in a wrong place.</summary>
    public bool HasSlipped => Rows.Any(row => row.Count != Rows[0].Count);

    public string Csv => string.Concat(Rows.Select(row => string.Join(',', row) + "\n"));

    /// <summary>Gives the places that a word of a legend stands for.</summary>
    public string[] PlacesOf(string word)
    {
        string[] named = [.. Crossings.Where(each => each.Row[each.Column] == word.Trim('"')).Select(each => each.Place)];
        return named.Length > 0 ? named : [word];
    }

    /// <summary>Says what a line of a legend states, with a place for each cell and no names of parts.</summary>
    public IEnumerable<string> FactsOf(string line)
    {
        string[] head = line[..line.IndexOf(" = ", StringComparison.Ordinal)].Split(' ');
        string items = line[(line.IndexOf(" = ", StringComparison.Ordinal) + 3)..];
        return head[0] switch
        {
            "digit" => [$"digit {head[1]} {string.Join(' ', Places(items))}"],
            "bar" => [$"bar {string.Join(' ', Places(items))}"],
            "icon" => Places(items).Select(place => $"icon {place}"),
            _ => FactsOfField(items),
        };
    }

    private IEnumerable<string> Places(string words) => Word().Matches(words).SelectMany(word => PlacesOf(word.Value));

    private IEnumerable<string> FactsOfField(string items)
    {
        string[] DigitsIn(string text) => Mark().Replace(text, "").Split(' ', StringSplitOptions.RemoveEmptyEntries);

        IEnumerable<string> marks =
            from mark in Mark().Matches(items)
            let kind = mark.Groups[1].Value
            let digit = DigitsIn(kind == "sign" ? items : items[..mark.Index])[^1]
            from place in Places(mark.Groups[2].Value)
            select $"{kind} {digit} {place}";
        return [$"field {string.Join(' ', DigitsIn(items))}", .. marks];
    }

    [GeneratedRegex("\"[^\"]*\"|[^ ]+")]
    private static partial Regex Word();

    [GeneratedRegex("""(sign|point|colon)\(((?:"[^"]*"|[^)])*)\)""")]
    private static partial Regex Mark();
}
