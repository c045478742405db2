using System.Globalization;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace nanoFramework.Nxp.Lcd.Tool.Pictures;

/// <summary>A glass drawn in characters, each lit or not. It grows to hold what is put on it.</summary>
internal sealed class TextCanvas
{
    /// <summary>The columns that the frame and its margins add.</summary>
    public const int FrameColumns = 4;

    /// <summary>The rows that the frame adds.</summary>
    public const int FrameRows = 2;

    private static readonly Color Backlight = new(175, 215, 175);
    private static readonly Style Lit = new(new Color(8, 8, 8), Backlight, Decoration.Bold);

    // Any paler, and a terminal with 256 colours would round it to the backlight.
    private static readonly Style Unlit = new(new Color(153, 193, 153), Backlight);
    private static readonly Column Empty = new(" ", IsLit: false);

    private readonly List<List<Column>> _rows = [];

    public int Width => _rows.Select(row => row.Count).DefaultIfEmpty().Max();

    public int Height => _rows.Count;

    /// <summary>Sets parts side by side, in lines that wrap at a width.</summary>
    public static TextCanvas Flow(IEnumerable<TextCanvas> parts, int width, int gap)
    {
        var canvas = new TextCanvas();
        (int left, int top) = (0, 0);
        foreach (TextCanvas part in parts)
        {
            if (left + part.Width > width)
            {
                (left, top) = (0, canvas.Height);
            }

            canvas.Put(left, top, part);
            left += part.Width + gap;
        }

        return canvas;
    }

    public void Put(int x, int y, string text, bool isLit) => Put(x, y, [.. Columns(text, isLit)]);

    public void Put(int x, int y, TextCanvas part)
    {
        foreach ((int i, List<Column> row) in part._rows.Index())
        {
            Put(x, y + i, row);
        }
    }

    /// <summary>Gives the top left corner.</summary>
    public TextCanvas Crop(int width, int height)
    {
        var corner = new TextCanvas();
        foreach (List<Column> row in _rows.Take(height))
        {
            bool splitsCharacter = row.ElementAtOrDefault(width) is { Text: "" };
            corner._rows.Add([.. row.Take(splitsCharacter ? width - 1 : width)]);
        }

        return corner;
    }

    /// <summary>Gives the lit characters alone, in a frame.</summary>
    public string ToPlainText()
    {
        int width = Width;
        string edge = new('─', width + 2);
        IEnumerable<string> lines = _rows
            .Select(row => Padded(row, width).Select(column => column.IsLit ? column.Text : " "))
            .Select(line => $"│ {string.Concat(line)} │");
        return string.Join(Environment.NewLine, [$"╭{edge}╮", .. lines, $"╰{edge}╯"]);
    }

    /// <summary>Gives dark characters on a backlight, with the unlit ones just visible.</summary>
    public IRenderable ToBacklit()
    {
        int width = Width;
        string edge = new('─', width + 2);
        var text = new Paragraph($"╭{edge}╮\n");
        foreach (List<Column> row in _rows)
        {
            text.Append("│");
            foreach (Column column in Padded(row, width + 1).Prepend(Empty))
            {
                text.Append(column.Text, column.IsLit ? Lit : Unlit);
            }

            text.Append("│\n");
        }

        return text.Append($"╰{edge}╯");
    }

    private static IEnumerable<Column> Padded(List<Column> row, int width) =>
        row.Concat(Enumerable.Repeat(Empty, width - row.Count));

    private static IEnumerable<Column> Columns(string text, bool isLit)
    {
        TextElementEnumerator characters = StringInfo.GetTextElementEnumerator(text);
        while (characters.MoveNext())
        {
            string character = characters.GetTextElement();
            for (int i = 0; i < character.GetCellWidth(); i++)
            {
                yield return new(i == 0 ? character : "", isLit);
            }
        }
    }

    private void Put(int x, int y, List<Column> columns)
    {
        while (_rows.Count <= y)
        {
            _rows.Add([]);
        }

        _rows[y].AddRange(Enumerable.Repeat(Empty, Math.Max(0, x + columns.Count - _rows[y].Count)));
        for (int i = 0; i < columns.Count; i++)
        {
            _rows[y][x + i] = columns[i];
        }
    }

    // A character of East Asia takes two columns, and the second has no text.
    private readonly record struct Column(string Text, bool IsLit);
}
