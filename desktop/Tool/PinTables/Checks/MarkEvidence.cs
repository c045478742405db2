using System.Text.RegularExpressions;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

/// <summary>The two witnesses to the digit that a mark follows: its name and its pin.</summary>
internal sealed partial class MarkEvidence
{
    private readonly Dictionary<int, DigitMap> _digits;
    private readonly Dictionary<int, int> _next;

    public MarkEvidence(List<FieldMap> fields)
    {
        _digits = fields.SelectMany(field => field.Digits).ToDictionary(digit => digit.Number);
        _next = fields.SelectMany(field => field.Digits.Zip(field.Digits.Skip(1)))
            .ToDictionary(pair => pair.First.Number, pair => pair.Second.Number);
    }

    public DigitMap? Digit(int? number) => number is null ? null : _digits.GetValueOrDefault(number.Value);

    /// <summary>Gives the number of the digit to the right, or null at the end of a field.</summary>
    public int? Next(int? number) => number is not null && _next.TryGetValue(number.Value, out int next) ? next : null;

    public bool SharesAPin(NamedElement mark) => _digits.Values.Any(digit => digit.IsOn(mark.At.Segment));

    /// <summary>Gives the digit that has the number in a mark's name.</summary>
    public int? ByName(NamedElement mark)
    {
        Match number = FirstNumber().Match(mark.Cell.Text);
        return Digit(mark.Name.Number < 0 && number.Success ? int.Parse(number.Value, null) : mark.Name.Number)?.Number;
    }

    /// <summary>Tracks can't cross, so a mark on the pin of a digit's E lies to its left, and any other to its right.</summary>
    public int? ByPin(NamedElement mark)
    {
        bool Has(DigitMap digit, Segments stroke) =>
            digit.Strokes.Any(each => each.Stroke == stroke && each.At.Segment == mark.At.Segment);

        // A half digit is wired wherever there is room, so it counts only on a pin of its own.
        DigitMap[] sharing = [.. _digits.Values.Where(digit => digit.IsOn(mark.At.Segment))];
        DigitMap[] hosts = sharing.All(digit => digit.IsHalf) ? sharing : [.. sharing.Where(digit => !digit.IsHalf)];
        DigitMap? toTheLeft = hosts.FirstOrDefault(digit => Has(digit, Segments.C) || !Has(digit, Segments.E))
            ?? _digits.Values.FirstOrDefault(digit => hosts.Any(host => host.Number == Next(digit.Number)));
        return toTheLeft?.Number;
    }

    [GeneratedRegex("[0-9]{1,4}")]
    private static partial Regex FirstNumber();
}
