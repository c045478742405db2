using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using nanoFramework.Nxp.Lcd.Tool.Files;
using Spectre.Console;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Finding;

/// <summary>Hands a sheet's cells back to the user.</summary>
internal static partial class SheetWriter
{
    private const int PreviewRows = 6;
    private const int PreviewColumns = 12;
    private const int PreviewCellLength = 14;

    /// <summary>Gives CSV that a spreadsheet opens, and that is read back as the same cells.</summary>
    public static string ToCsv(Sheet sheet)
    {
        using var text = new StringWriter();

        // Without a byte-order mark, Excel takes the file to be in the local code page.
        if (sheet.Cells.Any(cell => !Ascii.IsValid(cell.Spelling)))
        {
            text.Write('\uFEFF');
        }

        // A semicolon in most rows could be taken for the delimiter.
        if (2 * sheet.Rows.Count(row => row.Any(cell => cell.Spelling.Contains(';', StringComparison.Ordinal))) > sheet.Rows.Count)
        {
            text.Write("sep=,\n");
        }

        using var csv = CsvWriter.Create(text, new CsvWriterOptions { NewLine = "\n" });
        int width = sheet.Rows.Select(row => row.Length).DefaultIfEmpty().Max();
        foreach (Cell[] row in sheet.Rows)
        {
            for (int column = 0; column < width; column++)
            {
                csv.WriteField(column < row.Length ? AsText(row[column].Spelling) : "");
            }

            csv.EndRecord();
        }

        csv.Flush();
        return text.ToString();
    }

    /// <summary>Gives the top left corner, for a refusal.</summary>
    public static IEnumerable<string> Preview(Sheet sheet)
    {
        Cell[][] rows = [.. sheet.Rows.Take(PreviewRows)];
        int columns = Math.Min(PreviewColumns, rows.Max(row => row.Length));
        int[] widths = [.. Enumerable.Range(0, columns).Select(column => rows.Max(row => Shown(row, column).GetCellWidth()))];

        yield return $"The cells were found on lines {sheet.FirstLine} to {sheet.LastLine} ({sheet.Description}), and begin:";
        foreach (Cell[] row in rows)
        {
            IEnumerable<string> cells = widths.Select((width, column) => Padded(Shown(row, column), width));
            yield return $"    | {string.Join(" | ", cells)} |{(row.Length > columns ? " ..." : "")}";
        }
    }

    // A spreadsheet takes -BAT for a formula, 1/2 for a date and 1E3 for 1000. Only the formula ="…" is text in all of them.
    private static string AsText(string spelling) => StaysAsItIs().IsMatch(spelling) ? spelling : Csv.TextFormula(spelling);

    private static string Shown(Cell[] row, int column)
    {
        string text = column < row.Length ? row[column].Spelling : "";
        return text.Length > PreviewCellLength ? Printable.Line(text[..(PreviewCellLength - 3)]) + "..." : text;
    }

    private static string Padded(string text, int width) => text + new string(' ', width - text.GetCellWidth());

    [GeneratedRegex("""
        ^(?: -? | 0 | [1-9][0-9]{0,8}                   # nothing, a dash, a pin
           | [0-9]{1,2} (?: [A-Q] | DP )                # a stroke or point
           | (?: [A-Z]{1,2} | SEG | COM | COL | BIT ) [0-9]+
           | (?! TRUE$ | FALSE$ ) [\p{L}°] [^0-9]*      # words
        )$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex StaysAsItIs();
}
