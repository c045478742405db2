using System.Globalization;
using System.Text.RegularExpressions;
using nanoFramework.Nxp.Lcd.Tool;
using nanoFramework.Nxp.Lcd.Tool.Demo;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool;

public class DemoTests
{
    public static TheoryData<string, string> Wirings => new()
    {
        { "pca9620", "i2c" }, { "pca85162", "i2c" }, { "pca8547", "i2c" }, { "pca8547", "spi" },
        { "pca8530", "i2c" }, { "pca8530", "spi" }, { "pca8539", "i2c" }, { "pca8539", "spi" },
    };

    [Theory]
    [MemberData(nameof(Wirings))]
    public void VlcdFollowsTheCurveAndThePictureSurvivesTheBrownOut(string chip, string bus)
    {
        ToolRun run = ToolRun.Of("demo", "--chip", chip, "--bus", bus);

        Assert.Equal(0, run.ExitCode);
        Assert.Matches(@"(?s)Brown-out: the glass is blank.*The picture is back.*Powered down.*bytes per frame", run.Output);
        Assert.EndsWith("\n0 data-sheet rules broken.\n", run.Output);
        double[][] readings = [.. Regex.Matches(run.Output, @"(\S+) V +(\S+) V\n").Select(Numbers)];
        Assert.All(readings, volts => Assert.Equal(volts[1], volts[0], tolerance: 0.06));
        Assert.True(readings[0][0] - readings[^1][0] > 0.9);
    }

    [Theory]
    [MemberData(nameof(Wirings))]
    public void TheCaptureIsInThePlainFormAndDecodesCleanly(string chip, string bus)
    {
        using var folder = new ScratchFolder();

        ToolRun.Of("demo", "--chip", chip, "--bus", bus, "--capture", folder["bus.txt"]);

        string form = bus == "spi" ? "^SPI [WR]( [0-9A-F]{2})+$" : "^3[8A] [WR](( [0-9A-F]{2})+| NACK)$";
        Assert.All(File.ReadAllLines(folder["bus.txt"]), line => Assert.Matches(form, line));
        ToolRun decoded = ToolRun.Of("decode", folder["bus.txt"], "--chip", chip);
        Assert.True(decoded.ExitCode == 0, decoded.Error + decoded.Output[^Math.Min(600, decoded.Output.Length)..]);
    }

    [Theory]
    [InlineData("pca9620")]
    [InlineData("pca85162")]
    [InlineData("pca8547")]
    [InlineData("pca8530")]
    public void TheDriveEndsAtEightyEightOnEverySegmentChip(string chip)
    {
        string[] rows =
        [
            "  ████████  ████████ ",
            "██    ██  ██    ██",
            "████████  ████████",
            "██    ██  ██    ██",
            "████████  ████████  km/h",
        ];

        Assert.Matches(string.Join(@".*\n.*", rows), ToolRun.Of("demo", "--chip", chip).Output);
    }

    [Fact]
    public void WithoutPowerThePictureIsBlankThoughTheApplicationDraws()
    {
        string output = ToolRun.Of("demo", "--frames", "170").Output;

        Assert.All(output.Split('\n').Where(line => line.StartsWith('│')), line => Assert.Matches("^│ +│$", line));
        Assert.Contains("Brown-out", output);
        Assert.DoesNotContain("The picture is back", output);
    }

    [Fact]
    public void ABrokenRuleIsListedAndCounted()
    {
        using var bench = new TestBench(Chip.Pca9620, spi: false);
        var log = new Logbook(bench);

        // A command that the PCA9620 lacks.
        bench.Model.Write([0x00, 0xFF], 0, 2);
        log.Note(bench.Step());

        Assert.Equal([$"Broken rule: {Assert.Single(bench.Model.BrokenRules)}.", "1 data-sheet rule broken."], log.Totals().Skip(1));
    }

    private static double[] Numbers(Match row) =>
        [.. row.Groups.Values.Skip(1).Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))];
}
