using nanoFramework.Nxp.Lcd.Tool.Files;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Finding;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Legends;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Parts;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Wiring;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables;

/// <summary>The way from a file to the parts of a glass (docs/pin-tables.md). Each step has a folder.</summary>
/// <remarks>
/// <list type="number">
/// <item>Finding: <see cref="TableFile"/> finds the cells in a file of any form, as a <see cref="Sheet"/>.
/// <see cref="GlassOptions"/> has it do so, and passes the sheet here.</item>
/// <item>Wiring: <see cref="PinTableReader"/> gives each cell its output and backplane, as a <see cref="PinTable"/>.</item>
/// <item>Legends: a <see cref="Legend"/> takes the elements that the user has explained.</item>
/// <item>Parts: the other elements become digits, marks, bars and icons by their names.</item>
/// <item>Checks: <see cref="Review"/> names each guess that may be wrong, with the legend that would settle it.</item>
/// </list>
/// </remarks>
internal static class GlassReader
{
    /// <param name="path">The table's file, for messages.</param>
    /// <param name="sheet">The cells that were found in it.</param>
    /// <param name="chip">The chip that drives the glass.</param>
    /// <param name="legend">The legend, if there is one.</param>
    /// <param name="options">What the command line says of the parts.</param>
    /// <param name="wayOut">The last lines of a refusal, which say how to mend the cells.</param>
    public static GlassMap Read(string path, Sheet sheet, Chip chip, TextFile? legend, PartOptions options, string[] wayOut)
    {
        IReadOnlyList<string> doubts = sheet.Doubts;
        try
        {
            PinTable table = PinTableReader.Read(path, sheet, chip);
            doubts = table.Doubts;
            return FindParts(table, legend, options);
        }
        catch (TableRefusedException refusal)
        {
            // A doubt about an earlier step is often the cause of a fault in a later one.
            string[] cells = sheet.Rows.Count == 0 ? [] : [.. SheetWriter.Preview(sheet), .. wayOut];
            throw new BadInputException(path, refusal.Line, refusal.Message)
            {
                Details = [.. refusal.Details, .. doubts.SelectMany(doubt => new Check(doubt).Lines()), .. cells],
            };
        }
    }

    private static GlassMap FindParts(PinTable table, TextFile? legendFile, PartOptions options)
    {
        List<NamedElement> elements = NameSplitter.Split(table);
        var legend = new Legend(legendFile, elements);
        var writer = new LegendWriter(table);

        // Each finder takes its elements out of this list, and leaves the rest to the next.
        List<NamedElement> free = [.. elements.Except(legend.Taken)];
        var digitFinder = new DigitFinder(elements, free, writer);
        List<DigitMap> bareDigits = digitFinder.Take(legend.Digits);
        var markPlacer = new MarkPlacer(table.Path, bareDigits, free);
        List<DigitMap> digits = markPlacer.Take(legend.MarkedDigits, options);
        List<BarMap> bars = SymbolFinder.TakeBars(free);
        List<IconMap> icons = SymbolFinder.ToIcons(free);

        List<FieldMap> toldFields = FieldGrouping.AddOptions(table.Path, legend.Fields(digits), digits, options);
        FieldMap? guessedField = FieldGrouping.OfTheRest(toldFields, digits);
        List<FieldMap> fields = guessedField is null ? toldFields : [.. toldFields, guessedField];

        var guesses = new Guesses(fields, guessedField, bars, icons, digitFinder.Lettered, markPlacer.Questions)
        {
            ToldByLegend = [.. legend.Taken],
            ToldByOptions = markPlacer.Told,
        };
        return new(
            table,
            fields,
            [.. legend.Bars, .. bars.Select(bar => bar with { Key = GiveWay(bar.Key, legend.Bars.Select(b => b.Key), "BAR") })],
            [.. legend.Icons, .. icons.Select(icon => icon with { Key = GiveWay(icon.Key, legend.Icons.Select(i => i.Key), "ICON") })],
            [.. Review.Lines(table, guesses, writer)]);
    }

    // A guessed part gives way to one of the same name in the legend.
    private static string GiveWay(string key, IEnumerable<string> taken, string kind) =>
        taken.Contains(key, StringComparer.OrdinalIgnoreCase) ? $"{key} {kind}" : key;
}
