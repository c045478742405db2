using System.Text.RegularExpressions;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Wiring;

/// <summary>Which segment output of the chip each column of a table is on.</summary>
internal sealed partial class OutputWiring
{
    private readonly Grid _grid;

    public OutputWiring(TableLayout layout)
    {
        _grid = layout.Grid;
        Block first = layout.Blocks[0];
        if (layout.Blocks.Find(block => block.NamesOutputs != first.NamesOutputs) is Block odd)
        {
            throw new TableRefusedException(
                _grid.Title(odd.Best.Row), "one part of the table gives the chip's outputs, and another only pin numbers.");
        }

        List<Pin> numbered = [.. layout.Blocks.SelectMany(NumberedColumns)];
        if (numbered.GroupBy(pin => pin.Number).FirstOrDefault(same => same.Count() > 1)?.Last() is Pin again)
        {
            Cell heading = _grid[again.Block.Best.Row, again.Column];
            throw new TableRefusedException(
                heading, $"{(first.NamesOutputs ? "output" : "pin")} {heading.Quoted} is a duplicate: it is listed twice.");
        }

        // The glass's own pins go to S0, S1 and so on in number order, leaving out those of the backplanes.
        Pins = [.. numbered.OrderBy(pin => pin.Number).Select((pin, i) => pin with { Output = first.NamesOutputs ? pin.Number : i })];
        Note = first.NamesOutputs ? "Outputs are as the table names them." : $"Pins are taken in order: {DescribeRuns()}.";
        if (first.GuessesWiring)
        {
            Doubts.Add($"the numbers of {_grid.PlaceOfRow(first.Best.Row)} are taken as the chip's outputs. "
                + "Label them Wiring if they are, or Note if not.");
        }

        if (!first.NamesOutputs)
        {
            DoubtEmptyPins();
            DoubtTitle(first.Best);
        }
    }

    /// <summary>Gets the columns that are wired to an output, in the order of those.</summary>
    public List<Pin> Pins { get; }

    /// <summary>Gets the columns that have no pin, and are not a backplane's own or marked as unwired.</summary>
    public List<(Block Block, int Column)> Unnumbered { get; } = [];

    public string Note { get; }

    public List<string> Doubts { get; } = [];

    private List<Pin> NumberedColumns(Block block)
    {
        List<Pin> pins = [];
        (int row, bool namesOutputs) = (block.Best.Row, block.NamesOutputs);
        foreach (int column in _grid.PinColumns.Where(column => !IsBackplanePin(block, column)))
        {
            Cell heading = _grid[row, column];
            bool isUnwired = namesOutputs && heading.IsNone && heading.Text.Length > 0;

            // Among plain labels, one with a footnote mark counts too. A remark that mentions an output does not.
            Label? label = _grid.IsLoose || block.Best.Kind == HeadingKind.Wiring || heading.Words().Count() == 1
                ? heading.LooseLabel
                : heading.Label;
            if (label is { Kind: not LabelKind.Backplane })
            {
                pins.Add(new(block, column, label.Number));
            }
            else if (!isUnwired)
            {
                Unnumbered.Add((block, column));
            }
        }

        return pins;
    }

    // It is also how a repeated set of labels looks, which must then be in the same order as the first.
    private bool IsBackplanePin(Block block, int column)
    {
        int[] rows = [.. block.BackplaneRows.Where(row => !_grid[row, column].IsNone)];
        if (rows.All(row => _grid.BackplaneOf(_grid[row, column]) is null))
        {
            return false;
        }

        int[] strays = [.. rows.Where(row => _grid.BackplaneOf(_grid[row, column]) != _grid.BackplaneOf(_grid.Title(row)))];
        if (rows.Length > 1 && strays.Length > 0)
        {
            Cell stray = _grid[strays[0], column];
            throw new TableRefusedException(stray, $"{stray.Quoted} shares its pin with a backplane.");
        }

        return true;
    }

    // An empty pin after the last element moves nothing.
    private void DoubtEmptyPins()
    {
        bool IsEmpty(Pin pin) => pin.Block.BackplaneRows.TrueForAll(row => _grid[row, pin.Column].IsNone);

        int[] empty = [.. Pins.Take(Pins.FindLastIndex(pin => !IsEmpty(pin)) + 1).Where(IsEmpty).Select(pin => pin.Number)];
        if (empty.Length > 0)
        {
            string have = empty.Length == 1 ? "has no elements, but takes an output" : "have no elements, but take an output each";
            Doubts.Add($"{Prose.Numbered("pin", empty)} {have}, which moves the later pins up. Such a pin may be a backplane's own, "
                + $"or unconnected: then delete it, or add a {_grid.RowWord} labelled Wiring with each pin's output, or NC.");
        }
    }

    private void DoubtTitle(Heading heading)
    {
        Cell title = _grid.Title(heading.Row);
        if (OutputsTitle().IsMatch(title.Text) && Pins.Exists(pin => pin.Output != pin.Number))
        {
            Doubts.Add($"the numbers labelled {title.Quoted} are taken as pins of the glass, which go to S0, S1 and so on. "
                + "If they are the chip's outputs, label them Wiring.");
        }
    }

    private string DescribeRuns() => string.Join(", ", Pins.GroupBy(pin => pin.Number - pin.Output).Select(run => run.Count() == 1
        ? $"{run.First().Number} on S{run.First().Output}"
        : $"{run.First().Number}-{run.Last().Number} on S{run.First().Output}-S{run.Last().Output}"));

    [GeneratedRegex(@"\b(SEG|ADDR|RAM\b)")]
    private static partial Regex OutputsTitle();

    /// <summary>A column, the number that heads it, and the output that it is on.</summary>
    internal sealed record Pin(Block Block, int Column, int Number, int Output = 0);
}
