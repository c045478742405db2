using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Decode;

namespace nanoFramework.Nxp.Lcd.Tool;

// Every chip that --chip takes.
internal sealed partial record Chip
{
    public static readonly Chip Pca9620 = new()
    {
        Name = "pca9620",
        Driver = DriverClass.Of<Pca9620, Pca9620Settings>((bus, settings) => new(bus, settings)),
        CreateModel = (address, _) => new Pca9620Model(address),
        Segments = 60,
        Backplanes = [1, 2, 4, 6, 8],
        Biases = [Bias.OneHalf, Bias.OneThird, Bias.OneQuarter],
        Addresses = (0x38, 0x3B),
        ExternalMillivolts = (2500, 9000),
        HasPump = true,
    };

    public static readonly Chip Pca85162 = new()
    {
        Name = "pca85162",
        Driver = DriverClass.Of<Pca85162, Pca85162Settings>((bus, settings) => new(bus, settings)),
        CreateModel = (address, count) => new Pca85162Model(address, count),
        Segments = 32,
        Backplanes = [1, 2, 3, 4],
        Biases = [Bias.OneHalf, Bias.OneThird],
        Addresses = (0x38, 0x39),
        ExternalMillivolts = (2500, 8000),
        ThirdBiasMillivolts = 3001,
        MostDevices = 8,
    };

    public static readonly Chip Pca8547 = new()
    {
        Name = "pca8547",
        Driver = DriverClass.Of<Pca8547, Pca8547Settings>((bus, settings) => new(bus, settings)),
        CreateModel = (address, _) => new Pca8547Model(address),
        Segments = 44,
        Backplanes = [1, 2, 4],
        Biases = [Bias.OneHalf, Bias.OneThird, Bias.OneQuarter],
        Addresses = (0x38, 0x39),
        ExternalMillivolts = (2500, 9000),
        HasPump = true,
        SpiHertz = Lcd.Pca8547.MaxSpiClockHertz,
    };

    public static readonly Chip Pca8530 = new()
    {
        Name = "pca8530",
        Driver = DriverClass.Of<Pca8530, Pca8530Settings>((bus, settings) => new(bus, settings)),
        CreateModel = (address, count) => new Pca8530Model(address, count),
        Segments = 102,
        Backplanes = [1, 2, 4],
        Biases = [Bias.OneHalf, Bias.OneThird],
        Addresses = (0x38, 0x3B),
        ExternalMillivolts = (4000, 12_000),
        HasPump = true,
        MostDevices = 4,
        SpiHertz = Lcd.Pca8530.MaxSpiClockHertz,
        ReadStatus = ChipStatus.OfPca8530,
    };

    public static readonly Chip Pca8539 = new()
    {
        Name = "pca8539",
        Driver = DriverClass.Of<Pca8539, Pca8539Settings>((bus, settings) => new(bus, settings)),
        CreateModel = (address, _) => new Pca8539Model(address),
        Segments = 100,
        Backplanes = [12, 18],
        Biases = [Bias.OneQuarter],
        Addresses = (0x3A, 0x3B),
        ExternalMillivolts = (4000, 16_000),
        HasPump = true,
        SpiHertz = Lcd.Pca8539.MaxSpiClockHertz,
        ReadStatus = ChipStatus.OfPca8539,
    };

    private static readonly Chip Pcf85176 = Pca85162 with
    {
        Name = "pcf85176",
        Driver = DriverClass.Of<Pcf85176, Pcf85176Settings>((bus, settings) => new(bus, settings)),
        CreateModel = (address, count) => new Pcf85176Model(address, count),
        Segments = 40,
        ExternalMillivolts = (2500, 6500),
    };

    private static readonly Chip Pcf8576 = Pca85162 with
    {
        Name = "pcf8576",
        Driver = DriverClass.Of<Pcf8576, Pcf8576Settings>((bus, settings) => new(bus, settings)),
        CreateModel = (address, count) => new Pcf8576Model(address, count),
        Segments = 40,
        ExternalMillivolts = (2000, 9000),
        ThirdBiasMillivolts = 3000,
        IsVlcdBelowVdd = true,
    };

    private static readonly Chip Pcf8562 = Pca85162 with
    {
        Name = "pcf8562",
        Driver = DriverClass.Of<Pcf8562, Pcf8562Settings>((bus, settings) => new(bus, settings)),
        CreateModel = (address, count) => new Pcf8562Model(address, count),
        Segments = 32,
        ExternalMillivolts = (2500, 6500),
    };

    private static readonly Chip Pcf8566 = Pca85162 with
    {
        Name = "pcf8566",
        Driver = DriverClass.Of<Pcf8566, Pcf8566Settings>((bus, settings) => new(bus, settings)),
        CreateModel = (address, count) => new Pcf8566Model(address, count),
        Segments = 24,
        ExternalMillivolts = (2500, 6000),
        Addresses = (0x3E, 0x3F),
        IsVlcdBelowVdd = true,
    };

    public static readonly IReadOnlyList<Chip> All =
    [
        Pca9620,
        Pca85162,
        Pca8547,
        Pca8530,
        Pca8539,
        Pcf85176,
        Pcf85176 with { Name = "pca85176", ExternalMillivolts = (2500, 8000) },
        Pcf85176 with { Name = "pcf8576d" },
        Pcf8576,
        Pcf8576 with { Name = "pcf8576c", ExternalMillivolts = (2000, 6000) },
        Pca85162 with { Name = "pcf85162", ExternalMillivolts = (2500, 6500) },
        Pcf8562,
        Pcf8566,
    ];
}
