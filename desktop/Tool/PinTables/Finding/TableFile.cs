using System.Text;
using nanoFramework.Nxp.Lcd.Tool.Files;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Finding.Text;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Finding;

/// <summary>Finds the pin table in a file of any form. The later steps see only its cells.</summary>
internal static class TableFile
{
    private const int TextLimitMegabytes = 1;
    private const int MostTablesToName = 3;

    /// <returns>The table, and the encoding of a text file.</returns>
    public static (Sheet Sheet, Encoding? Encoding) Read(string path, Encoding? codePage)
    {
        byte[] bytes = InputFile.Read(path, Workbook.LimitMegabytes, start => PictureOfTable.Refuse(path, start));
        if (TextFile.IsWorkbook(bytes))
        {
            return (Choose(Workbook.Read(path, bytes), lines: []), null);
        }

        InputFile.RequireWithin(path, bytes.Length, TextLimitMegabytes);
        TextFile file = TextFile.Decode(path, bytes, codePage);
        return (Find(file), file.Encoding);
    }

    public static Sheet Find(TextFile file)
    {
        // A CSV file keeps its meaning, and its faults. Only padding with tabs, or an array in source code, passes for one.
        CsvRow[] rows = [.. Csv.Rows(file).Take(Sheet.MostRowsOrColumns + 1)];
        Sheet csv = Sheet.Of(SheetForm.Spreadsheet, rows);
        if (!file.Text.Contains('\t', StringComparison.Ordinal) && !csv.Cells.Any(OpensAnArray) && new Candidate(csv).IsPinTable)
        {
            return Choose([csv with { Doubts = [.. OddRow(rows)] }], lines: []);
        }

        SourceLine[] lines = SourceLine.Split(file.Text);
        return Choose([csv, .. TextTables.Find(lines), .. ElementList.InLines(lines)], lines);
    }

    // People leave out the commas at the end of a row, but then seldom of just one. Titles are far shorter than rows.
    private static IEnumerable<string> OddRow(CsvRow[] rows)
    {
        int widest = rows.Max(row => row.Cells.Length);
        CsvRow[][] byWidth =
        [
            .. from row in rows
               where 2 * row.Cells.Length > widest
               group row by row.Cells.Length into same
               orderby same.Count()
               select same.ToArray(),
        ];
        if (byWidth is not [[CsvRow odd], [CsvRow usual, _, ..]])
        {
            yield break;
        }

        string counts = $"line {odd.Line} has {odd.Cells.Length} cells, and the others {usual.Cells.Length}";
        if (odd.Cells.Length < usual.Cells.Length)
        {
            yield return $"{counts}: is a comma missing? If its last cells are empty, end it with a comma for each.";
        }
        else if (odd.Cells[^1].Length == 0)
        {
            yield return $"{counts}: is a comma typed twice? If not, delete the one at its end.";
        }
    }

    private static bool OpensAnArray(Cell cell) => cell.Text.Count(c => c is '{' or '[') > cell.Text.Count(c => c is '}' or ']');

    private static Sheet Choose(List<Sheet> sheets, SourceLine[] lines)
    {
        Candidate[] candidates = [.. sheets.Concat(sheets.SelectMany(ElementList.InColumns)).Select(sheet => new Candidate(sheet))];
        Sheet best = SettleTabs(candidates.MaxBy(candidate => candidate.Rank)!, candidates, lines);
        if (best.Rows.Count == 0)
        {
            return best;
        }

        Sheet[] others = [.. from other in candidates where other.IsPinTable && AreApart(other.Sheet, best) select other.Sheet];
        IEnumerable<string> doubts = others.Take(MostTablesToName).Select(other =>
            $"another table on lines {other.FirstLine} to {other.LastLine} ({other.Description}) is passed over. "
            + "If you need it, paste what you need into a file of its own.");
        return best with { Doubts = [.. best.Doubts, .. doubts], Surroundings = Surroundings.Of(best, others, lines) };
    }

    // Tabs in a row stand for empty cells in CSV, but only for padding in a text. The strokes may fit both readings.
    private static Sheet SettleTabs(Candidate best, Candidate[] candidates, SourceLine[] lines)
    {
        Candidate? padded = Array.Find(candidates, other =>
            other.Sheet.Form == SheetForm.Aligned && other.IsPinTable && other.PlacedStrokes == best.PlacedStrokes);
        bool hasTabsInARow = lines.Any(line => line.Text.Contains("\t\t", StringComparison.Ordinal));
        if (best.Sheet.Form != SheetForm.Spreadsheet || !hasTabsInARow || padded is null)
        {
            return best.Sheet;
        }

        // No spreadsheet writes comment marks.
        if (lines[padded.Sheet.LastLine - 1].IsComment)
        {
            return padded.Sheet;
        }

        if (padded.Sheet.Doubts.Count > 0)
        {
            const string Doubt = "each tab is taken to begin a cell, but some may be padding. "
                + "See with --write-table that each is in its column.";
            return best.Sheet with { Doubts = [Doubt] };
        }

        return padded.Names.SequenceEqual(best.Names) ? best.Sheet : padded.Sheet;
    }

    private static bool AreApart(Sheet one, Sheet other) =>
        one.Worksheet != other.Worksheet || one.FirstLine > other.LastLine || one.LastLine < other.FirstLine;
}
