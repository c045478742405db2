using System.Net;
using System.Net.NetworkInformation;
using System.Text;
using System.Text.Json.Nodes;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tests;
using nanoFramework.Nxp.Lcd.Tool.Captures;
using nanoFramework.Nxp.Lcd.Tool.Watch;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Watch;

public sealed class WatchTests : IDisposable
{
    private const string Name = "[lcd1 chip 38 PCA85162 backplanes=4 devices=1 subaddress=0]\n";
    private const string Seven = "[lcd1 #1 real 0.001000 38 W C8 E0 00 E0 OK]\n";

    private readonly ScratchFolder _folder = new();
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });

    private string Glass => _folder.Write("glass.csv", "PIN,S0,S1\nCOM0,1A,1E\nCOM1,1B,1F\nCOM2,1C,1G\nCOM3,1D,OIL\n");

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose()
    {
        _client.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData(9620, 0)]
    [InlineData(8530, 0)]
    [InlineData(8547, 2)]
    [InlineData(85162, 0)]
    public async Task RedirectedItEndsWithWhatDecodeSays(int chip, int refusedAtFirst)
    {
        var log = new StringBuilder();
        var rig = new Rig(chip, backplanes: 4);
        rig.Lcd.Trace = line => log.Append(line).Append('\n');
        rig.Model.ScheduleFault(Fault.Refuse, repeat: refusedAtFirst);
        rig.Draw(1);
        rig.Lcd.Start();
        rig.Lcd.PowerDown();
        string[] options = ["--chip", $"pca{chip}", "--glass", Glass];

        using var watch = new RunningWatch(options);
        watch.Input.Write(log);

        ToolRun decoded = ToolRun.Of(["decode", _folder.Write("log.txt", log.ToString()), "--summary", .. options]);
        Assert.Contains("The glass's last picture", decoded.Output);
        Assert.Equal(decoded, await watch.End());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public async Task ItNeedsNoChipAlsoOnJoiningARunningBoard(int missedLines)
    {
        List<string> lines = [];
        var rig = new Rig(new Pcf8576Settings { DriveMode = DriveMode.Multiplex3, DeviceCount = 2, Subaddress = 4 });
        rig.Lcd.Trace = lines.Add;
        rig.Started().Supervise(2);
        string log = string.Join('\n', lines.Skip(missedLines));

        using var watch = new RunningWatch("--glass", Glass);
        watch.Input.Write(log);

        ToolRun decoded = ToolRun.Of("decode", _folder.Write("log.txt", log), "--summary", "--glass", Glass);
        Assert.StartsWith("2 x PCF8576 at 0x38, subaddress 4: ", decoded.Output);
        Assert.Equal(decoded, await watch.End());
    }

    [Fact]
    public async Task AWrongChipIsToldAtOnceAndThePageFollowsTheTrace()
    {
        using var watch = new RunningWatch("--chip", "pca9620", "--glass", Glass, "--browser");
        watch.Input.Write($"{Name}{Seven}[lcd1 #2 real 0.003000 38 W E0 1E 02 OK]\n");
        string address = await watch.Await(@"(?<=--chip says pca9620, but .* PCA85162.*\s+Open )\S+(?= to)");

        JsonNode news = await News(address, each => each["summary"].ToString().Contains("not in the pin table: S31/BP2"));
        Assert.Equal("PCA85162 at 0x38", (string)news["title"]);
    }

    [Theory]
    [InlineData("", 1, "has no trace. If the application has failed")]
    [InlineData(Name, 1, "nothing is sent to the PCA85162 at 0x38, although its Trace is set")]
    [InlineData(Seven, 1, "names no chip, so give --chip")]
    [InlineData("[lcd1 #{0} real 0.001000 38 W C8 OK]\n", 65, "names no chip, so give --chip")]
    public async Task WithoutTheOptionItSaysWhatIsMissing(string line, int count, string message)
    {
        using var watch = new RunningWatch();
        watch.Input.Write(string.Concat(Enumerable.Range(1, count).Select(number => string.Format(null, line, number))));
        ToolRun run = await watch.End();
        Assert.Contains(message, run.Error);
        Assert.Equal(2, run.ExitCode);
    }

    [Fact]
    public async Task ARuleOfPowerOnIsJudgedThoughTheFirstTransferFails()
    {
        using var watch = new RunningWatch("--chip", "pca9620");
        watch.Input.Write("[lcd1 #1 real 0.001000 38 W 00 3A NACK]\n[lcd1 #2 real 0.002000 38 W 00 3A 39 OK]\n");
        ToolRun run = await watch.End();
        Assert.Matches("Broken rule, line 2: .* RAM that was never written", run.Output);
        Assert.Equal(1, run.ExitCode);
    }

    [Theory]
    [InlineData("Hello\n38 W 00 3A\n", "standard input: has no trace. If the application has failed, mend that first.")]
    [InlineData("[lcd1 #1 real 0.001000 3E W C8 OK]", "Is --chip right? That would suit pcf8566.")]
    public async Task WithoutTheChipsTraceItSaysWhatToDo(string input, string message)
    {
        using var watch = new RunningWatch("--chip", "pca9620");
        watch.Input.Write(input);
        ToolRun run = await watch.End();
        Assert.Contains(message, run.Error);
        Assert.Equal(2, run.ExitCode);
    }

    [Fact]
    public async Task AFileIsFollowedAsItGrowsAndWhenItIsWrittenAnew()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs a signal.");
        string log = _folder.Write("log.txt", $"First run, which has the longer log.\n{Seven}");
        using var watch = new RunningWatch(log, "--chip", "pca85162", "--glass", Glass);
        await watch.Await("First run");
        File.AppendAllText(log, "It grows.\n");
        await watch.Await("It grows");
        File.WriteAllText(log, "[lcd1 #1 real 0.002000 38 W E0 00 60 OK]\nAgain.\n");
        await watch.Await("Again");
        watch.Terminate();

        ToolRun run = await watch.End();
        string one = ToolRun.Of("glass", Glass, "--chip", "pca85162", "--text", "1").Output.Split("\n\n")[^1];
        Assert.Contains($"The glass at the end:\n{one}", run.Output);
        Assert.Contains("begins anew", run.Output);
        Assert.Equal(0, run.ExitCode);
    }

    [Fact]
    public async Task ThePageIsServedOnTheLoopbackAddressOnly()
    {
        using var watch = new RunningWatch("--chip", "pca85162", "--browser");
        var address = new Uri(await watch.Address());
        Assert.Contains("<title>PCA85162</title>", await _client.GetStringAsync(address, Cancellation));

        IPEndPoint[] listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();
        Assert.Equal([IPAddress.Loopback], listeners.Where(each => each.Port == address.Port).Select(each => each.Address));

        Assert.Equal(HttpStatusCode.NotFound, (await _client.GetAsync(new Uri(address, "glass.csv"), Cancellation)).StatusCode);
        using var renamed = new HttpRequestMessage(HttpMethod.Get, address);
        renamed.Headers.Host = $"example.invalid:{address.Port}";
        Assert.False((await _client.SendAsync(renamed, Cancellation)).IsSuccessStatusCode);

        using var second = new RunningWatch("--chip", "pca85162", "--port", $"{address.Port}");
        Assert.Contains("Give another --port.", (await second.End()).Error);
    }

    [Fact]
    public async Task ABlinkingDisplayBlinksWhileNothingIsSent()
    {
        using var watch = new RunningWatch("--chip", "pca85162", "--browser");
        string address = await watch.Address();
        watch.Input.Write($"{Seven}[lcd1 #2 real 0.002000 38 W 71 OK]\n");

        JsonNode news = await News(address, each => (int)each["total"] >= 3);
        IEnumerable<bool> isLit = news["frames"].AsArray()
            .Select(frame => Convert.FromBase64String((string)frame["bits"])[0] != 0);
        Assert.Equal([true, false, true], isLit.Take(3));
    }

    [Fact]
    public async Task APictureWithoutThePumpComesWithACondition()
    {
        using var watch = new RunningWatch("--chip", "pca9620", "--browser");
        string address = await watch.Address();
        watch.Input.Write("[lcd1 #1 real 0.001000 38 W 00 3A OK]\n[lcd1 #2 real 0.002000 38 W 00 39 OK]\n");

        JsonNode news = await News(address, each => each["summary"].ToString().Contains("Broken rule"));
        Assert.Contains("only if the board supplies V_LCD", news["summary"].ToString());
    }

    [Fact]
    public async Task WithAPortAnOpenPageFollowsTheNextRun()
    {
        string address;
        using (var probe = new RunningWatch("--chip", "pca85162", "--browser"))
        {
            address = await probe.Address();
            await probe.End();
        }

        await using var browser = new Browser();
        PuppeteerSharp.IPage page = null;
        foreach (string chip in new[] { "PCA85162", "PCF8576" })
        {
            using var watch = new RunningWatch("--chip", chip, "--port", $"{new Uri(address).Port}");
            await watch.Address();
            watch.Input.Write(Seven);
            page ??= await browser.Open(address);
            await page.WaitForExpressionAsync($"document.title === '{chip} at 0x38'");
            await watch.End();
        }

        Assert.Empty(browser.Complaints);
    }

    [Fact]
    public async Task OfALongTraceOnlyTheEndIsKept()
    {
        const int Frames = 20_000;
        using var watch = new RunningWatch("--chip", "pca85162", "--browser");
        string address = await watch.Address();
        for (int i = 1; i <= Frames; i++)
        {
            watch.Input.WriteLine($"[lcd1 #{i} model {i}.000000 38 W E0 00 {(byte)i:X2} OK]");
        }

        JsonArray kept = (await News(address, each => (int)each["total"] == Frames))["frames"].AsArray();
        Assert.InRange(kept.Count, 1000, Frames / 2);
        Assert.StartsWith($"line {Frames},", (string)kept[^1]["label"]);
    }

    [Fact]
    public void HoweverTheTextIsCutTheApplicationsWordsAndTheTraceComeApart()
    {
        string log = $"  Hello\r\n\r\n10:01 {Seven}Speed? [lcd1 #2 real 0.002000 38 R NACK]\r\e[1mBye\e[0m";
        for (int cut = 0; cut <= log.Length; cut++)
        {
            List<BusEvent> events = [];
            using var output = new StringWriter { NewLine = "\n" };
            var splitter = new LogSplitter(new TraceReader("log", events.Add), output, _ => { });
            splitter.Add(log[..cut]);
            splitter.Add(log[cut..]);
            splitter.End();

            Assert.Equal([3, 4], events.Select(each => each.Line));
            Assert.Equal("  Hello\nSpeed? \nBye\n", output.ToString());
        }
    }

    [Theory]
    [InlineData("Speed [0 to 200]? ", "Speed [0 to 200]? ")]
    [InlineData("Speed? [l", "")]
    [InlineData("[lcd1 #1 real", "")]
    public void AQuestionIsShownBeforeItsLineEnds(string arrived, string shown)
    {
        using var output = new StringWriter();
        var splitter = new LogSplitter(new TraceReader("log", _ => { }), output, _ => { });
        splitter.Add(arrived);
        splitter.Rest();
        Assert.Equal(shown, output.ToString());
    }

    private async Task<JsonNode> News(string address, Func<JsonNode, bool> isAwaited)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (true)
        {
            JsonNode news = JsonNode.Parse(await _client.GetStringAsync($"{address}news?after=0", patience.Token));
            if (isAwaited(news))
            {
                return news;
            }

            await Task.Delay(100, patience.Token);
        }
    }
}
