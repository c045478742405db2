namespace nanoFramework.Nxp.Lcd.Tool.PinTables;

/// <summary>Draws where the strokes of a digit lie. Makers letter the inner ones differently, so words can't say it.</summary>
internal static class StrokeChart
{
    // Each number is a place in the order that LcdGlass.Digit takes.
    private const string Fourteen = """
         ------{0,2} ------
        | \     |     / |
        {5}  {8,2}  {9,2}  {10,2}   {1}
        |     \ | /     |
         --{6,2} --+--{7,2} --
        |     / | \     |
        {4}  {13,2}  {12,2}  {11,2}   {2}
        | /     |     \ |
         ------{3,2} ------
        """;

    private const string Sixteen = """
         --{0,2} --+--{1,2} --
        | \     |     / |
        {7}  {10,2}  {11,2}  {12,2}   {2}
        |     \ | /     |
         --{8,2} --+--{9,2} --
        |     / | \     |
        {6}  {15,2}  {14,2}  {13,2}   {3}
        | /     |     \ |
         --{4,2} --+--{5,2} --
        """;

    private const int Width = 26;

    /// <summary>Gets both kinds of digit side by side, with the strokes numbered in the order of a legend's line.</summary>
    public static string[] Order =>
    [
        "A digit of 14 or 16 strokes lists its cells in the order of these numbers, whatever letters its maker gives them:",
        .. Of(Numbers(14)).Zip(Of(Numbers(16)), (left, right) => left.PadRight(Width) + right),
    ];

    /// <summary>Draws a digit with a label on each of its 14 or 16 strokes.</summary>
    public static string[] Of(string[] labels)
    {
        string chart = string.Format(null, labels.Length == 14 ? Fourteen : Sixteen, labels);
        return [.. chart.ReplaceLineEndings("\n").Split('\n').Select(line => $"    {line}")];
    }

    private static string[] Numbers(int count) => [.. Enumerable.Range(1, count).Select(number => $"{number}")];
}
