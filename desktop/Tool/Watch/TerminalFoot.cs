using System.Text;

namespace nanoFramework.Nxp.Lcd.Tool.Watch;

/// <summary>
/// Keeps the last rows of the terminal for a picture, by a scrolling margin (DECSTBM). The rows above stay an ordinary
/// terminal, in which the application's output, its errors and what the user types all scroll by and are never drawn over.
/// </summary>
internal sealed class TerminalFoot(TextWriter terminal) : IDisposable
{
    private const int RowsLeftFree = 3;

    private const string SaveCursor = "\e7";
    private const string RestoreCursor = "\e8";
    private const string DownOrScroll = "\eD";
    private const string EraseRow = "\e[2K";

    // Setting the margins moves the cursor home.
    private const string Release = $"{SaveCursor}\e[r{RestoreCursor}\e[J";

    private (int Width, int Height) _size;
    private int _rows;
    private string[] _drawn = [];

    /// <summary>Gives the rows that the foot can take of a terminal so high.</summary>
    public static int MostRows(int height) => Math.Max(0, height - RowsLeftFree);

    /// <summary>Draws lines that fit the width, as many as fit. The foot grows to hold them, and never shrinks.</summary>
    public void Draw(string[] lines, int width, int height)
    {
        int wanted = Math.Min(lines.Length, MostRows(height));
        var codes = new StringBuilder();
        if (wanted > _rows || _size != (width, height))
        {
            codes.Append(Release).Append(Reserve(wanted, height));
            (_size, _rows, _drawn) = ((width, height), wanted, []);
        }

        // The picture comes last, and keeps its place while the lines above it come and go.
        string[] rows = [.. Enumerable.Repeat("", _rows - wanted), .. lines.Take(wanted)];
        for (int i = 0; i < rows.Length; i++)
        {
            if (rows[i] != _drawn.ElementAtOrDefault(i))
            {
                codes.Append(null, $"{SaveCursor}\e[{height - _rows + i + 1};1H{EraseRow}{rows[i]}{RestoreCursor}");
            }
        }

        _drawn = rows;
        terminal.Write(codes.ToString());
    }

    /// <summary>Erases the foot, and gives its rows back.</summary>
    public void Dispose()
    {
        if (_rows > 0)
        {
            terminal.Write(Release);
            _rows = 0;
        }
    }

    // Going down and up again scrolls the text out of the way, if it reaches that far.
    private static string Reserve(int rows, int height) => rows == 0
        ? ""
        : $"{string.Concat(Enumerable.Repeat(DownOrScroll, rows))}\e[{rows}A{SaveCursor}\e[1;{height - rows}r{RestoreCursor}";
}
