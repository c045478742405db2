using nanoFramework.Nxp.Lcd.Tool.PinTables.Finding.Text;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Finding;

/// <summary>Gathers the words of a file that are in no cell of its table and may yet belong there, to be accounted for.</summary>
internal static class Surroundings
{
    // A remark may stand one blank line away from its table.
    private const int NextToTable = 2;

    /// <param name="table">The table that is read.</param>
    /// <param name="others">The tables that are passed over, of which the user is told anyway.</param>
    /// <param name="file">The lines of the file.</param>
    public static Cell[] Of(Sheet table, Sheet[] others, SourceLine[] file) =>
        table.Form == SheetForm.Spreadsheet ? [] : [.. WordsNextTo(table, file), .. DigitsOutside([table, .. others], file)];

    private static IEnumerable<Cell> WordsNextTo(Sheet table, SourceLine[] file)
    {
        HashSet<Cell> held = [.. table.Cells.SelectMany(cell => cell.Words())];
        HashSet<Label?> labels = [.. table.Cells.Select(cell => cell.LooseLabel)];
        (int first, int last) = (table.FirstLine - NextToTable, table.LastLine + NextToTable);
        IEnumerable<SourceLine> near = file.Where(line => line.Number >= first && line.Number <= last);
        return (table.Form == SheetForm.ElementList ? ElementList.WithoutIdleLines(near) : near)
            .SelectMany(line => Cell.Of(line.Text, line.Number).Words())
            .Where(word => !held.Contains(word) && (word.Label is null || !labels.Contains(word.Label)));
    }

    // However far away it stands, a digit that no table has may be a part of this one that was not recognised.
    private static IEnumerable<Cell> DigitsOutside(Sheet[] tables, SourceLine[] file)
    {
        HashSet<int?> known = [null, .. tables.SelectMany(table => table.Cells).Select(cell => cell.Stroke?.Digit)];
        Cell[] words = [.. file.SelectMany(line => line.Terms).Where(term => !known.Contains(term.Stroke?.Digit))];
        HashSet<StrokeName> strokes = StrokeName.OfWholeDigits(words);
        return words.Where(word => strokes.Contains(word.Stroke!));
    }
}
