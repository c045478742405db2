using nanoFramework.Nxp.Lcd.Tool.PinTables.Parts;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

/// <summary>What the finders of parts came to, for the <see cref="Review"/>.</summary>
/// <param name="Fields">All fields.</param>
/// <param name="GuessedField">The field of the digits that the user did not group.</param>
/// <param name="Bars">The bars that were guessed.</param>
/// <param name="Icons">The icons that were guessed.</param>
/// <param name="LetteredDigits">The digits that were guessed.</param>
/// <param name="Questions">The doubts that came up while marks were placed.</param>
internal sealed record Guesses(
    List<FieldMap> Fields,
    FieldMap? GuessedField,
    List<BarMap> Bars,
    List<IconMap> Icons,
    List<LetteredDigit> LetteredDigits,
    List<MarkQuestion> Questions)
{
    public required HashSet<NamedElement> ToldByLegend { get; init; }

    public required HashSet<NamedElement> ToldByOptions { get; init; }

    public IEnumerable<DigitMap> Digits => Fields.SelectMany(each => each.Digits);

    /// <summary>Tells whether the legend or an option gives an element's meaning. Nothing is asked about those.</summary>
    public bool IsTold(NamedElement element) => ToldByLegend.Contains(element) || ToldByOptions.Contains(element);
}
