using nanoFramework.Nxp.Lcd.Tool.Vlcd;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Vlcd;

public class ThresholdTests
{
    // PCA9620 Table 27, which holds every row of PCA8547 Table 29 and PCA8530 Table 35, and 1:3 from PCA85162 Table 13.
    [Theory]
    [InlineData(2, Bias.OneHalf, 0.354, 0.791, 2.236, 2.828)]
    [InlineData(2, Bias.OneThird, 0.333, 0.745, 2.236, 3.0)]
    [InlineData(2, Bias.OneQuarter, 0.395, 0.729, 1.845, 2.529)]
    [InlineData(3, Bias.OneThird, 0.333, 0.638, 1.915, 3.0)]
    [InlineData(4, Bias.OneHalf, 0.433, 0.661, 1.527, 2.309)]
    [InlineData(4, Bias.OneThird, 0.333, 0.577, 1.732, 3.0)]
    [InlineData(4, Bias.OneQuarter, 0.331, 0.545, 1.646, 3.024)]
    [InlineData(6, Bias.OneHalf, 0.456, 0.612, 1.341, 2.191)]
    [InlineData(6, Bias.OneThird, 0.333, 0.509, 1.527, 3.0)]
    [InlineData(6, Bias.OneQuarter, 0.306, 0.467, 1.527, 3.266)]
    [InlineData(8, Bias.OneHalf, 0.467, 0.586, 1.254, 2.138)]
    [InlineData(8, Bias.OneThird, 0.333, 0.471, 1.414, 3.0)]
    [InlineData(8, Bias.OneQuarter, 0.293, 0.424, 1.447, 3.411)]
    public void TheEquationsGiveTheDataSheetsTables(int backplanes, Bias bias, double off, double on, double contrast, double vlcdPerOff)
    {
        // The tables cut some figures short, and divide rounded ones for the contrast.
        var drive = new Drive(backplanes, bias);
        Assert.Equal(off, drive.Off, tolerance: 0.001);
        Assert.Equal(on, drive.On, tolerance: 0.001);
        Assert.Equal(contrast, drive.Contrast, tolerance: 0.002);
        Assert.Equal(vlcdPerOff, 1 / drive.Off, tolerance: 0.001);
    }

    [Fact]
    public void StaticDriveIsAllOrNothing() => Assert.Equal((0, 1), (new Drive(1, null).Off, new Drive(1, null).On));

    [Theory]
    [InlineData("pca9620 --vth-off 2", "Best for 1:8: 1/4 bias, V_LCD 6.82 V")]
    [InlineData("pca9620 --vth-off 2 --backplanes 6", "Best for 1:6: 1/3 bias, V_LCD 6.00 V")]
    [InlineData("pca8530 --vth-off 2000mV --backplanes 2", "Best for 1:2: 1/2 bias, V_LCD 5.66 V, contrast ratio 2.236")]
    [InlineData("pca85162 --vth-off 1,1", "Best for 1:4: 1/3 bias, V_LCD 3.30 V, contrast ratio 1.732")]
    [InlineData("pca85162 --vth-off 0.9", "2.5 to 8.00 V, above 3 V at 1/3 bias")]
    [InlineData("pcf8576 --vth-off 0.6", "2 to 9.00 V, at least 3 V at 1/3 bias")]
    [InlineData("pcf8576c --vth-off 3", "2 to 6.00 V")]
    [InlineData("pca8530 --vth-off 3.9 --vdd2 3.3 --load 200", "the pump may sag to 11.37 V, short of 11.70 V")]   // Table 31: 285 µA x 18 kΩ
    [InlineData("pca8530 --vth-off 2 --load 200", "LoadMicroamps = 200,")]
    [InlineData("pca85162 --vth-off 3", "Best for 1:4: 1/2 bias, V_LCD 6.93 V")]
    [InlineData("pca85162 --vth-off 4", "out of range. The PCA85162 takes 2.5 to 8.00 V.")]
    [InlineData("pca8547 --vth-off 1.5 --backplanes 1", "Static drive: V_LCD 4.50 V or more")]
    [InlineData("pca9620 --vth-off 1.9 --vth-on 2.7 --backplanes 1 --glass-limit 5", "V_LCD 5.00 V, the nearest in range to 3 x V_th(off) = 5.70 V")]
    [InlineData("pca9620 --vth-off 1.9 --backplanes 1 --glass-limit 5", "give --vth-on")]
    [InlineData("pca85162 --vth-off 0.7 --backplanes 1", "V_LCD 2.50 V, the nearest in range")]
    [InlineData("pca85162 --vth-off 1.9 --vth-on 2.7 --backplanes 1 --glass-limit 2.6", "that is out of range")]
    [InlineData("pca8547 --vth-off 1.5 --vth-on 2.7", "V_on is 2.60 V, below V_th(on)")]
    [InlineData("pca8547 --vth-off 1.5 --vdd2 5", "makes 5.01 to 9.00 V from a V_DD2 of 5 V, so the board must supply V_LCD")]
    [InlineData("pca8547 --vth-off 2 --glass-limit 5", "Best for 1:4: 1/2 bias")]
    public void TheBestBiasInReachIsRecommended(string arguments, string advice) => Assert.Contains(advice, Run(arguments).Output);

    [Theory]
    [InlineData("pca9620", "--vth-off 2", 8, 6810)]
    [InlineData("pca8547", "--vth-off 1.1", 4, 3300)]
    [InlineData("pca8530", "--vth-off 2 --backplanes 1 --glass-limit 7", 1, 6000)]
    [InlineData("pca9620", "--vth-off 1.9 --vth-on 2.7 --backplanes 1 --glass-limit 5", 1, 4980)]
    [InlineData("pca8539", "--vth-off 3.6", 18, 13_330)]
    [InlineData("pca85162", "--vth-off 1.1 --backplanes 3", 3, 0)]
    public void TheDriverTakesThePrintedSettings(string chip, string arguments, int backplanes, int millivolts)
    {
        using var lcd = Snippet.Driver<LcdDriver>(Run($"{chip} {arguments}").Output, chip);
        Assert.Equal((backplanes, millivolts), (lcd.BackplaneCount, (lcd as ChargePumpDriver)?.VlcdMillivolts ?? 0));
    }

    [Theory]
    [InlineData("pca9620", "Give the maker's curve")]
    [InlineData("pca9620 --vth-off NaN", "--vth-off 'NaN' is not a voltage")]
    [InlineData("pca9620 --vth-off 2 --vth-on 1", "must be above")]
    [InlineData("pca9620 --vth-off 2 --backplanes 3", "drives 1, 2, 4, 6, 8")]
    [InlineData("pca9620 --vth-off 2 --svg plot.svg", "needs a CSV file")]
    [InlineData("pca9620 --vth-off 2 --glass-limit 2", "makes nothing")]
    [InlineData("pca85162 --vth-off 2 --vdd2 3.3", "has no charge pump")]
    [InlineData("pca9620 curve.csv --vth-off 2", "takes no --vth-off")]
    public void OptionsThatMakeNoSenseAreRefused(string arguments, string message)
    {
        ToolRun run = Run(arguments);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    private static ToolRun Run(string arguments) => ToolRun.Of(["vlcd", "--chip", .. arguments.Split(' ')]);
}
