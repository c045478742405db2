using System.Text.RegularExpressions;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Advice;

/// <summary>Someone who has the glass before them. They take each offer whose condition is true, and never doubt its lines.</summary>
internal sealed partial class Owner(MeantGlass glass, TypedTable table)
{
    private readonly HashSet<string> _facts = glass.Facts;

    /// <summary>Gives the lines to paste: the first true choice of each Check or fault, and whatever is suggested.</summary>
    public string[] Choose(string report) =>
    [
        .. from check in CheckStart().Split(report)
           let choice = Choice().Matches(check).FirstOrDefault(choice => IsTrue(choice.Groups["if"].Value, LinesOf(choice)))
           from line in choice is null ? [] : LinesOf(choice)
           select line,
        .. Symbol().Matches(report).Select(match => match.Groups[1].Value).Where(line => table.FactsOf(line).All(_facts.Contains)),
        .. GlassRun.SuggestedLegend(report).Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1),
    ];

    private static string[] LinesOf(Match choice) => [.. choice.Groups["line"].Captures.Select(line => line.Value)];

    private static int Digit(Match match) => int.Parse(match.Groups["digit"].Value, null);

    // Where a condition speaks of "these", the owner looks at the lines for that much and no more.
    private bool IsTrue(string condition, string[] lines)
    {
        string[] stated = [.. lines.SelectMany(table.FactsOf)];
        if (condition.EndsWith("is one whole readout, from left to right"))
        {
            return stated.Where(fact => fact.StartsWith("field")).All(IsReadout);
        }

        if (AboutAllLines().IsMatch(condition))
        {
            return stated.All(_facts.Contains);
        }

        if (AboutAStroke().Match(condition) is { Success: true } stroke)
        {
            return glass.PlaceOf(Digit(stroke), stroke.Groups["letter"].Value) == stroke.Groups["place"].Value;
        }

        if (AboutFewerStrokes().Match(condition) is { Success: true } fewer)
        {
            return HasJust(Digit(fewer), fewer.Groups["letters"].Value.Split(' '));
        }

        return !condition.StartsWith("Otherwise") && condition["If ".Length..].Split(", and ").All(IsTrueOfMark);
    }

    // A half digit that is still taken as an icon can't be among the digits.
    private bool IsReadout(string field) =>
        _facts.Contains(field) || _facts.Contains(field.Replace("field", $"field {MeantGlass.NamedHalf}"));

    private bool HasJust(int digit, string[] letters) =>
        glass.Letters.All(letter => letters.Contains(letter) == (glass.PlaceOf(digit, letter) != "-"));

    private bool IsTrueOfMark(string text)
    {
        Match claim = Claim().Match(text);
        if (!claim.Success)
        {
            throw new InvalidOperationException($"The owner does not understand '{text}'.");
        }

        string digit = claim.Groups["digit"].Value;
        int[] field = glass.Fields.FirstOrDefault(digits => digits.Any(each => $"{each}" == digit)) ?? [-1];
        return table.PlacesOf(claim.Groups["name"].Value).All(place => claim.Groups["kind"].Value switch
        {
            "icon" => _facts.Contains($"icon {place}"),
            "1" => field[0] == MeantGlass.NamedHalf && glass.PlaceOf(field[0], "B") == place,
            "sign" => _facts.Contains($"sign {field[^1]} {place}"),
            string kind => _facts.Contains($"{kind} {digit} {place}"),
        });
    }

    [GeneratedRegex(@"^(?:Check:| *Line \d+:)", RegexOptions.Multiline)]
    private static partial Regex CheckStart();

    [GeneratedRegex(@"^ +(?<if>\w.*):\n(?: +(?<line>(?:digit|field|bar|icon) .* = .*)\n)+", RegexOptions.Multiline)]
    private static partial Regex Choice();

    [GeneratedRegex("If they are symbols, give each a line such as: (.*)")]
    private static partial Regex Symbol();

    [GeneratedRegex("^If (it is an icon|they are icons|they are a bar of just these .*, in this order|every letter lies as drawn)$")]
    private static partial Regex AboutAllLines();

    [GeneratedRegex(@"^If (?<place>\S+) is (?<digit>\d+)(?<letter>[A-G]), mend the cell")]
    private static partial Regex AboutAStroke();

    [GeneratedRegex(@"^Only if digit (?<digit>\d+) of the glass has no strokes but (?<letters>[A-G ]+),")]
    private static partial Regex AboutFewerStrokes();

    [GeneratedRegex(@"^(?<name>.+) is (?:an|a|the|the minus) (?<kind>icon|1|sign|point|colon)(?: .* digit (?<digit>\d+))?$")]
    private static partial Regex Claim();
}
