using nanoFramework.Nxp.Lcd.Samples;
using nanoFramework.Nxp.Lcd.Tool.Html;

namespace nanoFramework.Nxp.Lcd.Tool.Demo;

/// <summary>What was seen of the model during a drive: V_LCD along the way, and each loss and return of the picture.</summary>
internal sealed class Logbook(TestBench bench)
{
    private const int FramesBetweenReadings = 50;

    // A reading is taken just after supervision has stepped the compensation.
    private const int FirstReading = (2 * DisplayLoop.TicksPerSecond) + 1;

    private readonly List<string> _entries = [];
    private bool _wasPowered = true;
    private bool _wasBlank;
    private int _bytes;

    /// <summary>Gets each loss or return of power or picture, with its time.</summary>
    public List<string> Events { get; } = [];

    public IEnumerable<string> Table => _entries.Prepend("   Time     Chip    V_LCD    Curve");

    public string[] BrokenRules => [.. bench.Model.BrokenRules.Select(rule => $"Broken rule: {rule}.")];

    public void Note(ReplayFrame frame)
    {
        bool powered = bench.Model.Powered;
        bool blank = frame.Picture.IsBlank;
        string? news = (_wasPowered, powered, _wasBlank, blank) switch
        {
            (true, false, _, true) => "Brown-out: the glass is blank.",
            (false, true, _, true) => "Power is back, but the chip is reset.",
            (_, _, true, false) => "The picture is back.",
            (_, _, false, true) => $"The glass is blank. {frame.WhyBlank}",
            _ => null,
        };
        _wasPowered = powered;
        _wasBlank = blank;
        _bytes = bench.Model.ByteCount - bench.StartUpBytes;
        if (news is not null)
        {
            Events.Add($"{frame.Label}: {news}");
        }

        bool isDue = bench.FrameCount <= TestBench.DriveFrames && bench.FrameCount % FramesBetweenReadings == FirstReading;
        if (news is not null || (isDue && !blank))
        {
            double wanted = bench.Curve.GetMillivolts(bench.Model.Celsius) / 1000.0;
            _entries.Add($"{frame.Label,7} {bench.WholeCelsius,5} °C {bench.Volts,6:0.00} V {wanted,6:0.00} V  {news}".TrimEnd());
        }
    }

    public List<string> Totals()
    {
        string frames = Count(bench.FrameCount, "frame");
        double perFrame = (double)_bytes / bench.FrameCount;
        return
        [
            $"{frames}, {perFrame:0.0} bytes per frame with supervision, after {bench.StartUpBytes} bytes of start-up.",
            .. BrokenRules,
            $"{Count(bench.Model.BrokenRules.Length, "data-sheet rule")} broken.",
        ];
    }

    private static string Count(int count, string thing) => count == 1 ? $"1 {thing}" : $"{count} {thing}s";
}
