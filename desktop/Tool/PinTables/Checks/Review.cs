using nanoFramework.Nxp.Lcd.Tool.PinTables.Legends;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

/// <summary>
/// Names each guess that could put a wrong reading on the glass. All that one run offers can be pasted together, as long as
/// one choice is taken from each Check. The tests in AdvicePropertyTests hold it to that.
/// </summary>
internal static class Review
{
    public static IEnumerable<string> Lines(PinTable table, Guesses guesses, LegendWriter writer)
    {
        List<MarkQuestion> questions = new MarkQuestions(guesses).Ask();
        HashSet<NamedElement> asked = [.. questions.SelectMany(question => question.Marks)];

        // Where a mark belongs depends on which digits there are, and which of them form a field. So that is settled first.
        var lookalikes = new Lookalikes(guesses, asked, writer);
        Check[] aboutFields = [.. lookalikes.AboutStrokes(), .. Readouts.About(guesses, writer)];
        List<MarkQuestion> ready = questions.FindAll(question => aboutFields.Length == 0 && !WaitsForSteps(question, guesses));
        var advice = new Advice(ready, new FieldLines(guesses, asked, writer), writer);

        Check[] checks =
        [
            .. table.Doubts.Select(doubt => new Check(doubt)),
            .. AboutNoDigits(guesses),
            .. AboutLetterings(guesses, writer),
            .. AboutJoinedCells(guesses),
            .. aboutFields,
            .. questions.Select(advice.ToCheck),
            .. lookalikes.AboutBars(),
            .. lookalikes.AboutLabels(),
        ];
        return [.. checks.SelectMany(check => check.Lines()), .. advice.SuggestedLegend()];
    }

    // The step P1 would become a point once a legend had taken every DP, unless the legend names that step too.
    private static bool WaitsForSteps(MarkQuestion question, Guesses guesses)
    {
        IEnumerable<NamedElement> symbols = guesses.Bars.SelectMany(bar => bar.Steps)
            .Concat(guesses.Icons.SelectMany(icon => icon.Cells));
        return question.Marks.Any(mark => mark.Name is { Stem: "DP", Number: >= 0 })
            && symbols.Any(symbol => symbol.Name is { Stem: "P", Number: >= 0 } && !guesses.IsTold(symbol));
    }

    private static IEnumerable<Check> AboutJoinedCells(Guesses guesses) =>
        from stroke in guesses.LetteredDigits.SelectMany(digit => digit.Strokes)
        where stroke.Cell.MayBeTwoCells
        select new Check($"{stroke.Cell.Quoted} on line {stroke.Cell.Line} is taken as strokes that light together, "
            + "but may be two cells run together. If it is, mend that line. If not, put a / in place of the space.");

    private static IEnumerable<Check> AboutNoDigits(Guesses guesses)
    {
        const string Text = "no cell is named like a digit's stroke (1A, A1, D1a), so the glass has no field. If it has digits, "
            + "list each one's cells in a legend, as in 'digit 1 = A B C D E F G': clockwise from the top, and then the middle bar.";
        if (guesses.Fields.Count == 0)
        {
            yield return new(Text) { Chart = StrokeChart.Order };
        }
    }

    // Makers agree on A to G, but the same letters may stand for different inner strokes.
    private static IEnumerable<Check> AboutLetterings(Guesses guesses, LegendWriter writer) =>
        from digit in guesses.LetteredDigits
        where digit.Lettering!.HasInnerStrokes
        group digit by digit.Lettering into alike
        let digits = Prose.Numbered("digit", alike.Select(digit => digit.Number))
        select new Check($"the strokes of {digits} are taken to lie as drawn here, but makers differ. "
            + "Compare the panel's drawing. Where two letters are the other way round, swap their cells in each line below.")
        {
            Chart = StrokeChart.Of(alike.Key.Letters),
            Choices = [new("If every letter lies as drawn", [.. alike.Select(digit => writer.Line(digit.InLibraryOrder()))])],
        };
}
