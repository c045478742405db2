using System.Net;
using System.Text.RegularExpressions;

namespace nanoFramework.Nxp.Lcd.Tool.Html;

/// <summary>Fills in page.html, with its style sheet and scripts.</summary>
internal static partial class PageTemplate
{
    /// <param name="title">The heading, as text.</param>
    /// <param name="glass">The glass, as HTML.</param>
    /// <param name="replay">What the scripts start from, as JSON.</param>
    public static string Fill(string title, string glass, string replay) =>
        Slot().Replace(Resource.Read("page.html"), slot => slot.Groups[1].Value switch
        {
            "title" => WebUtility.HtmlEncode(Printable.Line(title)),
            "glass" => glass,
            "replay" => replay,
            string file => Resource.Read(file),
        });

    [GeneratedRegex(@"\{\{([a-z.]+)\}\}")]
    private static partial Regex Slot();
}
