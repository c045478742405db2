namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Wiring;

/// <summary>A row for each backplane, and the rows that number their pins. A wide table comes as several blocks.</summary>
internal sealed class Block
{
    public List<Heading> Headings { get; } = [];

    public List<int> BackplaneRows { get; } = [];

    /// <summary>Gets the heading that says best which output a column is wired to; of equals, the later.</summary>
    /// <remarks>A row labelled Wiring, else one of names such as S3, else the last numbers that are no bits or notes.</remarks>
    public Heading Best => Headings.OrderBy(heading => heading.Kind).Last();

    /// <summary>Gets whether it is only its place after another row of numbers that makes <see cref="Best"/> the wiring.</summary>
    public bool GuessesWiring =>
        Best.Kind == HeadingKind.Numbers && Headings.Count(heading => heading.Kind == HeadingKind.Numbers) > 1;

    /// <summary>Gets whether the numbers in <see cref="Best"/> are the chip's outputs, not the glass's pins.</summary>
    public bool NamesOutputs => Best.Kind is HeadingKind.Outputs or HeadingKind.Wiring || GuessesWiring;

    /// <summary>Splits a grid into blocks. It finds none unless each has a heading.</summary>
    public static List<Block> FindAll(Grid grid)
    {
        List<Block> blocks = [];
        List<Heading> pending = [];
        HashSet<int> backplanes = [];
        int headingsAbove = 0;
        for (int row = 0; row < grid.RowCount; row++)
        {
            // Above numbered backplanes, a bare COM only heads their column.
            Heading? heading = Heading.Of(grid, row);
            bool isCorner = grid.BackplaneCount > 1 && grid.Title(row).IsBareBackplane && heading is not null;
            if (grid.BackplaneOf(grid.Title(row)) is not int backplane || isCorner)
            {
                if (heading is not null)
                {
                    pending.Add(heading);
                }

                continue;
            }

            if (blocks.Count == 0 || (pending.Count > 0 && backplanes.Contains(backplane)))
            {
                // Every block has as many headings above it as the first. The others stand below the block before.
                headingsAbove = blocks.Count == 0 ? pending.Count : headingsAbove;
                blocks.LastOrDefault()?.Headings.AddRange(pending.SkipLast(headingsAbove));
                blocks.Add(new Block());
                blocks[^1].Headings.AddRange(pending.TakeLast(headingsAbove));
                backplanes.Clear();
            }

            pending.Clear();
            backplanes.Add(backplane);
            blocks[^1].BackplaneRows.Add(row);
        }

        blocks.LastOrDefault()?.Headings.AddRange(pending);
        return blocks.TrueForAll(block => block.Headings.Count > 0) ? blocks : [];
    }
}
