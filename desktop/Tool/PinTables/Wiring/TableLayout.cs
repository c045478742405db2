using nanoFramework.Nxp.Lcd.Tool.PinTables.Finding;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Wiring;

/// <summary>A sheet with its labels found: backplanes along one side, and pins along the other.</summary>
internal sealed record TableLayout(Grid Grid, List<Block> Blocks)
{
    public const int BitsInAByte = 8;

    /// <summary>Warns against labelling the bits of a map of display memory as backplanes.</summary>
    public const string MayBeBytes = "A row of eight cells may be a byte of the chip's memory, and not eight backplanes or pins. "
        + "On a glass with four backplanes (1:4), a byte is two pins: split it into two rows of four.";

    /// <summary>Gets the cells that have both a backplane and a pin.</summary>
    public IEnumerable<Cell> Crossings =>
        from block in Blocks
        let heading = block.Best.Row
        from column in Grid.PinColumns
        where Grid[heading, column].LooseLabel is { Kind: not LabelKind.Backplane }
        from row in block.BackplaneRows
        select Grid[row, column];

    /// <summary>Gives null if a side has no labels. It looks among other words for them only where that places more strokes.</summary>
    public static TableLayout? Find(Sheet sheet)
    {
        if (!sheet.NamesABackplane || sheet.RowPastLimit is not null)
        {
            return null;
        }

        TableLayout?[] layouts = [Find(sheet, isLoose: false), Find(sheet, isLoose: true)];
        return layouts.OfType<TableLayout>().MaxBy(layout =>
            (layout.Blocks[0].Best.Kind != HeadingKind.Remark, layout.Crossings.Count(cell => cell.Stroke is not null)));
    }

    /// <summary>Says which side of a sheet lacks its labels.</summary>
    public static TableRefusedException Explain(Sheet sheet)
    {
        if (sheet.Rows.Count == 0)
        {
            return new(1, "the file is empty.");
        }

        if (sheet.RowPastLimit is Cell[] excess)
        {
            return new(excess[0], $"the table has more than the limit of {Sheet.MostRowsOrColumns} rows or columns, "
                + "and no smaller one was found in the file.");
        }

        if (sheet.Cells.FirstOrDefault(cell => cell.IsSpreadsheetError) is Cell error)
        {
            return NoValue(error);
        }

        // A bare COM may be the title of backplanes that are only numbered.
        int strokes = sheet.Cells.Count(cell => cell.Stroke is not null);
        Grid loose = Grid.BothWays(sheet, isLoose: true)[0];
        Grid grid = loose.BackplaneCount > 1 ? loose : Grid.BothWays(sheet, isLoose: false)[0];
        int[] rows = [.. Enumerable.Range(0, grid.RowCount).Where(row => grid.BackplaneOf(grid.Title(row)) is not null)];
        int labelledStrokes = rows.Sum(row => grid.PinColumns.Count(column => grid[row, column].Stroke is not null));
        if (rows.Length > 0 && 2 * labelledStrokes >= strokes)
        {
            return new(grid.Title(rows[0]), $"the backplanes have no {grid.RowWord} of pin numbers or outputs (S0, SEG0). Add one.");
        }

        if (strokes == 0)
        {
            return new(sheet.FirstLine, "no pin table was found: no cell names a backplane (COM1, BP0) or a stroke (1A, A1).");
        }

        string cause = $"{strokes} cells are named like strokes, but their rows or columns are not labelled as backplanes. "
            + "Find out from the panel's drawing which backplane each is on, and label them COM0, COM1 and so on.";
        return new(sheet.FirstLine, cause) { Details = sheet.Rows.Any(row => row.Length >= BitsInAByte) ? [MayBeBytes] : [] };
    }

    public static TableRefusedException NoValue(Cell cell) => new(cell, cell.Text == XlsxValues.Uncomputed
        ? "a cell holds a formula, but not its value."
        : $"a cell holds the error {cell.Spelling} in place of its value.");

    // A static glass has one label whichever way it is read, and then the longer row of pins tells.
    private static TableLayout? Find(Sheet sheet, bool isLoose)
    {
        Grid[] ways = Grid.BothWays(sheet, isLoose);
        return ways.Where(grid => grid.BackplaneCount == ways[0].BackplaneCount)
            .Select(grid => new TableLayout(grid, Block.FindAll(grid)))
            .Where(layout => layout.Blocks.Count > 0)
            .MaxBy(layout => layout.Blocks[0].Headings.Max(heading => heading.PinCount));
    }
}
