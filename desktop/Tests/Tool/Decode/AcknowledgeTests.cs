using nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Captures;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tests;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Decode;

/// <summary>Every chip acknowledges a command, but only the selected one acknowledges data (PCA85162 section 7.7).</summary>
public class AcknowledgeTests
{
    private const string Fine = "nothing keeps the picture from showing";
    private const string Pins = "pins A0 to A2";

    // Four bytes fill a PCA85162 in static mode.
    private const string Static = "[0x70+0xC9+]|";
    private const string Fill = "0x00+0x11+0x22+0x33+0x44+";

    private readonly List<string> _lines = [];

    [Fact]
    public void ALoneChipIsWhereItsDataIsAcknowledged()
    {
        string capture = Fixture.Case("strapped-to-1.txt");
        string report = Fixture.Decode(capture, "--chip pcf8576c").Output;
        Assert.StartsWith("PCF8576C at 0x38, subaddress 1: ", report);
        Assert.Contains(Fine, report);
        Assert.DoesNotMatch("--devices|A0", report);
        Assert.StartsWith("60 C7 ??", Fixture.Decode(capture, "--chip pcf8576c --ram").Output);
    }

    [Theory]
    [InlineData("[lcd1 #1 real 0.001000 38 W C8 E5 00 60 OK]")]
    [InlineData("I2C START BIT|WRITE: 0x70 ACK|WRITE: 0xC8 ACK|WRITE: 0xE5 ACK|WRITE: 0x00 ACK|WRITE: 0x60 ACK|I2C STOP BIT")]
    [InlineData("i2c-1: Address write: 38|i2c-1: ACK|i2c-1: Data write: E5|i2c-1: Data write: 00|i2c-1: Data write: 60|i2c-1: ACK")]
    [InlineData("name,type,ack,address,read,data|I2C,address,true,0x38,false,|I2C,data,true,,,0xE5|I2C,data,true,,,0x00|"
        + "I2C,data,true,,,0x60")]
    [InlineData("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK|0.1,0,0x38,0xE5,Write,ACK|0.1001,0,0x38,0x00,Write,ACK|"
        + "0.1002,0,0x38,0x60,Write,ACK")]
    [InlineData("Time [s],Analyzer Name,Decoded Protocol Result|0.1,I2C,Setup Write to [0x70] + ACK|0.2,I2C,0xE5 + ACK|"
        + "0.3,I2C,0x00 + ACK|0.4,I2C,0x60 + ACK")]
    public void EveryFormatWithAcknowledgesIsEvidence(string capture) =>
        Assert.StartsWith("PCA85162 at 0x38, subaddress 5: ", Decode(capture, "").Output);

    [Theory]
    [InlineData("38 W C8 E1 00 60")]
    [InlineData("I2C>[0x70 0xC8 0xE1 0x00 0x60]")]
    public void BytesThatWereOnlyTypedAreNoEvidence(string capture) =>
        Assert.Contains("the data went to subaddress 1, which no chip has", Decode(capture, "").Output);

    [Theory]
    [InlineData("[0x70+0xE2+0x00+0xAA+]|[0x70+0xE3+0x00+0xBB+]", "", "AA ?? ?? ?? BB ?? ?? ??")]
    [InlineData("[0x70+0x08+0xAA+]|[0x70+0xE1+0x00+0xBB+]", "", "BB AA ?? ??")]
    [InlineData("[0x70+0x08+0xAA+]|[0x70+0xE1+0x00+0xBB+]", "--power-on", "?? AA ?? ?? BB ?? ?? ??")]
    [InlineData("[0x70+" + Fill + "]|[0x70+0xE1+0x00+0xBB+]", "", "11 22 33 44 BB ?? ?? ??")]
    [InlineData("[0x70+" + Fill + "]|[0x70+0x00+0xBB+]", "", "11 22 33 44 BB ?? ?? ??")]
    [InlineData("[0x70+" + Fill + "]|[0x70+0x00+0xBB-]", "", "11 22 33 44")]
    [InlineData("[0x70+0xE0+0x00+0xAA-]|[0x70+0xE1+0x00+0xBB+]", "--devices 2", "?? ?? ?? ?? BB ?? ?? ??")]
    public void TheCascadeIsTheChipsThatAnswer(string capture, string options, string ram) =>
        Assert.Equal($"{ram}\n", Decode(Static + capture, $"{options} --ram").Output);

    [Fact]
    public void AFrameThatIsAcknowledgedIsNotLost() =>
        Assert.DoesNotContain("first frame", Decode($"{Static}[0x70+{Fill}]|[0x70+0x00+0xBB+]", "").Output);

    [Fact]
    public void RefusedDataLeadsToTheSubaddressPins()
    {
        string report = Fixture.Decode(Fixture.Case("data-refused.txt"), "--chip pcf8576c").Output;
        Assert.Contains("no chip has acknowledged the data for subaddress 0 since line 2", report);
        Assert.Contains(Pins, report);
        Assert.DoesNotContain(Fine, report);
    }

    [Theory]
    [InlineData("C8 OK|E0 00 60 NACK", Pins)]
    [InlineData("C8 OK|E0 00 60 NACK|E0 00 60 NACK|E0 00 60 NACK", Pins)]
    [InlineData("C8 OK|E0 00 60 NACK|E0 00 60 OK", Fine)]
    [InlineData("C8 OK|E0 00 60 NACK|E0 00 60 NACK|60 NACK|C0 NACK", "has not answered")]
    [InlineData("E0 00 60 OK|C8 OK|00 70 NACK|E0 00 70 NACK|E0 00 70 NACK", "has not answered since line 3")]
    [InlineData("E0 00 60 OK|C8 OK|00 70 NACK|E0 00 70 NACK|60 OK", "data for subaddress 0 since line 3")]
    [InlineData("E0 00 60 OK|C8 OK|00 70 NACK|E0 00 70 NACK|60 NACK|C8 OK", Fine)]
    [InlineData("CB OK|E0 00 60 NACK|E0 1E 04 NACK|CB OK|E0 00 60 OK|E0 1E 04 NACK", Fine)]
    public void ATraceTellsRefusedDataFromSilence(string writes, string verdict)
    {
        IEnumerable<string> lines = writes.Split('|').Select((write, i) => $"[lcd1 #{i + 1} real 0.00{i}000 38 W {write}]");
        Assert.Contains(verdict, Decode(string.Join('|', lines), "").Output);
    }

    [Fact]
    public void ADriverWithTheWrongSubaddressIsToldOfThePins()
    {
        var rig = new Rig(85162);
        ((Pca85162Model)rig.Model).Subaddress = 1;
        rig.Lcd.Trace = _lines.Add;
        Assert.Throws<LcdException>(rig.Lcd.Start);
        rig.Lcd.Dispose();

        string report = Fixture.Decode(string.Join('\n', _lines), "").Output;
        Assert.Contains(Pins, report);
        Assert.DoesNotContain("Flush", report);
    }

    [Theory]
    [InlineData("[0x70+0xCB+0xE0+0x1E+0x04-]")]
    [InlineData("38 W CB E0 1E 04 NACK")]
    [InlineData("[lcd1 #1 real 0.001000 38 W CB OK]|[lcd1 #2 real 0.002000 38 W E0 1E 04 NACK]")]
    public void TheByteThatRunsOverTheLastChipNeedsNoAcknowledge(string capture)
    {
        // In 1:3 a byte at column 30 has S31/BP2 in bit 2 (PCA85162 section 6.6.4).
        Assert.EndsWith(" 04\n", Decode(capture, "--ram").Output);
        string report = Decode(capture, "--summary").Output;
        Assert.Contains(Fine, report);
        Assert.DoesNotMatch("NACK|--devices|--chip", report);
    }

    [Fact]
    public void ItDoesWhereANextChipShouldTakeIt() =>
        Assert.Contains("data for subaddress 1", Decode("[0x70+0xCB+0xE0+0x1E+0x04-]", "--devices 2").Output);

    private static ToolRun Decode(string capture, string options) =>
        Fixture.Decode(capture.Replace('|', '\n') + "\n", $"--chip pca85162 {options}");
}
