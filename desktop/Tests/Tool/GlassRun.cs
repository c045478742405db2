using System.Text;
using nanoFramework.Nxp.Lcd.Desktop.Tests.Checks;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool;

/// <summary>Runs <c>nxplcd glass</c> on a table given as text, by default for the PCA85162.</summary>
internal static class GlassRun
{
    /// <summary>One digit, wired as in the 1:4 example of the PCA85162 data sheet: a byte is a c b DP f e g d.</summary>
    public const string OneDigit = "PIN,S0,S1\nCOM0,1A,1F\nCOM1,1C,1E\nCOM2,1B,1G\nCOM3,1DP,1D\n";

    public static readonly string Meter = File.ReadAllText(Path.Join(Repository.Root, "desktop/Tests/Tool/Panels/pressure-meter.csv"));

    public static string Kind(string file) => File.ReadAllText(Path.Join(Repository.Root, "desktop/Tests/Tool/Panels/Kinds", file));

    public static ToolRun Of(string table, params string[] options) => Of(Encoding.UTF8.GetBytes(table), options);

    public static ToolRun Of(byte[] table, params string[] options)
    {
        using var folder = new ScratchFolder();
        string[] chip = options.Contains("--chip") ? [] : ["--chip", "pca85162"];
        ToolRun run = ToolRun.Of(["glass", folder.Write("panel.csv", table), .. chip, .. options]);
        return run with { Error = run.Error.Replace(folder.Root + Path.DirectorySeparatorChar, "") };
    }

    /// <summary>Gives what <c>--ram</c> prints for a PCA85162 whose RAM begins so.</summary>
    public static string Ram(string start) => $"{start}{string.Concat(Enumerable.Repeat(" 00", 16 - start.Split(' ').Length))}\n";

    /// <summary>Gives the end of a report, from the first line of its suggested legend.</summary>
    public static string SuggestedLegend(string report)
    {
        int start = report.IndexOf("# Suggested", StringComparison.Ordinal);
        return start < 0 ? "" : report[start..];
    }

    /// <summary>Gives the legend lines that a report offers under a condition.</summary>
    public static string Choice(string report, string condition) => string.Join('\n', report.Split('\n')
        .SkipWhile(line => !line.TrimStart().StartsWith(condition, StringComparison.Ordinal))
        .Skip(1)
        .TakeWhile(line => line.Contains(" = ", StringComparison.Ordinal)));

    /// <summary>Makes a static glass with the names on S0, S1 and so on.</summary>
    public static string Static(params string[] names) => $"PIN,{string.Join(',', names.Select((_, i) => $"S{i}"))}\nCOM0,{string.Join(',', names)}\n";
}
