using System.Globalization;
using System.Text.RegularExpressions;
using static nanoFramework.Nxp.Lcd.Segments;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Drawing;

/// <summary>A field as docs/glass.md describes it, built on strings: for each element, whether it is on.</summary>
internal sealed partial class ReferenceField(ReferenceField.Digit[] digits, Dictionary<char, Segments> font, (int, int)[] signs, Action<(int, int), bool> set)
{
    public static readonly Segments[][] Kinds =
    [
        [A, B, C, D, E, F, G],
        [A, B, C, D, E, F, G1, G2, H, J, K, L, M, N],
        [A1, A2, B, C, D1, D2, E, F, G1, G2, H, J, K, L, M, N],
    ];

    public FieldAlignment Alignment { get; set; }

    public bool LeadingZeros { get; set; }

    private List<string> Dashes => Cells(new string('-', digits.Length));

    public bool HasPoint(int decimals) => decimals == 0 || (decimals < digits.Length && digits[^(decimals + 1)].Points.Length > 0);

    /// <summary>Gets the number that was shown last, unless something else has been since.</summary>
    public (decimal Value, int Decimals)? LastNumber { get; set; }

    public void Fitted(decimal value, decimal deadBand)
    {
        if (deadBand > 0 && LastNumber is var (shown, places))
        {
            decimal limit = (0.5m + deadBand) / (decimal)Math.Pow(10, Math.Max(places, MostDecimals(value)));
            value = Math.Abs(value - shown) <= limit ? shown : value;
        }

        Number(value, MostDecimals(value));
    }

    public void Number(decimal value, int decimals)
    {
        Figures(Written(value, decimals));
        LastNumber = (Math.Round(value, decimals, MidpointRounding.AwayFromZero), decimals);
    }

    public void Reading(decimal value, int decimals, decimal deadBand)
    {
        decimal limit = (0.5m + deadBand) / (decimal)Math.Pow(10, decimals);
        bool stays = deadBand > 0 && LastNumber is var (shown, places) && places == decimals && Math.Abs(value - shown) <= limit;
        Number(stays ? LastNumber.Value.Value : value, decimals);
    }

    public void Figures(string number)
    {
        List<string> cells = Place(number);
        Paint(cells ?? Dashes, cells is not null && number[0] == '-');
    }

    // Only a place with as many separators as the glass can give; of those, one with the most colons. Without any, the right.
    public void Time(bool separators, params int[] parts)
    {
        List<string> figures = Cells(parts[0] + string.Concat(parts.Skip(1).Select(part => $"{part:00}")));
        int pairs = parts.Length - 1;
        int[] Separated(int end) => [.. Enumerable.Range(1, pairs).Select(pair => end - 1 - (2 * pair))];
        string Marks(int end) => string.Concat(Separated(end).Select(SeparatorAfter));
        int most = Enumerable.Range(1, digits.Length).Where(end => end > 2 * pairs).Select(end => Marks(end).Length).Append(0).Max();
        var places =
            from place in Places(figures)
            let end = place.Count
            where Forms(place) && Marks(end).Length == most
            where most == 0 ? end == digits.Length : SeparatorAfter(Separated(end)[^1]) != ""
            let goesLeft = Alignment == FieldAlignment.Left && !(LeadingZeros && end - (2 * pairs) < 2)
            orderby Marks(end).Count(mark => mark == ':') descending, goesLeft descending, goesLeft ? end : -end
            select place.Select((cell, i) => separators && Separated(end).Contains(i) ? cell + SeparatorAfter(i) : cell).ToList();
        List<string> cells = places.FirstOrDefault() ?? Dashes;
        for (int i = cells.LastIndexOf(" "); LeadingZeros && i >= 0 && Forms([.. Blanks(i), "0"]); i--)
        {
            cells[i] = "0";
        }

        Paint(cells, negative: false);
    }

    public void Scroll(string text, int step)
    {
        List<string> cells = Cells(Unsigned(text));
        if (cells.Count <= digits.Length)
        {
            Paint(Aligned(cells), text.StartsWith('-'));
            return;
        }

        List<string> ring = [.. cells, .. Blanks(digits.Length)];
        int[] shown = [.. Enumerable.Range(step, digits.Length).Select(i => i % ring.Count)];
        Paint([.. shown.Select(i => ring[i])], text.StartsWith('-') && shown.Contains(0));
    }

    public bool CanShow(string text) => Cells(Unsigned(text)) is var cells && cells.Count <= digits.Length
        && Forms(Aligned(cells)) && HasMarks(Aligned(cells)) && cells.TrueForAll(cell => cell[0] == ' ' || (cell[0] != '\uFFFD' && font.ContainsKey(cell[0])));

    public void SetSegments(int digit, Segments glyph)
    {
        LastNumber = null;
        foreach (((int, int) element, Segments strokes) in digits[digit].Wires)
        {
            set(element, (glyph & strokes) != 0);
        }
    }

    private static string Written(decimal value, int decimals)
    {
        value = Math.Round(value, decimals, MidpointRounding.AwayFromZero);
        return (value < 0 ? "-" : "") + Math.Abs(value).ToString("F" + decimals, CultureInfo.InvariantCulture);
    }

    private static IEnumerable<string> Blanks(int count) => Enumerable.Repeat(" ", count);

    private static List<string> Cells(string text) =>
        [.. Cell().Matches(text.Replace(',', '.')).Select(match => match.Value[0] is '.' or ':' ? " " + match.Value : match.Value)];

    [GeneratedRegex(@"[^.:]?(\.:?|:\.?)|[^.:]")]
    private static partial Regex Cell();

    private int MostDecimals(decimal value) =>
        Enumerable.Range(0, digits.Length).LastOrDefault(decimals => HasPoint(decimals) && Place(Written(value, decimals)) is not null);

    private string SeparatorAfter(int digit) => digits[digit] switch
    {
        { Colons.Length: > 0 } => ":",
        { Points.Length: > 0 } => ".",
        _ => "",
    };

    private string Unsigned(string text) => signs.Length > 0 && text.StartsWith('-') ? text[1..] : text;

    private Segments Glyph(string cell) => cell[0] == ' ' ? None : font.GetValueOrDefault(cell[0], font['\uFFFD']);

    private IEnumerable<List<string>> Places(List<string> cells) =>
        Enumerable.Range(0, Math.Max(0, digits.Length - cells.Count + 1)).Select(indent => (List<string>)[.. Blanks(indent), .. cells]);

    private bool HasMarks(List<string> cells) =>
        digits.Zip(cells).All(pair => (!pair.Second.Contains('.') || pair.First.Points.Length > 0) && (!pair.Second.Contains(':') || pair.First.Colons.Length > 0));

    // The strokes that one would see are those of the glyph.
    private bool Forms(List<string> cells) => digits.Zip(cells, (digit, cell) => (digit, glyph: Glyph(cell))).All(each =>
        each.digit.Kind.Where(stroke => (stroke & each.glyph) != 0).Aggregate(None, (all, stroke) => all | stroke)
        == each.digit.Wires.Where(wire => (wire.Strokes & each.glyph) != 0).Aggregate(None, (all, wire) => all | wire.Strokes));

    private List<string> Aligned(List<string> cells) => Alignment switch
    {
        FieldAlignment.Left => cells,
        FieldAlignment.Right => Places(cells).Last(),
        _ => Places(cells).FirstOrDefault(place => Forms(place) && HasMarks(place), cells),
    };

    // Null if it does not fit.
    private List<string> Place(string number)
    {
        string minus = Unsigned(number).StartsWith('-') ? "-" : "";
        IEnumerable<List<string>> Padded(int zeros) => Places(Cells(minus + new string('0', zeros) + number.TrimStart('-')));
        return LeadingZeros ? Enumerable.Range(0, digits.Length).SelectMany(zeros => Padded(zeros).TakeLast(1)).LastOrDefault(Forms)
            : Padded(0).Where(place => Alignment == FieldAlignment.Left && HasMarks(place)).Concat(Padded(0).TakeLast(1)).FirstOrDefault(Forms);
    }

    private void Paint(List<string> cells, bool negative)
    {
        Array.ForEach(signs, sign => set(sign, negative));
        foreach ((int i, string cell) in cells.Concat(Blanks(digits.Length)).Take(digits.Length).Index())
        {
            bool isUnformedDash = cell[0] == '-' && !Forms([.. Blanks(i), "-"]);
            SetSegments(i, isUnformedDash ? None : Glyph(cell));
            foreach ((int, int) dot in digits[i].Points.Union(digits[i].Colons))
            {
                set(dot, (cell.Contains('.') && digits[i].Points.Contains(dot)) || (cell.Contains(':') && digits[i].Colons.Contains(dot)));
            }
        }
    }

    /// <summary>A digit. Among its elements, null is a missing stroke and a repeat is a tie.</summary>
    public sealed record Digit(Segments[] Kind, (int, int)?[] Elements, (int, int)[] Points, (int, int)[] Colons)
    {
        public ((int, int) Element, Segments Strokes)[] Wires { get; } =
            [.. from pair in Elements.Zip(Kind) where pair.First is not null group pair.Second by pair.First.Value into tied select (tied.Key, tied.Aggregate((a, b) => a | b))];
    }
}
