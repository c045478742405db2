using nanoFramework.Nxp.Lcd.Tool.Html;
using nanoFramework.Nxp.Lcd.Tool.Pictures;
using Spectre.Console;

namespace nanoFramework.Nxp.Lcd.Tool.Watch;

/// <summary>Fits messages into the rows that the glass leaves.</summary>
internal static class TerminalMessages
{
    /// <summary>Gives the messages in their order, as far as the rows go. The last row counts those that are left out.</summary>
    public static List<string> Fit(IReadOnlyList<string> messages, int columns, int rows)
    {
        List<string> lines = [];
        foreach ((int i, string message) in messages.Index())
        {
            int keptForNext = i < messages.Count - 1 ? 1 : 0;
            int room = rows - lines.Count - keptForNext;
            if (room < 1)
            {
                lines.Add(Count([.. messages.Skip(i)]));
                break;
            }

            lines.AddRange(Wrap(Printable.Line(message), columns, room));
        }

        return lines.ConvertAll(line => TerminalLine.Shorten(line, columns));
    }

    private static string Count(string[] rest)
    {
        string rules = rest.Count(Findings.IsBrokenRule) switch
        {
            0 => "",
            1 => ", with a broken rule",
            int count => $", with {count} broken rules",
        };
        return $" {rest.Length} messages don't fit{rules}. Ctrl+C lists them.";
    }

    // Further rows are indented, to show where each message begins. The last takes all that is left.
    private static List<string> Wrap(string message, int columns, int mostRows)
    {
        string[] words = message.Split(' ');
        List<string> lines = [$" {words[0]}"];
        foreach (string word in words.Skip(1))
        {
            string longer = $"{lines[^1]} {word}";
            if (lines.Count == mostRows || longer.GetCellWidth() <= columns)
            {
                lines[^1] = longer;
            }
            else
            {
                lines.Add($"   {word}");
            }
        }

        return lines;
    }
}
