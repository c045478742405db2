using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables;

/// <summary>A cell of a pin table, and what it looks like taken by itself.</summary>
internal sealed partial record Cell
{
    private Cell(string text, string spelling, int line)
    {
        (Text, Spelling, Line) = (text, spelling, line);
        IsNone = None().IsMatch(text);
        Stroke = StrokeName.Parse(text);
        LooksLikePartOfDigit = Stroke is not null || OtherPartOfDigit().IsMatch(text);
        Label = Label.Parse(text);
        LooseLabel = Label ?? (Stroke is null ? Label.FindIn(text) : null);
    }

    /// <summary>Gets its content as it is compared: in capitals.</summary>
    public string Text { get; }

    /// <summary>Gets its content as it is shown: in the file's own letter case.</summary>
    public string Spelling { get; }

    /// <summary>Gets the line that it came from.</summary>
    public int Line { get; }

    /// <summary>Gets whether it says that there is no element.</summary>
    public bool IsNone { get; }

    /// <summary>Gets whether it could say so, or be an icon such as <c>nA</c>.</summary>
    public bool MayBeNone => Text is "NA" or "X" or "?" or "NO" or "NIL";

    /// <summary>Gets the stroke that it is named like.</summary>
    public StrokeName? Stroke { get; }

    /// <summary>Gets whether it is named like any part of a digit: a stroke, an inner or a tied one, a point or a colon.</summary>
    public bool LooksLikePartOfDigit { get; }

    /// <summary>Gets whether it is a stroke and another name with just a space between them, as where a comma is missing.</summary>
    public bool MayBeTwoCells =>
        Stroke is null && Text.Split(' ') is { Length: 2 } names && names.Any(name => StrokeName.Parse(name) is not null);

    /// <summary>Gets the label that it is.</summary>
    public Label? Label { get; }

    /// <summary>Gets the label that it is, or holds among punctuation and other words.</summary>
    public Label? LooseLabel { get; }

    /// <summary>Gets the number of the backplane that it names.</summary>
    public int? Backplane => Label is { Kind: LabelKind.Backplane } ? Label.Number : null;

    /// <summary>Gets whether it names a backplane with no number: a static glass's, or the title of them all.</summary>
    public bool IsBareBackplane => Text is "COM" or "BP";

    /// <summary>Gets whether a spreadsheet put it in place of a value, as with <c>#REF!</c>.</summary>
    public bool IsSpreadsheetError => SpreadsheetError().IsMatch(Text);

    public string Quoted => Printable.Quote(Spelling);

    /// <summary>Makes a cell with single spaces, no quotes around it, ASCII for full-width letters, and an omega for ohms.</summary>
    public static Cell Of(string text, int line)
    {
        var plain = new StringBuilder();
        foreach (char c in Printable.Line(text).Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.Format))
        {
            plain.Append(c switch
            {
                >= '\uFF01' and <= '\uFF5E' => (char)(c - 0xFEE0),
                '\u2126' => '\u03A9',
                _ => c,
            });
        }

        string spelling = string.Join(' ', plain.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        spelling = InQuotes().Replace(spelling, "$1");
        return new(Capitals(spelling), spelling, line);
    }

    /// <summary>Puts a spelling in capitals, but for the micro sign: its capital is a Greek mu, which looks like M for mega.</summary>
    public static string Capitals(string spelling) => spelling.ToUpperInvariant().Replace('\u039C', 'µ');

    /// <summary>Gives a cell that is shown as this one is, but understood as another text.</summary>
    public Cell ReadAs(string text) => new(text, Spelling, Line);

    /// <summary>Splits it at spaces and punctuation, so that <c>see 1A, 1B</c> gives away its strokes.</summary>
    public IEnumerable<Cell> Words() => Word().Matches(Spelling).Select(word => Of(word.Value, Line));

    [GeneratedRegex(@"^([-–—− ]*|_+|[/\\]|N[./]?C\.?|#?N[./]A\.?|NONE|NULL|UNUSED|NOT USED|EMPTY|BLANK)$")]
    private static partial Regex None();

    [GeneratedRegex("""
        ^(?: (?:[A-Z]{1,5}[_-]?)? [0-9]{1,2} [_.-]? (?:[H-Q]|DP|COL|COLON)
           | [0-9]{1,2} [A-G] (?: [/,+&]? [0-9]{0,2} [A-G] ){1,6}
           | (?:DP|COL) [_-]? [0-9]{0,2} | COLON [_-]? [0-9]{1,2} )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex OtherPartOfDigit();

    [GeneratedRegex("^#[A-Z/0]{3,}[!?]$")]
    private static partial Regex SpreadsheetError();

    [GeneratedRegex("^['\"`‘’“”] ?([^'\"`‘’“”]+?) ?['\"`‘’“”]$")]
    private static partial Regex InQuotes();

    // A hyphen or an underscore stays before a stroke's letter, as in D1-A.
    [GeneratedRegex(@"[\p{L}0-9]+(?:[_-](?:[A-Q]|DP)\b)?", RegexOptions.IgnoreCase)]
    private static partial Regex Word();
}
