using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool;

public class PictureOfTableTests
{
    // The first bytes that each format's specification gives.
    [Theory]
    [InlineData("89504E470D0A1A0A", "a PNG picture")]
    [InlineData("FFD8FFE000104A464946", "a JPEG picture")]
    [InlineData("424D36100E0000000000", "a BMP picture")]
    [InlineData("255044462D312E37", "a PDF document")]
    [InlineData("474946383961", "a GIF picture")]
    [InlineData("49492A00", "a TIFF picture")]
    [InlineData("524946462410000057454250", "a WebP picture")]
    [InlineData("000000186674797068656963", "a HEIC or AVIF picture")]
    public void ItIsNamedWhateverItsNameAndSize(string start, string kind)
    {
        ToolRun run = GlassRun.Of([.. Convert.FromHexString(start), .. new byte[17 << 20]]);

        Assert.Equal(2, run.ExitCode);
        Assert.StartsWith($"nxplcd: panel.csv: is {kind}, ", run.Error);
    }

    [Fact]
    public void TheGridThatItShowsReadsWithoutACheck()
    {
        string[] lines = GlassRun.Of("%PDF-1.4\n").Error.Split('\n');

        ToolRun run = GlassRun.Of(string.Join('\n', lines.Where(line => line.StartsWith("        "))));

        Assert.Contains("Field Digits: 2 digits", run.Output);
        Assert.DoesNotContain("Check:", run.Output);
    }

    [Theory]
    [InlineData("BMW cluster")]
    [InlineData("GIF8 panel")]
    [InlineData("RIFF meter")]
    public void ATitleIsNoSignature(string title) => Assert.Equal(0, GlassRun.Of($"{title}\n{GlassRun.OneDigit}").ExitCode);
}
