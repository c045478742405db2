using nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Legends;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Parts;

/// <summary>Makes digits of the elements that are named as strokes.</summary>
/// <param name="all">Every element of the table.</param>
/// <param name="free">Those that have no meaning yet. The strokes are taken out.</param>
/// <param name="writer">Writes the legend lines that a refusal offers.</param>
internal sealed class DigitFinder(List<NamedElement> all, List<NamedElement> free, LegendWriter writer)
{
    // Fewer letters than this for one number are more likely steps or labels (B1, 24H) than strokes.
    private const int FewestStrokes = 3;
    private const int OuterStrokes = 7;

    private readonly bool _hasNumberFirstDigits = all.Where(element => element.Name is { IsOuterStroke: true, NumberFirst: true })
        .CountBy(element => element.Name.Number).Any(digit => digit.Value >= OuterStrokes);

    // Stems that come with several numbers, as the steps of a bar do.
    private readonly HashSet<string> _series =
    [
        .. free.Where(element => element.Name is { NumberFirst: false, Number: >= 0 })
            .CountBy(element => element.Name.Stem).Where(stem => stem.Value > 1).Select(stem => stem.Key),
    ];

    /// <summary>Gets the digits that were found by their letters.</summary>
    public List<LetteredDigit> Lettered { get; } = [];

    /// <summary>Gives the legend's digits and those that it finds, by their numbers, or refuses all that are faulty.</summary>
    public List<DigitMap> Take(List<DigitMap> told)
    {
        // One spelling on several crossings is one symbol. Two spellings of one name are a slip.
        List<Fault> faults = [.. Duplicates.Find(free.DistinctBy(element => element.Cell.Spelling), element => element.Name)];
        LetteredDigit[] found =
        [
            .. from same in free.GroupBy(element => element.Name.Number)
               where !told.Exists(digit => digit.Number == same.Key)
               let strokes = WithTied(FindStrokes([.. same]), [.. same])
               where strokes.Count > 0
               orderby same.Key
               select new LetteredDigit(same.Key, strokes),
        ];
        free.RemoveAll(found.SelectMany(digit => digit.Strokes).ToHashSet().Contains);
        faults.AddRange(found.SelectMany(digit => digit.Repeats()));
        faults.AddRange(found.Where(digit => digit.Lettering is null).GroupBy(digit => digit.Letters).Select(UnknownLettering));

        Lettered.AddRange(found.Where(digit => digit.Lettering is not null));
        List<DigitMap> digits = [.. told.Concat(Lettered.Select(digit => digit.InLibraryOrder())).OrderBy(digit => digit.Number)];
        faults.AddRange(Lettered.Where(digit => digit.IsIncomplete).Select(new MissingStrokes(all, digits, writer).Explain));
        if (faults.Count > 0)
        {
            throw Fault.Refusal([.. faults.DistinctBy(fault => fault.Check.Text)]);
        }

        return digits;
    }

    private static Fault UnknownLettering(IGrouping<string, LetteredDigit> alike)
    {
        string digits = Prose.Numbered("digit", alike.Select(digit => digit.Number));
        string text = $"the letters of {digits} are incomplete, or don't say where the strokes lie: {alike.Key}. "
            + $"If no cell is mistyped or left out, list each digit's cells in a legend, as 'digit {alike.First().Number} = ...'.";
        return new(alike.First().Strokes.Min(stroke => stroke.Cell.Line), new Check(text) { Chart = StrokeChart.Order });
    }

    // 2A/2D joins a digit that lacks both strokes, and 1BC alone is a half digit. Anything else may be a label, such as 24DC.
    private static List<NamedElement> WithTied(List<NamedElement> strokes, List<NamedElement> elements)
    {
        HashSet<string> present = [.. strokes.Select(stroke => stroke.Name.Stem)];
        List<NamedElement> tied = elements.FindAll(element => element.Name.IsTied && !present.Overlaps(element.Name.Strokes));
        string[] letters = [.. tied.SelectMany(element => element.Name.Strokes).Order(StringComparer.Ordinal)];
        return strokes.Count > 0 || letters is ["B", "C"] || letters.Length == OuterStrokes ? [.. strokes, .. tied] : strokes;
    }

    // Among the elements with one number, those that are strokes of its digit.
    private List<NamedElement> FindStrokes(List<NamedElement> elements)
    {
        // Where digits are written number first, it takes more than a few labels such as B1, E1 and G1 to make another.
        List<NamedElement> outer = Likely(
            elements.FindAll(element => element.Name.IsOuterStroke), _hasNumberFirstDigits ? OuterStrokes : FewestStrokes);
        if (outer.Count == 0)
        {
            return outer;
        }

        bool IsWrittenAlike(NamedElement element) => element.Name.NumberFirst == outer[0].Name.NumberFirst;

        List<NamedElement> inner = Likely(elements.FindAll(element => element.Name.IsInnerStroke), FewestStrokes);
        bool isStarburst = outer.Exists(element => element.Name.IsSplitStroke) || inner.Count(IsWrittenAlike) >= FewestStrokes;
        if (!isStarburst)
        {
            return outer;
        }

        // With a plain G the letters may run past N. P is then still the point, unless an O or a Q stands beside it.
        List<NamedElement> last = elements.FindAll(element => element.Name.Stem is "O" or "P" or "Q" && IsWrittenAlike(element));
        bool runsPastN = outer.Exists(element => element.Name.Stem == "G") && last.Exists(element => element.Name.Stem != "P");
        return runsPastN ? [.. outer, .. inner, .. last] : [.. outer, .. inner];
    }

    // 1A is always a stroke. A1 is one among enough of its like, or beside 1B unless it is a step and 1A is there too.
    private List<NamedElement> Likely(List<NamedElement> candidates, int fewestLetterFirst)
    {
        List<NamedElement> sure = candidates.FindAll(element => element.Name.NumberFirst);
        List<NamedElement> others = candidates.FindAll(element => !element.Name.NumberFirst);
        if (others.Count >= fewestLetterFirst)
        {
            return [.. sure, .. others];
        }

        bool IsStep(NamedElement other) =>
            _series.Contains(other.Name.Stem) && sure.Exists(stroke => stroke.Name.Stem[0] == other.Name.Stem[0]);

        return sure.Count == 0 ? [] : [.. sure, .. others.Where(other => !IsStep(other))];
    }
}
