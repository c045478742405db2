using System.Text.RegularExpressions;
using nanoFramework.Nxp.Lcd.Tool.Files;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Parts;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Legends;

/// <summary>What a user says of a table's cells, so that nothing about them has to be guessed (docs/pin-tables.md).</summary>
internal sealed partial class Legend
{
    private const int LongestName = 80;

    private static readonly string[] Kinds = ["digit", "field", "bar", "icon"];
    private static readonly string[] MarkKinds = ["sign", "point", "colon"];

    private readonly LegendCells _cells;
    private readonly Dictionary<(string Kind, string Name), int> _namedOnLine = [];

    // The digits of a field have no strokes yet, since those may be the table's own.
    private readonly List<(LegendLine Line, List<DigitMap> Digits)> _fields = [];

    /// <param name="file">The legend, or null for none.</param>
    /// <param name="elements">The table's elements.</param>
    public Legend(TextFile? file, List<NamedElement> elements)
    {
        _cells = new(elements);
        foreach ((int i, string text) in (file?.Text ?? "").ReplaceLineEndings("\n").Split('\n').Index())
        {
            if (LegendLine.Parse(file?.Path ?? "", i + 1, text) is LegendLine line)
            {
                RequireSound(line);
                Add(line);
            }
        }
    }

    public List<DigitMap> Digits { get; } = [];

    public List<BarMap> Bars { get; } = [];

    public List<IconMap> Icons { get; } = [];

    public IEnumerable<NamedElement> Taken => _cells.Taken;

    /// <summary>Gets the digits that fields list, each with just its marks.</summary>
    public IEnumerable<DigitMap> MarkedDigits => _fields.SelectMany(each => each.Digits);

    /// <summary>Gives the fields, once all digits are known.</summary>
    public List<FieldMap> Fields(List<DigitMap> digits)
    {
        DigitMap Complete(LegendLine line, DigitMap listed)
        {
            if (digits.Find(each => each.Number == listed.Number) is not DigitMap digit)
            {
                string cause = $"neither the table nor the legend has a digit {listed.Number}.";
                throw line.Unknown(cause, $"{listed.Number}", digits.Select(each => $"{each.Number}"));
            }

            return digit with { Signs = listed.Signs };
        }

        return _fields.ConvertAll(field =>
            new FieldMap(field.Line.Name, field.Digits.ConvertAll(digit => Complete(field.Line, digit))));
    }

    private void RequireSound(LegendLine line)
    {
        if (line.Name.Length is 0 or > LongestName)
        {
            throw line.Bad($"a name has 1 to {LongestName} characters.");
        }

        if (line.Items.Length == 0)
        {
            throw line.Bad("nothing follows the equals sign.");
        }

        (string, string) key = (line.Kind, line.Name.ToUpperInvariant());
        if (!_namedOnLine.TryAdd(key, line.Number))
        {
            throw line.Bad($"{line.Kind} {line.Name} is already on line {_namedOnLine[key]}.");
        }

        if (line.Kind != "field" && line.Items.Any(item => item.Inside is not null))
        {
            throw line.Bad("only a field has brackets. Put a name that holds one in double quotes.");
        }
    }

    private void Add(LegendLine line)
    {
        string[] words = [.. line.Items.Select(item => item.Word)];
        switch (line.Kind)
        {
            case "digit":
                Digits.Add(ReadDigit(line, words));
                break;
            case "field":
                ReadField(line);
                break;
            case "bar":
                Bars.Add(new(line.Name, line.Name, [.. words.Select(word => _cells.TakeOne(line, word))]));
                break;
            case "icon":
                Icons.Add(new(line.Name, line.Name, [.. words.SelectMany(word => _cells.Take(line, word))]));
                break;
            default:
                throw line.Unknown(
                    $"a line starts with digit, field, bar or icon, not {Printable.Quote(line.Kind)}.", line.Kind, Kinds);
        }
    }

    private DigitMap ReadDigit(LegendLine line, string[] words)
    {
        if (!DigitNumber().IsMatch(line.Name))
        {
            throw line.Bad($"a digit goes by a number from 0 to 9999, not {Printable.Quote(line.Name)}.");
        }

        if (words.Length is not (7 or 14 or 16))
        {
            string cause = $"a digit lists 7, 14 or 16 cells, not {words.Length}. Put a - for a stroke that it lacks.";
            throw new BadInputException(line.Path, line.Number, cause) { Details = StrokeChart.Order };
        }

        if (words.All(word => word == "-"))
        {
            throw line.Bad("the digit has no strokes.");
        }

        List<NamedElement?> cells = [];
        foreach (string word in words)
        {
            if (word == "-")
            {
                cells.Add(null);
            }
            else if (_cells.Find(line, word) is [NamedElement tied] && cells.Contains(tied))
            {
                cells.Add(tied);
            }
            else
            {
                cells.Add(_cells.TakeOne(line, word));
            }
        }

        return new(int.Parse(line.Name, null), cells);
    }

    private void ReadField(LegendLine line)
    {
        List<DigitMap> digits = [];
        List<NamedElement> signs = [];
        _fields.Add((line, digits));
        foreach ((string word, string[]? inside) in line.Items)
        {
            if (inside is null)
            {
                AddDigits(line, word, digits);
                continue;
            }

            string kind = word.ToLowerInvariant();
            RequireMark(line, word, inside, isBeforeDigits: digits.Count == 0);
            if (kind == "sign")
            {
                signs.AddRange(inside.SelectMany(name => _cells.Take(line, name)));
                continue;
            }

            DigitMap digit = digits[^1];
            digits[^1] = kind == "point"
                ? digit with { Points = WithMarks(line, inside, digit.Points, mayShare: digit.Colons) }
                : digit with { Colons = WithMarks(line, inside, digit.Colons, mayShare: digit.Points) };
        }

        if (digits.Count == 0)
        {
            throw line.Bad("the field has no digits.");
        }

        digits[0] = digits[0] with { Signs = signs };
    }

    private void AddDigits(LegendLine line, string range, List<DigitMap> digits)
    {
        if (!DigitRange().IsMatch(range))
        {
            throw line.Bad($"{Printable.Quote(range)} is no digit's number. A cell goes in sign( ), point( ) or colon( ).");
        }

        HashSet<int> listed = [.. MarkedDigits.Select(digit => digit.Number)];
        foreach (int number in FieldGrouping.Expand(range))
        {
            if (listed.Contains(number))
            {
                throw line.Bad($"digit {number} is already in a field.");
            }

            digits.Add(new(number, []));
        }
    }

    private static void RequireMark(LegendLine line, string word, string[] names, bool isBeforeDigits)
    {
        string kind = word.ToLowerInvariant();
        if (!MarkKinds.Contains(kind))
        {
            throw line.Unknown($"a mark is sign, point or colon, not {Printable.Quote(word)}.", word, MarkKinds);
        }

        if (names.Length == 0)
        {
            throw line.Bad($"{kind}( ) names no cell.");
        }

        if (kind == "sign" && !isBeforeDigits)
        {
            throw line.Bad("a sign stands before the first digit.");
        }

        if (kind != "sign" && isBeforeDigits)
        {
            throw line.Bad($"a {kind} must follow a digit. One that stands before all is an icon.");
        }
    }

    // The lower dot of many clock glasses is both a digit's point and half of its colon.
    private List<NamedElement> WithMarks(
        LegendLine line, string[] names, IReadOnlyList<NamedElement> earlier, IReadOnlyList<NamedElement> mayShare)
    {
        List<NamedElement> marks = [.. earlier];
        foreach (string name in names)
        {
            NamedElement[] found = _cells.Find(line, name);
            bool isShared = found.All(cell => mayShare.Contains(cell) && !marks.Contains(cell));
            marks.AddRange(isShared ? found : _cells.Take(line, name));
        }

        return marks;
    }

    [GeneratedRegex(@"^(0|[1-9][0-9]{0,3})\z")]
    private static partial Regex DigitNumber();

    [GeneratedRegex(@"^[0-9]{1,4}(-[0-9]{1,4})?\z")]
    private static partial Regex DigitRange();
}
