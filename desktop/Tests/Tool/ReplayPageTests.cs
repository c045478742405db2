using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Html;
using nanoFramework.Nxp.Lcd.Tool.Pictures;
using PuppeteerSharp;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool;

public sealed class ReplayPageTests : BrowserTest
{
    private const string Lit = "[...document.querySelector('#glass').shadowRoot.querySelectorAll('[data-s]:not(.unlit)')]";
    private const string LitCount = $"{Lit}.length";

    [Fact]
    public async Task TheDriveReplaysByKeyboardAndFitsAPhone()
    {
        ToolRun.Of("demo", "--html", PageFile);
        IPage page = await Browser.OpenFile(PageFile);

        // The units of 88 km/h.
        Assert.Equal(7, await page.EvaluateExpressionAsync<int>($"{Lit}.filter(e => /^3[A-G] /.test(e.textContent)).length"));
        await Press(page, "Tab", "Tab", "Home");
        Assert.Equal("0.1 s", await Text(page, "#label"));
        Assert.Contains("38 W 00 3A", await Text(page, "#transfers"));
        Assert.Contains("initialize", await Text(page, "#transfers"), StringComparison.OrdinalIgnoreCase);

        await Press(page, "Space");
        await page.WaitForExpressionAsync("slider.valueAsNumber > 2");
        await Press(page, "ArrowRight");
        Assert.Equal("Play", await Text(page, "#play"));

        await page.EvaluateExpressionAsync("slider.value = 168; slider.dispatchEvent(new Event('input'))");
        Assert.Equal(0, await page.EvaluateExpressionAsync<int>(LitCount));
        Assert.Equal("0.00 V", await Text(page, "#volts"));
        Assert.Contains("power", await Text(page, "#blank"));

        await page.SetViewportAsync(new() { Width = 360, Height = 740 });
        Assert.True(await page.EvaluateExpressionAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
        Assert.Empty(Browser.Complaints);
    }

    [Fact]
    public async Task MarkupInNamesStaysText()
    {
        const string Name = "</script><b>{{page.js}} & <!--";
        var replay = new ReplayPage(Name, null);
        replay.Add(new(Name, new Picture(3, 2, (x, y) => x == y), [new(Name, [(TraceKind.BrokenRule, Name)])]) { WhyBlank = Name });
        replay.Write(PageFile, new([], [Name]));

        IPage page = await Browser.OpenFile(PageFile);

        foreach (string place in new[] { "h1", "#label", "#blank", "#notes li", ".transfer code", ".BrokenRule" })
        {
            Assert.Equal(Name, await Text(page, place));
        }

        Assert.Equal(2, await page.EvaluateExpressionAsync<int>(LitCount));
        Assert.Empty(Browser.Complaints);
    }

    [Fact]
    public void ALongRunKeepsItsEndsAndSaysWhatIsLeftOut()
    {
        var replay = new ReplayPage("Long", null);
        var picture = new Picture(60, 8, (_, _) => true);
        for (int i = 0; i < 100_000; i++)
        {
            replay.Add(new($"step {i}.", picture, [new("38 W 00 3A", [])]));
        }

        replay.Write(PageFile, new([], []));

        string html = File.ReadAllText(PageFile);
        Assert.InRange(html.Length, 0, 4_000_000);
        Assert.Matches(@"(?s)steps after \d+ are left out.*step 0\..*step 99999\.", html);
    }

    private static Task<string> Text(IPage page, string selector) => page.EvaluateFunctionAsync<string>("s => document.querySelector(s).textContent", selector);

    private static async Task Press(IPage page, params string[] keys)
    {
        foreach (string key in keys)
        {
            await page.Keyboard.PressAsync(key);
        }
    }
}
