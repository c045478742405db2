using nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Watch;
using nanoFramework.Nxp.Lcd.Tool.Html;
using nanoFramework.Nxp.Lcd.Tool.Pictures;
using PuppeteerSharp;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool;

/// <summary>What the page shows without scrolling, and the scales of its plot.</summary>
public sealed class PageLayoutTests : BrowserTest
{
    // The PCA9620 has no command FF.
    private const string Faulty = """
        [lcd1 #1 real 0.001000 38 W 00 3A OK]
        [lcd1 #2 real 1.000000 38 W 00 39 NACK]
        [lcd1 #3 real 4.000000 38 W 00 FF OK]

        """;

    private const string TallDrawing = """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 40"><rect data-seg="0" data-com="0" width="9" height="9"/></svg>
        """;

    // A box is in sight if it is within the window, and no list has scrolled its corners away.
    private const string IsInSight = """
        selector => {
          const node = document.querySelector(selector);
          const box = node.getBoundingClientRect();
          return [box.top + 2, box.bottom - 2].every(y => document.elementsFromPoint(box.left + box.width / 2, y).includes(node));
        }
        """;

    [Fact]
    public async Task ALiveFaultShowsBesideATallDrawing()
    {
        using var watch = new RunningWatch("--chip", "pca9620", "--art", Folder.Write("tall.svg", TallDrawing));
        IPage page = await Browser.Open(await watch.Address());
        watch.Input.Write(Faulty);
        await page.WaitForExpressionAsync("document.querySelector('header').innerText.includes('1 broken rule')");
        await page.WaitForSelectorAsync("#blank", new() { Visible = true });

        await AssertInSight(page, ".badge.rules", ".badge.blank", "#rules li", "#warnings li", "#blank", "#glass", "#axis");
        Assert.Empty(Browser.Complaints);
    }

    [Fact]
    public async Task DecodeShowsItsFaultsAndItsVerdictAndPlotsOnTime()
    {
        ToolRun.Of("decode", Folder.Write("log.txt", Faulty), "--chip", "pca9620", "--html", PageFile);
        IPage page = await Browser.OpenFile(PageFile);

        await AssertInSight(page, ".badge.rules", "#rules li", "#warnings li", "#notes li");
        Assert.StartsWith("Broken rule, line 3", Assert.Single(await Texts(page, "#rules li")));
        Assert.StartsWith("At the end, the display is blank", (await Texts(page, "#notes li"))[0]);
        Assert.Equal(["1 s", "2 s", "3 s", "4 s"], await Texts(page, "#axis span"));
    }

    [Fact]
    public async Task NoListPushesAnotherOutOfSight()
    {
        string words = string.Join(' ', Enumerable.Repeat("and so on", 20));
        string[] Many(string start) => [.. Enumerable.Range(1, 100).Select(i => $"{start} {i}: {words}")];
        var replay = new ReplayPage("Many", null);
        replay.Add(Frame(0) with { Warning = "V_LCD is not reached" });
        replay.Write(PageFile, new([.. Many("Doubt"), .. Many("Broken rule")], Many("Note")));
        IPage page = await Browser.OpenFile(PageFile);

        await AssertInSight(page, "#warning", "#warnings li", "#rules li", "#notes li", "#bus");
        Assert.Equal(["100 warnings", "100 broken rules"], await Texts(page, ".badge.warnings, .badge.rules"));
    }

    // The cursor stands on the second of four frames.
    [Theory]
    [InlineData(new[] { 0, 1, 2, 10.0 }, 100, "10 s")]
    [InlineData(new[] { 0, 5, 0, 5.0 }, 500, "10 s")]
    [InlineData(new[] { 0, 2, 1e9, 1e9 + 8 }, 200, "10 s")]
    [InlineData(new[] { 0, 0.05, 0.05, 0.05 }, 333, "step 3")]
    public async Task ThePlotRunsOnTimeUnlessTheClockStandsStill(double[] seconds, int cursor, string lastMark)
    {
        var replay = new ReplayPage("Plot", null);
        foreach ((int i, double time) in seconds.Index())
        {
            replay.Add(Frame(time) with { VlcdMillivolts = 5000 - (100 * i), Celsius = 20 });
        }

        replay.Write(PageFile, new([], []));
        IPage page = await Browser.OpenFile(PageFile);
        await page.EvaluateExpressionAsync("seek(1)");

        Assert.Equal(cursor, await page.EvaluateExpressionAsync<int>("Math.round(document.querySelector('#cursor').getBBox().x)"));
        Assert.Equal(lastMark, (await Texts(page, "#axis span"))[^1]);
        Assert.Equal(["5.00 V", "4.70 V", "20 °C"], await Texts(page, ".scale span"));
        Assert.Empty(Browser.Complaints);
    }

    [Fact]
    public async Task ThePlotDrawsNothingAcrossStepsThatAreLeftOut()
    {
        var replay = new ReplayPage("Long", null);
        for (int i = 0; i < 50_000; i++)
        {
            replay.Add(Frame(i) with { VlcdMillivolts = 5000 });
        }

        replay.Write(PageFile, new([], []));
        IPage page = await Browser.OpenFile(PageFile);

        // Of the plot's width of 1000.
        double drawn = await page.EvaluateExpressionAsync<double>("document.querySelector('#plot .volts').getTotalLength()");
        Assert.InRange(drawn, 200, 800);
    }

    private static ReplayFrame Frame(double seconds) => new("step", new Picture(3, 2, (_, _) => true), []) { Seconds = seconds };

    private static Task<string[]> Texts(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string[]>("s => [...document.querySelectorAll(s)].map(node => node.textContent)", selector);

    // A browser's own bars leave about so much of a screen of 1366 x 768.
    private static async Task AssertInSight(IPage page, params string[] selectors)
    {
        await page.SetViewportAsync(new() { Width = 1366, Height = 625 });
        foreach (string selector in selectors)
        {
            Assert.True(await page.EvaluateFunctionAsync<bool>(IsInSight, selector), $"{selector} is out of sight.");
        }
    }
}
