namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Advice;

/// <summary>A glass as its maker's drawing shows it. It shares no code with the tool.</summary>
/// <param name="Pins">Each output, with its part on each backplane, or null.</param>
/// <param name="Fields">The digits of each readout, from left to right.</param>
/// <param name="Letters">The maker's letters, in the order that a legend lists the strokes.</param>
internal sealed record MeantGlass(SortedDictionary<int, Part?[]> Pins, int[][] Fields, string[] Letters)
{
    /// <summary>The number of a half digit whose name has none.</summary>
    public const int NamedHalf = 0;

    public IEnumerable<(Part Part, string Place)> Parts =>
        from pin in Pins
        from part in pin.Value.Index()
        where part.Item is not null
        select (part.Item, $"S{pin.Key}/BP{part.Index}");

    /// <summary>Gets all that is true of it, in the form of <see cref="TypedTable.FactsOf"/>.</summary>
    public HashSet<string> Facts =>
    [
        .. Fields.Select(digits => $"field {string.Join(' ', digits)}"),
        .. Fields.SelectMany(digits => digits).Select(digit => $"digit {digit} {string.Join(' ', Strokes(digit))}"),
        .. Parts.Where(each => each.Part.Kind is "sign" or "point" or "colon")
            .Select(mark => $"{mark.Part.Kind} {mark.Part.Number} {mark.Place}"),
        .. Parts.Where(each => each.Part.Kind == "icon").Select(icon => $"icon {icon.Place}"),
        .. Parts.Where(each => each.Part.Kind == "bar").OrderBy(step => step.Part.Number)
            .GroupBy(step => step.Part.Kind, step => step.Place)
            .Select(steps => $"bar {string.Join(' ', steps)}"),
    ];

    /// <summary>Gives the place of a digit's stroke, or a dash if the glass lacks it.</summary>
    public string PlaceOf(int digit, string letter) =>
        Parts.FirstOrDefault(each => each.Part.Number == digit && each.Part.Letters.Contains(letter)).Place ?? "-";

    private IEnumerable<string> Strokes(int digit)
    {
        bool isHalf = PlaceOf(digit, "A") == "-";
        return (isHalf ? ["A", "B", "C", "D", "E", "F", "G"] : Letters).Select(letter => PlaceOf(digit, letter));
    }
}
