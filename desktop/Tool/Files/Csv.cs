using System.Text.RegularExpressions;
using CsvHelper;

namespace nanoFramework.Nxp.Lcd.Tool.Files;

/// <summary>Reads a table as a spreadsheet saves it.</summary>
internal static partial class Csv
{
    private const int SampleLength = 64 * 1024;

    // A tie goes to the earlier, because a comma may be a decimal mark.
    private static readonly char[] Delimiters = ['\t', ';', ','];

    /// <summary>Gives the rows that have any content, one at a time. A first line <c>sep=;</c> names the delimiter.</summary>
    public static IEnumerable<CsvRow> Rows(TextFile file)
    {
        Match declared = Declaration().Match(file.Text);
        return declared.Success
            ? Parse(file, declared.Groups[1].Value[0]).Where(row => row.Line > 1)
            : Parse(file, Detect(file));
    }

    /// <summary>Gives the formula whose value is a text. <see cref="Rows"/> reads it back as that text.</summary>
    public static string TextFormula(string text) => $"=\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static string ValueOf(string cell)
    {
        Match formula = FormulaOfText().Match(cell);
        return formula.Success ? formula.Groups[1].Value.Replace("\"\"", "\"", StringComparison.Ordinal) : cell;
    }

    // The delimiter is the one that splits the most rows, which title lines and decimal commas don't upset.
    private static char Detect(TextFile file)
    {
        TextFile sample = file with { Text = file.Text[..Math.Min(file.Text.Length, SampleLength)] };
        return Delimiters.MaxBy(delimiter => Parse(sample, delimiter).Count(IsSplit));
    }

    private static bool IsSplit(CsvRow row) => row.Cells.Count(cell => cell.Length > 0) > 1;

    private static IEnumerable<CsvRow> Parse(TextFile file, char delimiter)
    {
        // The reader takes only a tab or printable ASCII, so any other delimiter changes places with the tab while it reads.
        char separator = delimiter is >= ' ' and <= '~' ? delimiter : '\t';
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrackLineNumbers = true,
            TrimWhitespace = delimiter != ' ',
            WhitespaceCharacters = " ",
        };
        using CsvReader reader = CsvReader.FromText(Swap(file.Text, delimiter, separator), options);
        while (reader.Read())
        {
            string[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(Cell)];
            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                yield return new CsvRow((int)reader.LineNumber, cells);
            }
        }

        string Cell(int index) => ValueOf(Swap(reader.GetString(index), delimiter, separator).Trim());
    }

    private static string Swap(string text, char one, char other) =>
        one == other ? text : string.Join(other, text.Split(one).Select(part => part.Replace(other, one)));

    [GeneratedRegex("\\A\"?sep=([^\"\r\n])\"?[,;\t ]*(\r|\n|\\z)", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    [GeneratedRegex("\\A=\"((?:[^\"]|\"\")*)\"\\z")]
    private static partial Regex FormulaOfText();
}
