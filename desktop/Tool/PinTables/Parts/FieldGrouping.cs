using System.Text.RegularExpressions;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Parts;

/// <summary>Groups digits into fields, which a pin table can't say.</summary>
internal static partial class FieldGrouping
{
    private const string DefaultField = "Digits";

    /// <summary>Gives the legend's fields, and then those of <c>--field</c>.</summary>
    public static List<FieldMap> AddOptions(string path, List<FieldMap> fromLegend, List<DigitMap> digits, PartOptions options)
    {
        List<FieldMap> fields = [.. fromLegend];
        foreach (string option in options.Fields)
        {
            Match match = FieldOption().Match(option);
            string given = $"--field {Printable.Quote(option)}";
            string name = Printable.Line(match.Groups["name"].Value).Trim();
            if (name.Length == 0)
            {
                throw new BadInputException($"{given} is not a name and its digits, such as Speed=1-3 or Speed=3,2,1.");
            }

            int[] numbers = [.. match.Groups["range"].Captures.SelectMany(range => Expand(range.Value))];
            if (fromLegend.Exists(field => Covers(field, name, numbers)))
            {
                continue;
            }

            if (IsTaken(name, fields))
            {
                throw new BadInputException(path, $"{given}: there is already a field of that name.");
            }

            List<DigitMap> free = Ungrouped(fields, digits);
            List<DigitMap> members = [];
            foreach (int number in numbers)
            {
                if (digits.Find(each => each.Number == number) is not DigitMap digit)
                {
                    throw new BadInputException(path, $"{given}: the table has no digit {number}.");
                }

                if (!free.Remove(digit))
                {
                    throw new BadInputException(path, $"{given}: digit {number} is already in a field.");
                }

                members.Add(digit);
            }

            fields.Add(new(name, members));
        }

        return fields;
    }

    /// <summary>Gives one field of the digits that no other has, or null if there are none.</summary>
    public static FieldMap? OfTheRest(List<FieldMap> fields, List<DigitMap> digits)
    {
        List<DigitMap> rest = Ungrouped(fields, digits);
        string name = IsTaken(DefaultField, fields) ? $"{DefaultField} Field" : DefaultField;
        return rest.Count == 0 ? null : new(name, rest);
    }

    /// <summary>Gives the numbers of <c>3</c>, <c>1-6</c> or <c>6-1</c>.</summary>
    public static IEnumerable<int> Expand(string range)
    {
        int[] ends = Array.ConvertAll(range.Split('-'), end => int.Parse(end, null));
        return Enumerable.Range(0, Math.Abs(ends[^1] - ends[0]) + 1).Select(i => ends[0] + (i * Math.Sign(ends[^1] - ends[0])));
    }

    public static bool IsTaken(string name, IEnumerable<FieldMap> fields) =>
        fields.Any(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    // A Check offers a line for the field of an option too. That may begin with a half digit which the option can't name.
    private static bool Covers(FieldMap field, string name, int[] numbers) =>
        IsTaken(name, [field]) && field.Digits.Select(digit => digit.Number).TakeLast(numbers.Length).SequenceEqual(numbers);

    private static List<DigitMap> Ungrouped(List<FieldMap> fields, List<DigitMap> digits) =>
        [.. digits.ExceptBy(fields.SelectMany(field => field.Digits).Select(digit => digit.Number), digit => digit.Number)];

    [GeneratedRegex("^(?<name>[^=]{1,64})= *(?<range>[0-9]{1,4}(-[0-9]{1,4})?)(, *(?<range>[0-9]{1,4}(-[0-9]{1,4})?))* *$")]
    private static partial Regex FieldOption();
}
