using System.Text.Json;
using nanoFramework.Nxp.Lcd.Simulation;

namespace nanoFramework.Nxp.Lcd.Tool.Html;

/// <summary>Writes a frame as page.js reads it, cut to a bounded length.</summary>
internal static class FrameJson
{
    private const int MostTransfers = 100;
    private const int MostLines = 60;
    private const int LongestLine = 240;

    // The serializer escapes < and &, so no text can end the script element.
    public static string Of(ReplayFrame frame) => JsonSerializer.Serialize(new
    {
        label = Shorten(frame.Label),
        seconds = frame.Seconds,
        bits = Convert.ToBase64String(frame.Picture.Bits),
        blank = frame.WhyBlank,
        warning = frame.Warning,
        volts = frame.VlcdMillivolts / 1000.0,
        celsius = frame.Celsius,
        transfers = Limit(frame.Transfers, MostTransfers, more => new($"and {more} more transfers", [])).Select(Of),
    });

    /// <summary>Gives the first so many items, and then one that stands for the rest.</summary>
    public static IEnumerable<T> Limit<T>(IReadOnlyList<T> items, int most, Func<int, T> rest) =>
        items.Count > most ? items.Take(most).Append(rest(items.Count - most)) : items;

    public static string Shorten(string text) => Printable.Line(text.Length > LongestLine ? text[..LongestLine] + " ..." : text);

    private static object Of(ReplayTransfer transfer) => new
    {
        bytes = Shorten(transfer.Bytes),
        lines = Limit(transfer.Meaning, MostLines, more => (Kind: TraceKind.Data, Text: $"and {more} more"))
            .Select(line => new[] { line.Kind.ToString(), Shorten(line.Text) }),
    };
}
