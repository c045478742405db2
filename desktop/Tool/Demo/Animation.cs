using System.Runtime.InteropServices;
using nanoFramework.Nxp.Lcd.Samples;
using nanoFramework.Nxp.Lcd.Tool.Html;
using nanoFramework.Nxp.Lcd.Tool.Pictures;
using Spectre.Console;

namespace nanoFramework.Nxp.Lcd.Tool.Demo;

/// <summary>The drive in real time in a terminal.</summary>
internal static class Animation
{
    // Four of text, and one for the cursor.
    private const int RowsBesideGlass = 5;

    /// <summary>Shows frame after frame until Ctrl+C, or until the process is asked to end.</summary>
    public static void Run(TestBench bench, Logbook log, Func<Picture, TextCanvas> draw)
    {
        var interrupted = new TaskCompletionSource();
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            interrupted.TrySetResult();
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

        AnsiConsole.Live(Text.Empty).AutoClear(true).Start(live =>
        {
            Task tick;
            do
            {
                tick = Task.Delay(DisplayLoop.TickMilliseconds);
                ReplayFrame frame = bench.Step();
                log.Note(frame);
                live.UpdateTarget(Screen(bench, log, frame.Label, draw(frame.Picture)));
            }
            while (Task.WaitAny(interrupted.Task, tick) != 0);
        });
    }

    private static Rows Screen(TestBench bench, Logbook log, string time, TextCanvas glass)
    {
        int columns = AnsiConsole.Profile.Width;
        Text Line(string text, Style style) => new(TerminalLine.Shorten($" {text}", columns), style);
        return new Rows(
            Line(bench.Title, new Style(decoration: Decoration.Bold)),
            TerminalGlass.Fit(glass, columns, AnsiConsole.Profile.Height - RowsBesideGlass),
            Line($"{time,7}   chip {bench.WholeCelsius,3} °C   V_LCD {bench.Volts:0.00} V   Ctrl+C powers down", Style.Plain),
            Line($"Supervision: {DisplayLoop.Describe(bench.Health)}", new Style(Color.Grey)),
            Line(log.Events.LastOrDefault(""), new Style(Color.Yellow)));
    }
}
