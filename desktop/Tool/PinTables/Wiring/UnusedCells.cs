namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Wiring;

/// <summary>
/// Accounts for everything in and next to a table that is neither an element nor its label. A stroke that the glass would lack
/// is refused, anything else that may matter is doubted, and remarks are noted.
/// </summary>
internal sealed class UnusedCells
{
    // One cell too many pushes the last of its line out of the table. A label for that one would hide the slip.
    private const string MayHaveSlipped = "First see that no cell or comma before it is typed twice.";

    private readonly Grid _grid;
    private readonly HashSet<StrokeName> _strokes;
    private readonly HashSet<string?> _prefixes;

    /// <param name="layout">The table.</param>
    /// <param name="outputs">Its columns.</param>
    /// <param name="surroundings">The words next to it.</param>
    public UnusedCells(TableLayout layout, OutputWiring outputs, IReadOnlyList<Cell> surroundings)
    {
        _grid = layout.Grid;
        _strokes = [.. layout.Crossings.Select(cell => cell.Stroke).OfType<StrokeName>()];
        _prefixes = [.. StrokeName.OfWholeDigits(layout.Crossings).Select(stroke => stroke.Prefix), ""];

        outputs.Unnumbered.ForEach(each => AccountForColumn(each.Block, each.Column));
        HashSet<int> backplaneRows = [.. layout.Blocks.SelectMany(block => block.BackplaneRows)];
        HashSet<int> headingRows = [.. layout.Blocks.SelectMany(block => block.Headings).Select(heading => heading.Row)];
        int firstRow = Math.Min(layout.Blocks[0].Best.Row, layout.Blocks[0].BackplaneRows[0]);
        foreach (int row in Enumerable.Range(0, _grid.RowCount).Except(backplaneRows).Except(headingRows))
        {
            AccountForRow(row, isCaption: row < firstRow);
        }

        // Once a row is labelled Wiring, the user has said which outputs count.
        bool isWiringTold = layout.Blocks[0].Best.Kind == HeadingKind.Wiring;
        Cell[] words = [.. UnusedWords(layout, outputs).Concat(surroundings).DistinctBy(word => word.Text)];
        Doubt([.. words.Where(IsPartOfDigit)], "like part of a digit", "If the glass has it, give it a cell of its own.");
        Doubt(
            [.. words.Where(word => !isWiringTold && word.Label?.Kind == LabelKind.Output)],
            "like an output",
            $"If that is how the board is wired, put the outputs in a {_grid.RowWord} labelled Wiring.");
    }

    public List<string> Notes { get; } = [];

    public List<string> Doubts { get; } = [];

    private void AccountForColumn(Block block, int column)
    {
        Cell heading = _grid[block.Best.Row, column];
        Cell[] cells = [.. block.BackplaneRows.Select(row => _grid[row, column]).Where(cell => !cell.IsNone)];
        if (cells.Length == 0)
        {
            return;
        }

        string fault = $"has {(heading.Text.Length > 0 ? heading.Quoted : "nothing")} for its pin";
        if (cells.FirstOrDefault(IsLostStroke) is Cell stroke)
        {
            throw new TableRefusedException(
                heading, $"{stroke.Quoted} {fault}. {MayHaveSlipped} If none is, give a pin number or an output such as S3.");
        }

        // Under a blank or mistyped pin there may be icons. A title in words, or a place before the labels, marks a remark.
        bool isRemark = column < _grid.TitleColumn || (!heading.IsNone && !heading.Text.Any(char.IsAsciiDigit));
        if (isRemark || StrokeName.AreBitNames(cells) || cells.All(cell => cell.Text is ":" or "=" or "->" or "=>" or ","))
        {
            Notes.Add($"Passed over: {_grid.PlaceOfColumn(column)}.");
        }
        else
        {
            Doubts.Add($"{cells[0].Quoted} {fault}, so {_grid.PlaceOfColumn(column)} is passed over. "
                + $"{MayHaveSlipped} If none is, and it holds elements, give it a pin number or an output such as S3.");
        }
    }

    // A row with a mistyped label would otherwise vanish, and take a backplane with it.
    private void AccountForRow(int row, bool isCaption)
    {
        Cell title = _grid.Title(row);
        Cell[] cells = [.. _grid.PinColumns.Select(column => _grid[row, column]).Where(cell => !cell.IsNone)];
        if (!isCaption && cells.FirstOrDefault(IsLostStroke) is Cell stroke)
        {
            throw new TableRefusedException(title, title.Text.Length > 0
                ? $"{title.Quoted} has elements, but is not a backplane such as COM1 or BP0."
                : $"{stroke.Quoted} has no backplane: {_grid.PlaceOfRow(row)} lacks a label such as COM1 or BP0. {MayHaveSlipped}");
        }

        if (cells.Length > 1 && Heading.IsWiring(title))
        {
            Doubts.Add($"{_grid.PlaceOfRow(row)} is labelled {title.Quoted}, but is passed over: it has no outputs such as S3.");
        }
        else if (cells.Length > 0 && title.Text.Any(char.IsAsciiDigit) && IsLikeABackplane(title))
        {
            Doubts.Add($"{_grid.PlaceOfRow(row)} is passed over. If {title.Quoted} is a backplane, name it as the others are.");
        }
        else if (cells.Length > 0 && !isCaption)
        {
            Notes.Add($"Passed over: {_grid.PlaceOfRow(row)}.");
        }
    }

    private static bool IsLikeABackplane(Cell title) =>
        title.LooseLabel?.Kind == LabelKind.Backplane || Fastenshtein.Levenshtein.Distance(title.Text[..^1], "COM") <= 1;

    private IEnumerable<Cell> UnusedWords(TableLayout layout, OutputWiring outputs)
    {
        ILookup<Block, int> unnumbered = outputs.Unnumbered.ToLookup(each => each.Block, each => each.Column);
        HashSet<(int Row, int Column)> used =
        [
            .. from block in layout.Blocks
               from row in block.BackplaneRows.Append(block.Best.Row)
               from column in _grid.PinColumns.Except(unnumbered[block])
               select (row, column),
        ];

        // A remark may repeat the output of its own column.
        ILookup<int, int> outputsOfColumn = outputs.Pins.ToLookup(pin => pin.Column, pin => pin.Output);
        return from row in Enumerable.Range(0, _grid.RowCount)
               from column in Enumerable.Range(0, _grid.ColumnCount)
               where _grid[row, column].Text.Length > 0 && !used.Contains((row, column))
               from word in _grid[row, column].Words()
               where word.Label is not { Kind: LabelKind.Output } output || !outputsOfColumn[column].Contains(output.Number)
               select word;
    }

    // Names such as D3 and I2C are strokes only on a glass that writes its strokes so.
    private bool IsPartOfDigit(Cell word)
    {
        if (word.Stroke is StrokeName stroke)
        {
            return _prefixes.Contains(stroke.Prefix);
        }

        bool isMark = word.Text.Contains("DP", StringComparison.Ordinal) || word.Text.StartsWith("COL", StringComparison.Ordinal);
        return word.LooksLikePartOfDigit && (isMark || !char.IsAsciiLetter(word.Text[0]));
    }

    private bool IsLostStroke(Cell cell) => cell.Stroke is { IsTelling: true } stroke && !_strokes.Contains(stroke)
        && (stroke.Prefix is null or "" || _prefixes.Contains(stroke.Prefix) || _strokes.Any(other => other.Prefix == stroke.Prefix));

    private void Doubt(Cell[] words, string likeness, string remedy)
    {
        if (words.Length > 0)
        {
            string lines = Prose.Numbered("line", words.Select(word => word.Line));
            string subject = Prose.List(words.Select(word => word.Quoted), $"on {lines} looks", $"on {lines} each look");
            Doubts.Add($"{subject} {likeness}, but {(words.Length == 1 ? "is" : "are")} not used. {remedy}");
        }
    }
}
