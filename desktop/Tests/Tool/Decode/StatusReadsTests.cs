using nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Captures;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Decode;

/// <summary>The verdict believes the chip's answers, and claims nothing about what the capture doesn't show.</summary>
public class StatusReadsTests
{
    private const string Fine = "At the end, nothing keeps the picture from showing.";

    // It ends with a status read. In PCA8530 Table 12, bits 7 to 4 are display, pump, V_LCD reached and reset.
    private static readonly string Overloaded = Fixture.Case("pump-overloaded.txt").TrimEnd() + "\n";

    [Fact]
    public void APumpThatFallsShortIsTheVerdict()
    {
        string report = Fixture.Decode(Overloaded, "--chip pca8530 --summary").Output;
        Assert.Contains("The chip's status, line 14 and 6 more: V_LCD is not reached.", report);
        Assert.Contains("but the chip's last status, on line 33, says that V_LCD is not reached.", report);
        Assert.DoesNotContain("nothing keeps", report);
        Assert.DoesNotContain("has since ended", report);
    }

    [Theory]
    [InlineData("38 R E4", Fine)]
    [InlineData("38 R E4", "V_LCD is not reached. That has since ended.")]
    [InlineData("38 R F4", Fine)]
    [InlineData("38 R 14", "on line 34, says that it has been reset")]
    [InlineData("38 R 64", "on line 34, says that its display is off")]
    [InlineData("38 R 84", "on line 34, says that its charge pump is off")]
    [InlineData("38 R FF|38 R 00|38 R NACK|38 W 00 1C|38 R E4", "on line 33, says that V_LCD is not reached")]
    [InlineData("38 W 00 38", "blank: the display is disabled. Besides, the chip's last status")]
    [InlineData("38 W 00 38|38 R 44|38 W 00 39", "the pump may only have been slow")]
    [InlineData("38 W 00 3A", "never enabled after the last reset.\n")]
    [InlineData("38 R E4|38 W NACK", Fine)]
    [InlineData("38 R E4|38 W NACK|38 W NACK", "the chip has not answered since line 35")]
    [InlineData("38 R E4|38 W NACK|38 W NACK|38 W 00", Fine)]
    public void TheLastWordCounts(string ending, string verdict) =>
        Assert.Contains(verdict, Fixture.Decode(Overloaded + ending.Replace('|', '\n'), "--chip pca8530 --summary").Output);

    [Theory]
    [InlineData("", "against a bank that the capture never writes, so what it holds is unknown")]
    [InlineData("--power-on", "against a bank that was never written and so holds random elements")]
    public void InMidRunTheOtherBankIsUnknown(string options, string verdict) =>
        Assert.Contains(verdict, Fixture.Decode(Fixture.Case("mid-run-blink.txt"), $"--chip pcf8576 {options}").Output);
}
