using nanoFramework.Nxp.Lcd.Desktop.Tests.Drivers;
using nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Captures;
using nanoFramework.Nxp.Lcd.Tests;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Decode;

/// <summary>A real driver's trace, after the ordinary mistakes of an application.</summary>
public sealed class ApplicationMistakeTests : IDisposable
{
    private const string Clean = "\n\nNo data-sheet rule is broken.\nAt the end, nothing keeps the picture from showing.\n";

    private readonly List<string> _lines = [];
    private readonly ScratchFolder _folder = new();

    public static TheoryData<string> Setups { get; } =
        [.. Setup.All.Where(setup => setup.Devices <= 2).Select(setup => setup.ToString())];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Setups))]
    public void ALateTraceHasTheWholePictureAfterOneCall(string name)
    {
        Rig rig = Setup.Named(name).Build().Started();
        rig.Lcd.Trace = _lines.Add;
        rig.Lcd.Flush();
        AssertReplayShows(rig, seed: 1);

        rig.Lcd.Trace = null;
        rig.Draw(2);
        rig.Lcd.Flush();
        rig.Lcd.Trace = _lines.Add;
        Assert.Contains(rig.Lcd.Supervise(), new[] { LcdHealth.Healthy, LcdHealth.Unverified });
        AssertReplayShows(rig, seed: 2);
        Assert.Equal(0, rig.Model.BlankCount);
    }

    [Theory]
    [InlineData(9620)]
    [InlineData(8530)]
    [InlineData(8539)]
    public void AStartThatTheTraceMissesBreaksNoRule(int chip)
    {
        var rig = new Rig(chip);
        rig.Lcd.Trace = _lines.Add;
        rig.Started().Lcd.PowerDown();
        rig.Lcd.Trace = null;
        rig.Lcd.Start();
        rig.Lcd.Trace = _lines.Add;
        rig.Lcd.Flush();
        AssertReplayShows(rig, seed: 1);
    }

    [Theory]
    [InlineData(8530)]
    [InlineData(8539)]
    public void ADisplayThatIsOffOnPurposeIsNoFault(int chip)
    {
        Rig rig = new Rig(chip).Started();
        rig.Lcd.SetDisplayEnabled(false);
        rig.Lcd.Trace = _lines.Add;
        rig.Lcd.Supervise();
        Assert.Contains("\n\nNo data-sheet rule is broken.\nAt the end, the display is blank: the display is disabled.", Decode());
    }

    [Fact]
    public void ElementsThatThePinTableLacksAreNamed()
    {
        string glass = _folder.Write("glass.csv", "PIN,S0,S1\nCOM0,OIL,FUEL\nCOM1,ECO,\nCOM2,LEFT,RIGHT\n");
        var rig = new Rig(85162, backplanes: 3);
        rig.Lcd.Trace = _lines.Add;
        rig.Lcd.SetPixel(0, 0, true);
        rig.Lcd.Start();
        Assert.EndsWith(Clean, Decode("--glass", glass));

        rig.Lcd.SetPixel(1, 1, true);
        rig.Lcd.SetPixel(31, 2, true);
        rig.Lcd.Flush();
        rig.Lcd.Dispose();
        Assert.Matches("not in the pin table: S1/BP1, S31/BP2, .* class may be older than the table", Decode("--glass", glass));
    }

    [Fact]
    public void RandomRamIsNotBlamedOnThePinTable()
    {
        _lines.Add("38 W C8");
        string glass = _folder.Write("glass.csv", "PIN,S0\nCOM0,OIL\nCOM1,ECO\nCOM2,LEFT\nCOM3,RIGHT\n");
        Assert.DoesNotContain("pin table", Decode("--chip", "pca85162", "--power-on", "--glass", glass));
    }

    [Theory]
    [InlineData(85162)]
    [InlineData(8539)]
    public void RamThatStaysEmptyLeadsToFlush(int chip)
    {
        var rig = new Rig(chip);
        rig.Lcd.Trace = _lines.Add;
        rig.Lcd.Start();
        rig.Draw(1);
        rig.Lcd.PowerDown();
        Assert.Contains("only with lcd.Flush()", Decode());

        rig.Lcd.Start();
        rig.Lcd.Clear();
        rig.Lcd.Flush();
        Assert.DoesNotContain("Flush", Decode());
    }

    private void AssertReplayShows(Rig rig, int seed)
    {
        rig.AssertShows(seed);
        Assert.EndsWith(Clean, Decode());

        int segments = rig.Lcd.SegmentCount;
        byte[] bits = Convert.FromBase64String((string)Fixture.Frames(string.Join('\n', _lines))[^1]["bits"]);
        IEnumerable<int> elements = Enumerable.Range(0, segments * rig.Lcd.BackplaneCount);
        Assert.Equal(
            elements.Where(i => Rig.IsInPicture(seed, i % segments, i / segments)),
            elements.Where(i => (bits[i / 8] & (1 << (i % 8))) != 0));
    }

    private string Decode(params string[] options) =>
        ToolRun.Of(["decode", _folder.Write("log.txt", string.Join('\n', _lines)), "--summary", .. options]).Output;
}
