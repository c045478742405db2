using System.Net;
using System.Net.Sockets;
using System.Text;
using nanoFramework.Nxp.Lcd.Tool;
using nanoFramework.Nxp.Lcd.Tool.Files;
using nanoFramework.Nxp.Lcd.Tool.Html;
using nanoFramework.Nxp.Lcd.Tool.Pictures;
using nanoFramework.Nxp.Lcd.Tool.PinTables;
using PuppeteerSharp;
using Sdcb.SimdCodecs.Abstractions;
using Sdcb.SimdCodecs.Png;
using Xunit;
using static nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Art.ArtRun;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Art;

/// <summary>What Chromium makes of a user's drawing.</summary>
public sealed class ArtBrowserTests : BrowserTest
{
    private static readonly string Table = GlassRun.Static("PLAY", "OIL", "ICE");

    [Fact]
    public async Task TheDrawingKeepsItsColoursAndLeavesThePageAlone()
    {
        // Four stripes: an element that is off, its clone, a lit element, and background.
        const string Content = """
            <style><![CDATA[:root { --ink: #0f0 } g > .e { fill: var(--ink) } .bus { fill: #00f } h1 { display: none }]]></style>
            <rect width="100" height="100" fill="#000"/>
            <rect id="play" width="25" height="100" style="fill:#f00;opacity:1"/>
            <use inkscape:label="oil" xlink:href="#play" x="25"/>
            <g><rect id="ice" class="e" x="50" width="25" height="100"/></g>
            <rect id="label" class="bus" x="75" width="25" height="100"/>
            """;

        IPage page = await Browser.OpenFile(WritePage(SvgOf(Content)));

        IElementHandle svg = await page.QuerySelectorAsync("#glass >>> svg");
        byte[] png = await svg.ScreenshotDataAsync();
        using IDecodedImage shot = PngImageDecoder.Decode(png, cancellationToken: TestContext.Current.CancellationToken);
        byte[] rgba = shot.ToRgba8();
        int middleRow = shot.Height / 2 * shot.Width;
        IEnumerable<int> offsets = Enumerable.Range(0, 4).Select(i => 4 * (middleRow + (((2 * i) + 1) * shot.Width / 8)));
        (int R, int G, int B)[] stripes = [.. offsets.Select(at => (rgba[at], rgba[at + 1], rgba[at + 2]))];
        Assert.InRange(stripes[0].R, 5, 40);
        Assert.True(stripes[1] is { R: > 220, G: < 30, B: < 30 }, $"{stripes[1]}");
        Assert.True(stripes[2] is { R: < 30, G: > 220, B: < 30 }, $"{stripes[2]}");
        Assert.True(stripes[3] is { R: < 30, G: < 30, B: > 220 }, $"{stripes[3]}");
        Assert.True(await (await page.QuerySelectorAsync("h1")).IsVisibleAsync());
        Assert.Equal("step", await page.EvaluateExpressionAsync<string>("document.querySelector('#label').textContent"));
    }

    [Fact]
    public async Task ADrawingRunsNothingAndFetchesNothing()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        string site = $"http://{server.LocalEndpoint}";
        string drawing = $$"""
            <?xml-stylesheet href="{{site}}/sheet"?>
            <!DOCTYPE svg SYSTEM "{{site}}/dtd" [<!ENTITY far SYSTEM "{{site}}/entity">]>
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" onload="throw Error('it ran')" ONLOAD="throw Error('it ran')">
            <style>@import "{{site}}/import"; @font-face { font-family: far; src: url({{site}}/font) }</style>
            <style>svg { background: \75 r\l({{site}}/escaped) } text { cursor: image-set("{{site}}/cursor" 1x), auto }</style>
            <script>throw Error('it ran')</script>
            <image href="{{site}}/image" width="9" height="9"/><image HREF="{{site}}/capitals" width="9" height="9"/>
            <image width="9" height="9"><set attributeName="href" to="{{site}}/set"/></image>
            <foreignObject width="9" height="9"><img xmlns="http://www.w3.org/1999/xhtml" src="{{site}}/html"/></foreignObject>
            <text id="oil" y="5" font-family="far" mask="url('{{site}}/mask')">oil</text>
            </svg>
            """;
        string lit = Folder.Write("lit.svg", Of(Table, drawing.Replace(">oil<", ">&far;<")).Svg);
        string replay = WritePage(drawing);

        await Browser.OpenFile(lit);
        await Browser.OpenFile(replay);

        Assert.Empty(Browser.Complaints);
        Assert.False(server.Pending());

        // As it was written, the same drawing does both.
        server.Stop();
        await Browser.OpenFile(Folder.Write("raw.svg", drawing));
        Assert.Contains(Browser.Complaints, complaint => complaint.Contains("it ran"));
        Assert.Contains($"{site}/escaped", Browser.Complaints);
    }

    // The first element is off, and the others are lit.
    private string WritePage(string drawing)
    {
        GlassMap glass = GlassMap.Read(new TextFile("panel.csv", Table, Encoding.UTF8), legend: null, Chip.Pca85162);
        var replay = new ReplayPage("Title", Artwork.For(Folder.Write("mine.svg", drawing), glass));
        replay.Add(new("step", new Picture(3, 1, (segment, _) => segment > 0), []));
        replay.Write(PageFile, new([], []));
        return PageFile;
    }
}
