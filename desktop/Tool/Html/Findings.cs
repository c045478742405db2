using System.Text.Json;

namespace nanoFramework.Nxp.Lcd.Tool.Html;

/// <summary>What a view says about a whole run, a sentence each.</summary>
/// <param name="Troubles">The broken rules, and all else that is or may be wrong.</param>
/// <param name="Report">What there is to say besides. It may repeat the troubles, which are shown only once.</param>
internal sealed record Findings(IReadOnlyList<string> Troubles, IReadOnlyList<string> Report)
{
    private const int MostLines = 60;

    public static bool IsBrokenRule(string trouble) => trouble.StartsWith("Broken rule", StringComparison.Ordinal);

    /// <summary>Writes them as page.findings.js reads them, cut to a bounded length.</summary>
    public string ToJson() => JsonSerializer.Serialize(new
    {
        warnings = Group([.. Troubles.Where(trouble => !IsBrokenRule(trouble))]),
        rules = Group([.. Troubles.Where(IsBrokenRule)]),
        notes = Group([.. Report.Except(Troubles)]),
    });

    private static object Group(string[] lines) => new
    {
        count = lines.Length,
        lines = FrameJson.Limit(lines, MostLines, more => $"And {more} more.").Select(Printable.Line),
    };
}
