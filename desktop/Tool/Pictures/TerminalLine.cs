using Spectre.Console;

namespace nanoFramework.Nxp.Lcd.Tool.Pictures;

/// <summary>Keeps text to one row of a terminal, so that it can't push the glass about.</summary>
internal static class TerminalLine
{
    /// <summary>Ends a line with an ellipsis if it is too wide.</summary>
    public static string Shorten(string line, int columns)
    {
        if (line.GetCellWidth() <= columns)
        {
            return line;
        }

        string start = "";
        foreach (string character in line.EnumerateRunes().Select(rune => rune.ToString()))
        {
            if ((start + character).GetCellWidth() >= columns)
            {
                break;
            }

            start += character;
        }

        return start + "…";
    }
}
