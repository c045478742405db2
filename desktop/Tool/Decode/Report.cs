using nanoFramework.Nxp.Lcd.Tool.Captures;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>The sentences that stand before and after a replay.</summary>
internal static class Report
{
    /// <summary>Says what was found in the capture, and how it is taken.</summary>
    public static string[] Preamble(TrafficByAddress traffic, Setup setup, string format) =>
    [
        $"{setup.Title}: {Transfers(setup.Traffic.Count)}, read as {format}.",
        .. traffic.Skipped(setup.Traffic),
        .. setup.Describe(),
    ];

    /// <summary>Lists what may be taken wrongly, with the notes from reading the capture.</summary>
    public static string[] Doubts(Replay replay, IEnumerable<string> notes) =>
        [.. ChipFit.Doubts(replay.Setup), .. notes, .. replay.Setup.Doubts(), .. replay.Doubts()];

    /// <summary>Lists what went wrong, and ends with what the display does.</summary>
    public static string[] Conclusion(Replay replay)
    {
        string[] allClear = replay.BrokeARule ? [] : ["No data-sheet rule is broken."];
        return [.. replay.Findings(), .. allClear, .. Verdict.Of(replay)];
    }

    public static string Transfers(long count) => count == 1 ? "1 transfer" : $"{count} transfers";

    public static string Place(int address) => address switch
    {
        Transfer.OtherSpi => "on SPI without the subaddress byte 20 or A0",
        LcdBus.Spi => "on SPI",
        _ => $"at 0x{address:X2}",
    };
}
