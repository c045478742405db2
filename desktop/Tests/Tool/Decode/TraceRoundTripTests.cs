using System.Text.Json.Nodes;
using nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Captures;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tests;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Decode;

/// <summary>What a driver traces, decode must find again.</summary>
public class TraceRoundTripTests
{
    private readonly List<string> _lines = [];

    [Theory]
    [InlineData(9620, false, 1)]
    [InlineData(85162, false, 2)]
    [InlineData(8576, false, 1)]
    [InlineData(8547, false, 1)]
    [InlineData(8547, true, 1)]
    [InlineData(8530, false, 2)]
    [InlineData(8530, true, 1)]
    [InlineData(8539, false, 1)]
    [InlineData(8539, true, 1)]
    public void ARunWithFaultsLeavesTheModelsRamAndBreaksNoRule(int chip, bool spi, int devices)
    {
        Rig rig = Traced(new Rig(chip, spi: spi, devices: devices));
        for (int frame = 0; frame < 40; frame++)
        {
            rig.Model.ScheduleFault(frame % 2 == 0 ? Fault.Cut : Fault.StuckBus, repeat: !spi && frame % 3 == 0 ? 1 : 0);
            rig.Draw(frame);
            rig.Lcd.Flush();
            rig.Model.Wait(100);
            if (frame == 10)
            {
                rig.BrownOut();
            }
            else if (frame == 20)
            {
                rig.Lcd.PowerDown();
                rig.Lcd.Start();
            }

            rig.Lcd.Supervise();
        }

        ToolRun report = Decode(rig, "--summary");
        Assert.Contains("No data-sheet rule is broken.\nAt the end, nothing keeps the picture from showing.", report.Output);
        Assert.DoesNotContain("--chip", report.Output);
        Assert.Equal(string.Join(' ', rig.Model.GetRam().Select(value => $"{value:X2}")), Decode(rig, "--ram").Output.Trim());
    }

    [Fact]
    public void TheAccessThatAPca85162MayMissIsNoFinding()
    {
        string report = Decode(Traced(new Rig(85162)), "").Output;
        Assert.Contains("38 W 60 NACK\n    a PCA85162 may miss", report);
        Assert.DoesNotContain("met a NACK", report);
    }

    [Fact]
    public void ABusThatHidesTheModelsTimeBreaksNoRule()
    {
        Rig rig = Traced(new Rig(Rig.SettingsFor(8530), tap: model => new Drivers.WatchedBus(model, _ => { })));
        ToolRun run = Decode(rig, "");
        Assert.Contains("Wait returns early", run.Output);
        Assert.Equal(0, run.ExitCode);
    }

    [Theory]
    [InlineData(8530)]
    [InlineData(8539)]
    public void TheVerdictFollowsTheChipsStatus(int chip)
    {
        Rig rig = Traced(new Rig(chip));
        rig.Draw(1);
        rig.Lcd.Flush();
        rig.Model.LoadMicroamps = 2000;
        rig.Lcd.Supervise();
        Assert.Matches("At the end, the bytes sent would give a picture, but .* V_LCD is not reached", Decode(rig, "").Output);

        rig.Model.LoadMicroamps = 0;
        rig.Lcd.Supervise();
        Assert.Matches("(?s)The chip's status, .*: V_LCD is not reached.*At the end, nothing keeps", Decode(rig, "").Output);
    }

    [Fact]
    public void TheVerdictKnowsThatTheChipHasFallenSilent()
    {
        Rig rig = Traced(new Rig(9620));
        int line = _lines.Count + 1;
        rig.Model.Powered = false;
        rig.Toggle(0, 0);
        Assert.Throws<LcdException>(rig.Lcd.Flush);
        Assert.Contains($"the chip has not answered since line {line}.", Decode(rig, "").Output);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(1)]
    [InlineData(0)]
    public void AStepOfThePageIsAFrame(int milliseconds)
    {
        Rig rig = Traced(new Rig(9620));
        rig.Model.Wait(100);
        for (int frame = 0; frame < 5; frame++)
        {
            // They are too far apart to share a transfer.
            rig.Toggle(0, 0);
            rig.Toggle(50, 0);
            rig.Lcd.Flush();
            rig.Model.Wait(milliseconds);
        }

        Assert.All(Frames(rig).TakeLast(5), frame => Assert.Equal(2, frame["transfers"].AsArray().Count));
    }

    [Fact]
    public void OnABoardTheTimeToPrintALineIsNoPause()
    {
        _lines.AddRange(
        [
            "[lcd1 #1 real 1.000000 38 W C8 E0 00 01 00 00 00 00 00 00 00 OK]",
            "[lcd1 #2 real 1.009000 38 W E0 1E 01 OK]",
            "[lcd1 #3 real 1.033000 38 W E0 04 01 OK]",
        ]);
        Assert.Equal([2, 1], Frames(new Rig(85162)).Select(frame => frame["transfers"].AsArray().Count));
    }

    [Fact]
    public void VlcdFollowsTheTemperatureThatTheChipReports()
    {
        // PCA9620 equation 13: TD = 0x22 with MB = -0.5 gives +450 mV. The second line sets the slope and starts the pump.
        _lines.AddRange(
        [
            "[lcd1 #1 real 0.010000 38 W 00 3A OK]",
            "[lcd1 #2 real 0.020000 38 W 00 23 CB C2 44 52 OK]",
            "[lcd1 #3 real 1.000000 38 R 22 OK]",
            "[lcd1 #4 real 3.000000 38 R 22 OK]",
        ]);
        JsonNode[] frames = Frames(new Rig(9620));
        Assert.Equal(-8.125, (double)frames[^1]["celsius"]);
        Assert.Equal(0.45, (double)frames[^1]["volts"] - (double)frames[1]["volts"], precision: 3);
    }

    private Rig Traced(Rig rig)
    {
        rig.Lcd.Trace = _lines.Add;
        return rig.Started();
    }

    private ToolRun Decode(Rig rig, string options) =>
        Fixture.Decode(string.Join('\n', _lines), $"--chip {rig.Lcd.GetType().Name} {options}");

    private JsonNode[] Frames(Rig rig) => Fixture.Frames(string.Join('\n', _lines), "--chip", rig.Lcd.GetType().Name);
}
