using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using nanoFramework.Nxp.Lcd.Desktop.Tests.Checks;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Captures;

/// <summary>The capture files that Fixtures/make.py describes, and a way to decode any text.</summary>
internal static class Fixture
{
    private static readonly string Folder = Path.Join(Repository.Root, "desktop", "Tests", "Tool", "Captures", "Fixtures");

    public static string[] Names { get; } = [.. Directory.GetFiles(Folder, "s*").Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    public static string Text(string name) => File.ReadAllText(Path.Join(Folder, name));

    /// <summary>Gives a small capture of a kind that real boards produce.</summary>
    public static string Case(string name) => File.ReadAllText(Path.Join(Repository.Root, "desktop/Tests/Tool/Decode/Cases", name));

    /// <summary>Decodes a capture, with the options given as on a command line.</summary>
    public static ToolRun Decode(string capture, string options) => Decode(System.Text.Encoding.UTF8.GetBytes(capture), options);

    public static ToolRun Decode(byte[] capture, string options)
    {
        using var folder = new ScratchFolder();
        return ToolRun.Of(["decode", folder.Write("capture.txt", capture), .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
    }

    /// <summary>Gives the frames of a capture's replay page.</summary>
    public static JsonNode[] Frames(string capture, params string[] options)
    {
        using var folder = new ScratchFolder();
        ToolRun.Of(["decode", folder.Write("capture.txt", capture), "--html", folder["page.html"], .. options]);
        Match json = Regex.Match(File.ReadAllText(folder["page.html"]), """(?s)application/json">(.*?)</script>""");
        return [.. JsonNode.Parse(json.Groups[1].Value)["frames"].AsArray()];
    }

    /// <summary>Gives the listed transfers, without their lines and times.</summary>
    public static string[] Transfers(this ToolRun run) =>
        [.. run.Output.Split('\n').Where(line => line.StartsWith("line ", StringComparison.Ordinal)).Select(line => line.Split(": ")[1])];
}
