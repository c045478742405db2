using nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Legends;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Parts;

/// <summary>Explains an incomplete digit. A stroke is more often mistyped than absent, so it looks for a typo first.</summary>
/// <param name="all">Every element of the table.</param>
/// <param name="digits">Every digit.</param>
/// <param name="writer">Writes the legend lines.</param>
internal sealed class MissingStrokes(List<NamedElement> all, List<DigitMap> digits, LegendWriter writer)
{
    private const int FewestStrokesToCompare = 3;

    private readonly Dictionary<Element, NamedElement> _byPlace = all.ToDictionary(element => element.At);

    public Fault Explain(LetteredDigit digit)
    {
        string[] letters = digit.Lettering!.Letters;
        string lacks = string.Join(", ", digit.Gaps.Select(gap => $"{digit.Number}{letters[gap]}"));
        List<string> sentences = [$"digit {digit.Number} is incomplete: it lacks {lacks}."];

        // The digits of a glass are mostly wired alike, so a complete one shows where the stroke would be.
        DigitMap map = digit.InLibraryOrder();
        DigitMap? pattern = digits.Find(other => ShiftFrom(other, map) is not null);
        NamedElement?[] suspects = [.. digit.Gaps.Select(gap => pattern is null ? null : InPlaceOf(pattern, map, gap))];
        sentences.AddRange(
            from pair in digit.Gaps.Zip(suspects)
            where pair.Second is not null
            select $"{Locate(pair.Second)}, the same position as {letters[pair.First]} has in digit {pattern!.Number}.");
        if (pattern is not null && suspects.All(suspect => suspect is null))
        {
            sentences.Add($"The position that digit {pattern.Number} has for that is empty.");
        }

        sentences.Add("Compare the table with the panel's drawing: a cell may be mistyped or left out.");
        int line = suspects.OfType<NamedElement>().Concat(digit.Strokes.OrderBy(stroke => stroke.Cell.Line)).First().Cell.Line;
        var check = new Check(string.Join(' ', sentences));

        // A line for 14 or 16 strokes would also settle where each letter lies, so that one is left to the user.
        return digit.Lettering.HasInnerStrokes
            ? new(line, check with { Chart = StrokeChart.Order })
            : new(line, check with { Choices = Offer(digit, suspects) });
    }

    // By how many outputs a complete digit is moved to lie on all the strokes of another, if it can be.
    private static int? ShiftFrom(DigitMap pattern, DigitMap digit)
    {
        if (pattern.Cells.Count != digit.Cells.Count || pattern.Cells.Contains(null))
        {
            return null;
        }

        (int Outputs, int Backplanes)[] shifts =
        [
            .. from pair in pattern.Cells.Zip(digit.Cells)
               where pair.Second is not null
               select (pair.Second.At.Segment - pair.First!.At.Segment, pair.Second.At.Backplane - pair.First.At.Backplane),
        ];
        bool fits = shifts.Length >= FewestStrokesToCompare && shifts.All(shift => shift == (shifts[0].Outputs, 0));
        return fits ? shifts[0].Outputs : null;
    }

    private NamedElement? InPlaceOf(DigitMap pattern, DigitMap digit, int stroke)
    {
        Element model = pattern.Cells[stroke]!.At;
        return _byPlace.GetValueOrDefault(model with { Segment = model.Segment + ShiftFrom(pattern, digit)!.Value });
    }

    private int Times(NamedElement element) => all.Count(other => other.Cell.Text == element.Cell.Text);

    private string Locate(NamedElement suspect) => Times(suspect) switch
    {
        1 => $"{suspect.Cell.Quoted} is on {suspect.At}",
        2 => $"{suspect.Cell.Quoted} is there twice, once on {suspect.At}",
        int times => $"{suspect.Cell.Quoted} is there {times} times, once on {suspect.At}",
    };

    // Only a stroke or a point that is there twice is surely mistyped. Any other name may have slipped into the place of a cell
    // that was left out, and the rest of its row with it. No line for one digit mends that.
    private Choice[] Offer(LetteredDigit digit, NamedElement?[] suspects)
    {
        if (suspects is [{ Name: { IsOuterStroke: true } or { Stem: "DP", Number: >= 0 } } typo] && Times(typo) > 1)
        {
            return Mend(digit, typo);
        }

        bool mayHideASlip = digit.Repeats().Any() || all.Exists(element => element.Cell.MayBeTwoCells);
        string condition = $"Only if digit {digit.Number} of the glass has no strokes but {digit.Letters}, give a --legend with";
        return mayHideASlip ? [] : [new(condition, writer.Line(digit.InLibraryOrder()))];
    }

    private Choice[] Mend(LetteredDigit digit, NamedElement typo)
    {
        int gap = digit.Gaps[0];
        DigitMap rest = new LetteredDigit(digit.Number, [.. digit.Strokes.Except([typo])]).InLibraryOrder();
        NamedElement?[] cells = [.. rest.Cells];
        cells[gap] = typo;

        string condition = $"If {typo.At} is {digit.Number}{digit.Lettering!.Letters[gap]}, mend the cell, or give a --legend with";
        return cells.Contains(null) ? [] : [new(condition, writer.Line(rest with { Cells = cells }))];
    }
}
