using nanoFramework.Nxp.Lcd.Tool.PinTables.Legends;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Parts;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

/// <summary>Looks for signs that the digits which nobody grouped are not one row on the glass.</summary>
internal static class Readouts
{
    // Neighbours have neighbouring pins, with at most one pin for a colon or a point between them.
    private const int FurthestNeighbour = 2;
    private const int LongestUsualReadout = 8;

    /// <summary>Asks about the guessed field, if it is in doubt, and offers it split and whole.</summary>
    public static IEnumerable<Check> About(Guesses guesses, LegendWriter writer)
    {
        if (guesses.GuessedField is not FieldMap field)
        {
            return [];
        }

        Choice whole = new("If this is one whole readout, from left to right", Line(field.Name, field.Digits, writer));

        // A legend's field may have been written before the half digit was named.
        if (guesses.Fields.Count > 1 && field.Digits is [{ IsHalf: true } half])
        {
            string text = $"digit {half.Number} can only show a 1, but is in a field of its own. "
                + "If it belongs to another field, add its number there.";
            return [new(text) { Choices = [whole] }];
        }

        List<DigitMap[]> readouts = Split(field);
        string taken = $"all {field.Digits.Count} digits are taken as one field, but may be separate readouts";
        if (readouts.Count > 1)
        {
            string breaks = Prose.List(readouts.Zip(readouts.Skip(1), (one, next) => Break(one[^1], next[0])));
            return [new($"{taken}: {breaks}.") { Choices = [Separate(readouts, guesses, writer), whole] }];
        }

        string many = $"{taken}, since they are so many. If so, give each a field line in a legend.";
        return field.Digits.Count > LongestUsualReadout ? [new(many) { Choices = [whole] }] : [];
    }

    private static Choice Separate(List<DigitMap[]> readouts, Guesses guesses, LegendWriter writer)
    {
        IEnumerable<string> names = Enumerable.Range(1, int.MaxValue).Select(number => $"Readout{number}")
            .Where(name => !FieldGrouping.IsTaken(name, guesses.Fields));
        IEnumerable<string> fields = readouts.Zip(names, (digits, name) => Line(name, digits, writer));
        return new("If each of these is one whole readout, from left to right", [.. fields]);
    }

    // It names no marks. They are guessed anew, since one that ends a readout may then be in doubt.
    private static string Line(string name, IEnumerable<DigitMap> digits, LegendWriter writer) =>
        writer.Line(new FieldMap(name, [.. digits.Select(digit => digit with { Points = [], Colons = [] })]));

    // A new readout begins wherever a digit does not seem to continue the row of the one before.
    private static List<DigitMap[]> Split(FieldMap field)
    {
        List<DigitMap[]> readouts = [];
        foreach (DigitMap digit in field.Digits)
        {
            if (readouts is [.., DigitMap[] readout] && Break(readout[^1], digit) is null)
            {
                readouts[^1] = [.. readout, digit];
            }
            else
            {
                readouts.Add([digit]);
            }
        }

        return readouts;
    }

    private static string? Break(DigitMap one, DigitMap next)
    {
        int distance = one.Strokes.Min(stroke => next.Strokes.Min(other => Math.Abs(stroke.At.Segment - other.At.Segment)));
        if (next.Number != one.Number + 1)
        {
            return $"digit {next.Number} follows digit {one.Number}";
        }

        // A half digit or a sign is wired wherever there is room.
        if (one.IsHalf)
        {
            return null;
        }

        if (next.IsHalf || one.Cells.Count != next.Cells.Count)
        {
            return $"digit {next.Number} has other strokes than digit {one.Number}";
        }

        return distance > FurthestNeighbour ? $"digit {next.Number} is wired {distance} outputs away from digit {one.Number}" : null;
    }
}
