using nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Captures;
using nanoFramework.Nxp.Lcd.Tests;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Decode;

/// <summary>The line in which a trace names its chip. It must always read the same.</summary>
public class NamedChipTests
{
    private const string Name = "[lcd1 chip 38 PCF8576 backplanes=1 devices=2 subaddress=3]\n";
    private const string Write = "[lcd1 #40 real 9.000000 38 W E4 08 AB OK]\n";
    private const string OtherDriver = "[lcd1 chip SPI PCA8539 backplanes=18 devices=1 subaddress=0]\n"
        + "[lcd1 #1 real 0.001000 SPI W 00 01 OK]\n";

    [Theory]
    [InlineData(Name + Write, "")]
    [InlineData(Write + Name, "")]
    [InlineData(Name + Write, "--chip pcf8576c")]
    [InlineData(OtherDriver + Name + Write, "--chip pcf8576")]
    [InlineData(OtherDriver + Name + Write, "--address 38")]
    public void ItGivesTheChipTheModeTheCascadeAndTheSubaddress(string log, string options) =>
        Assert.Equal(new(0, "?? ?? ?? ?? ?? ?? AB ?? ?? ??\n", ""), Fixture.Decode(log, $"{options} --ram"));

    [Fact]
    public void TheOptionMayTellWhichChipOfTheDriversItIs() =>
        Assert.Contains("2 to 6 V", Fixture.Decode(Name + Write, "--chip pcf8576c").Output);

    [Theory]
    [InlineData("pca9620")]
    [InlineData("pca8539")]
    public void AWrongChipIsToldFirstAndBreaksNoRule(string wrong)
    {
        List<string> lines = [];
        var rig = new Rig(8547);
        rig.Lcd.Trace = lines.Add;
        rig.Started();

        ToolRun run = Fixture.Decode(string.Join('\n', lines), $"--chip {wrong}");
        string warning = $"--chip says {wrong}, but the trace is from the driver of a PCA8547";
        Assert.Contains(warning, run.Output.Split("\n\n")[0]);
        Assert.Contains(warning, Fixture.Decode(string.Join('\n', lines), $"--chip {wrong} --ram").Error);
        Assert.Equal(0, run.ExitCode);
    }

    [Theory]
    [InlineData(Write, "", "names no chip, so give --chip")]
    [InlineData("38 W C8", "", "names no chip, so give --chip")]
    [InlineData(Name + Write, "--address 39", "names no chip at 0x39")]
    [InlineData(OtherDriver + Name + Write, "", "names a PCA8539 on SPI and a PCF8576 at 0x38. Say which with --address.")]
    [InlineData(Name, "", "nothing is sent to the PCF8576 at 0x38, although its Trace is set")]
    [InlineData("[lcd1 chip 70 PCA9620 backplanes=8 devices=1 subaddress=0]\n"
        + "[lcd1 #1 real 0.001000 70 W 00 OK]", "", "nothing is sent")]
    public void WhatItLeavesOpenIsRefused(string log, string options, string message)
    {
        ToolRun run = Fixture.Decode(log, options);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("PCF8576", "PCF857")]
    [InlineData("backplanes=1", "backplanes=6")]
    [InlineData("devices=2", "devices=0")]
    [InlineData("subaddress=3", "subaddress=7")]
    [InlineData("PCF8576 backplanes=1 devices=2 subaddress=3", "PCA8530 backplanes=1 devices=1 subaddress=3")]
    [InlineData("]", "")]
    public void ADamagedNameIsLeftOut(string part, string damaged)
    {
        string report = Fixture.Decode(Name.Replace(part, damaged, StringComparison.Ordinal) + Write + Name, "").Output;
        Assert.StartsWith("2 x PCF8576 at 0x38, subaddress 3: ", report);
        Assert.Contains("A damaged trace line was left out, at line 1.", report);
    }

    [Fact]
    public void ALaterRunWithOtherWiringIsPointedOut()
    {
        Assert.Contains("names another chip, cascade or subaddress at line 3", Decode("subaddress=3", "subaddress=0"));
        Assert.DoesNotContain("names another", Decode("backplanes=1", "backplanes=4"));

        static string Decode(string before, string after) =>
            Fixture.Decode(Name + Write + Name.Replace(before, after, StringComparison.Ordinal), "").Output;
    }

    // Release 1.2.0 wrote the trace on the nanoCLR, and its nxplcd the report.
    [Fact]
    public void ATraceOfRelease120ReadsAsItDid() => Assert.Equal(
        new(0, Fixture.Case("trace-of-1.2.0.report.txt").ReplaceLineEndings("\n"), ""),
        Fixture.Decode(Fixture.Case("trace-of-1.2.0.txt"), "--chip pca8547"));
}
