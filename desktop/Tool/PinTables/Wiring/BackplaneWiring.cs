namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Wiring;

/// <summary>Which backplane of the chip each row of a table is on.</summary>
internal sealed class BackplaneWiring
{
    private readonly Grid _grid;
    private readonly List<Block> _blocks;

    // From the numbers in the table's labels to the chip's backplanes.
    private readonly Dictionary<int, int> _wired;

    public BackplaneWiring(TableLayout layout, Chip chip)
    {
        (_grid, _blocks) = layout;
        Cell[] labels = [.. _blocks.SelectMany(block => block.BackplaneRows).Select(_grid.Title).DistinctBy(Number).OrderBy(Number)];
        int first = Math.Min(Number(labels[0]), 1);
        if (labels.Where((label, i) => Number(label) != first + i).FirstOrDefault() is Cell afterGap)
        {
            throw new TableRefusedException(
                afterGap, $"a backplane is missing before {afterGap.Quoted}. They count from 0 or 1, without gaps.");
        }

        _blocks.ForEach(block => RequireEachOnce(block, labels.Length));

        // A chip that lacks the table's mode runs with one spare backplane.
        DriveMode = chip.Backplanes.FirstOrDefault(mode => mode - labels.Length is 0 or 1);
        if (DriveMode == 0)
        {
            string modes = $"{string.Join(", ", chip.Backplanes[..^1])} or {chip.Backplanes[^1]}";
            string cause = $"the table has {labels.Length} backplanes, and the {chip.Title} drives {modes}.";
            string[] details = labels.Length == TableLayout.BitsInAByte ? [TableLayout.MayBeBytes] : [];
            throw new TableRefusedException(labels[^1], cause) { Details = details };
        }

        _wired = labels.ToDictionary(Number, label => Number(label) - first);
        Rewire();
        string wiring = string.Join(", ", labels.Select(label => $"{label.Text} on BP{_wired[Number(label)]}"));
        Notes.Add($"Backplanes are {_grid.RowWord}s: {wiring}.");
        if (DriveMode > labels.Length)
        {
            Notes.Add($"The {chip.Title} has no 1:{labels.Length} mode, so it runs in 1:{DriveMode} "
                + $"with BP{labels.Length} left open. That costs some contrast.");
        }
    }

    /// <summary>Gets the number of backplanes that the chip will drive.</summary>
    public int DriveMode { get; }

    public List<string> Notes { get; } = [];

    public int OfRow(int row) => _wired[Number(_grid.Title(row))];

    private int Number(Cell label) => _grid.BackplaneOf(label)!.Value;

    private void RequireEachOnce(Block block, int backplanes)
    {
        Cell[] labels = [.. block.BackplaneRows.Select(_grid.Title)];
        if (labels.GroupBy(Number).FirstOrDefault(same => same.Count() > 1)?.Last() is Cell again)
        {
            throw new TableRefusedException(again, $"backplane {again.Quoted} is a duplicate: it is listed twice.");
        }

        if (labels.Length < backplanes)
        {
            throw new TableRefusedException(
                labels[0], $"this part of the table has only {labels.Length} of the {backplanes} backplanes.");
        }
    }

    // A heading BP2 over the own pin of COM1 wires that backplane to BP2.
    private void Rewire()
    {
        (Cell Heading, int Label)[] ownPins =
        [
            .. from block in _blocks
               let headingRow = block.Best.Row
               from column in _grid.PinColumns
               let heading = _grid[headingRow, column]
               where heading.Backplane is not null && heading.Text.Contains("BP", StringComparison.Ordinal)
               from row in block.BackplaneRows
               where _grid[row, column].Backplane is not null && _grid[row, column].Text != heading.Text
               select (heading, Number(_grid.Title(row))),
        ];
        foreach ((Cell heading, int label) in ownPins)
        {
            _wired[label] = Number(heading);
        }

        if (!_wired.Values.Order().SequenceEqual(Enumerable.Range(0, _wired.Count)))
        {
            throw new TableRefusedException(
                ownPins[0].Heading, $"the wiring must give each backplane its own output, from BP0 to BP{_wired.Count - 1}.");
        }
    }
}
