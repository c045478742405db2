using Spectre.Console;
using Spectre.Console.Rendering;

namespace nanoFramework.Nxp.Lcd.Tool.Pictures;

/// <summary>Shows a glass in the room that a terminal has for it, and says so if a part is left out.</summary>
internal static class TerminalGlass
{
    public static IRenderable Fit(TextCanvas glass, int columns, int rows)
    {
        int width = columns - TextCanvas.FrameColumns;
        int height = rows - TextCanvas.FrameRows;
        if (glass.Width <= width && glass.Height <= height)
        {
            return Paint(glass);
        }

        string words = TerminalLine.Shorten(" The glass is cut off. Enlarge the terminal.", columns);
        var notice = new Text(words, new Style(Color.Yellow, decoration: Decoration.Bold));
        int heightAboveNotice = height - 1;
        return width > 0 && heightAboveNotice > 0 ? new Rows(Paint(glass.Crop(width, heightAboveNotice)), notice) : notice;
    }

    // With few colours, unlit elements would look lit.
    private static IRenderable Paint(TextCanvas glass) =>
        AnsiConsole.Profile.Capabilities.ColorSystem >= ColorSystem.EightBit ? glass.ToBacklit() : new Text(glass.ToPlainText());
}
