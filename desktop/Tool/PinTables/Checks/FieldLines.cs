using nanoFramework.Nxp.Lcd.Tool.PinTables.Legends;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

/// <summary>
/// Writes the field lines that Checks offer. Whatever a legend says is never asked about again, so a line names only the marks
/// that the legend has already and those that it is offered for. The others are then placed and checked as before.
/// </summary>
/// <param name="guesses">The parts.</param>
/// <param name="asked">The marks whose place is in doubt.</param>
/// <param name="writer">Writes the lines.</param>
internal sealed class FieldLines(Guesses guesses, HashSet<NamedElement> asked, LegendWriter writer)
{
    /// <summary>Tells whether each point would be its digit's only one. Two in one place would light together.</summary>
    public bool HasRoomFor(MarkPlace[] places)
    {
        IEnumerable<int> placed = places.Where(place => place.Kind == MarkKind.Point).Select(place => place.Digit).OfType<int>();
        IEnumerable<int> taken = guesses.Digits.Where(digit => digit.Points.Except(asked).Any()).Select(digit => digit.Number);
        return placed.Concat(taken).CountBy(digit => digit).All(points => points.Value == 1);
    }

    /// <summary>Gives the lines that put the marks in their places.</summary>
    public string[] Changed(MarkPlace[] places) =>
    [
        .. places.Where(IsHalfDigit).Select(place => writer.Line(HalfDigit(place))),
        .. from field in guesses.Fields
           where places.Any(place => field.Digits.Any(digit => digit.Number == place.Digit))
           select Line(field, places),
        .. from place in places
           where place.Digit is null
           select writer.Line(new IconMap("", place.Cells[0].Cell.Text, place.Cells)),
    ];

    /// <summary>Gives a line for every field.</summary>
    public string[] All(MarkPlace[] places) => [.. guesses.Fields.Select(field => Line(field, places))];

    private string Line(FieldMap field, MarkPlace[] places)
    {
        NamedElement[] Marks(DigitMap digit, MarkKind kind, IEnumerable<NamedElement> present) =>
        [
            .. present.Where(guesses.ToldByLegend.Contains),
            .. places.Where(place => place.Digit == digit.Number && place.Kind == kind).SelectMany(place => place.Cells),
        ];

        DigitMap first = field.Digits[0];
        List<DigitMap> digits =
        [
            .. places.Where(place => IsHalfDigit(place) && place.Digit == first.Number).Select(HalfDigit),
            .. field.Digits.Select(digit => digit with
            {
                Signs = [],
                Points = Marks(digit, MarkKind.Point, digit.Points),
                Colons = Marks(digit, MarkKind.Colon, digit.Colons),
            }),
        ];
        digits[0] = digits[0] with { Signs = Marks(first, MarkKind.Sign, first.Signs) };
        return writer.Line(field with { Digits = digits });
    }

    private static bool IsHalfDigit(MarkPlace place) => place is { Kind: MarkKind.HalfDigit, Digit: not null };

    // It takes the number before that of its neighbour, where that is free.
    private DigitMap HalfDigit(MarkPlace place)
    {
        int[] numbers = [.. guesses.Digits.Select(digit => digit.Number)];
        int before = place.Digit!.Value - 1;
        int number = before < 0 || numbers.Contains(before) ? numbers.Max() + 1 : before;
        return new(number, [null, place.Cells[0], place.Cells[0], null, null, null, null]);
    }
}
