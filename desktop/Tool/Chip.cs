using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Decode;

namespace nanoFramework.Nxp.Lcd.Tool;

/// <summary>A chip as the commands know it.</summary>
internal sealed partial record Chip
{
    /// <summary>Gets what <c>--chip</c> takes, in lower case.</summary>
    public required string Name { get; init; }

    public required DriverClass Driver { get; init; }

    /// <summary>Gets what makes a freshly powered model from an I2C address or <see cref="LcdBus.Spi"/>, and a count.</summary>
    public required Func<int, int, ChipModel> CreateModel { get; init; }

    /// <summary>Gets the segment outputs of one device.</summary>
    public required int Segments { get; init; }

    /// <summary>Gets the backplane count of each drive mode, rising.</summary>
    public required int[] Backplanes { get; init; }

    /// <summary>Gets the biases of its multiplexed modes.</summary>
    public required Bias[] Biases { get; init; }

    /// <summary>Gets the I2C addresses that its pins can choose.</summary>
    public required (int First, int Last) Addresses { get; init; }

    /// <summary>Gets its range for a V_LCD that the board supplies, from its static characteristics.</summary>
    public required (int Lowest, int Highest) ExternalMillivolts { get; init; }

    /// <summary>
    /// Gets its lowest V_LCD at 1/3 bias, or 0 if that has no limit of its own (PCA85162 and PCF8576D Table 18, PCF8576 section 10).
    /// </summary>
    public int ThirdBiasMillivolts { get; private init; }

    /// <summary>Gets whether it has a charge pump. All that have none share the PCF8576's commands.</summary>
    public bool HasPump { get; private init; }

    /// <summary>Gets what makes sense of its answer to a status read; null if it has none.</summary>
    public Func<byte[], ChipStatus>? ReadStatus { get; private init; }

    /// <summary>Gets the longest cascade on one address; 1 if the chip doesn't cascade.</summary>
    public int MostDevices { get; private init; } = 1;

    /// <summary>Gets its top SPI clock; 0 if it has no SPI.</summary>
    public int SpiHertz { get; private init; }

    /// <summary>Gets whether the glass sees V_DD minus the voltage of the VLCD pin.</summary>
    public bool IsVlcdBelowVdd { get; private init; }

    /// <summary>Gets the name as the data sheet spells it.</summary>
    public string Title => Name.ToUpperInvariant();

    public bool HasSpi => SpiHertz > 0;

    /// <summary>Gets where on a bus it can be, in words.</summary>
    public string Places => $"at 0x{Addresses.First:X2} to 0x{Addresses.Last:X2}{(HasSpi ? " or on SPI" : "")}";

    /// <summary>Gets <see cref="ThirdBiasMillivolts"/> in words.</summary>
    public string ThirdBiasLimit => ThirdBiasMillivolts > 3000 ? "above 3 V" : "at least 3 V";

    /// <summary>Gets how the board gives the glass its voltage.</summary>
    public string VlcdWiring => IsVlcdBelowVdd ? "between VDD and VLCD, with VLCD the lower" : "between VLCD and VSS";

    /// <summary>Keeps the first chip with each command set, for a suggestion that would otherwise list a whole family.</summary>
    public static IEnumerable<Chip> OnePerCommandSet(IEnumerable<Chip> chips) =>
        chips.DistinctBy(chip => chip.HasPump ? chip : Pca85162);

    public bool CanBeAt(int address) =>
        address == LcdBus.Spi ? HasSpi : address >= Addresses.First && address <= Addresses.Last;

    /// <summary>Counts the devices that a glass of this width needs. It may be more than <see cref="MostDevices"/>.</summary>
    public int DevicesFor(int segments) => Math.Max(1, (segments + Segments - 1) / Segments);

    /// <summary>Creates the real driver. The supply, external by default, counts only where there is a pump.</summary>
    public LcdDriver CreateDriver(LcdBus bus, int backplanes, int devices = 1, LcdSupply? supply = null) =>
        CreateDriver(bus, settings =>
        {
            settings.DriveMode = (DriveMode)backplanes;
            (settings as ChargePumpSettings)?.Supply = supply ?? LcdSupply.External;
            (settings as Pca8530Settings)?.DeviceCount = devices;
            (settings as Pcf8576FamilySettings)?.DeviceCount = devices;
        });

    /// <summary>Creates the real driver from its default settings, as changed by the caller.</summary>
    public LcdDriver CreateDriver(LcdBus bus, Action<LcdSettings> change)
    {
        LcdSettings settings = Driver.CreateSettings();
        change(settings);
        return Driver.Create(bus, settings);
    }

    /// <summary>Refuses a value of --backplanes that is none of its drive modes.</summary>
    public void CheckBackplanes(int? backplanes)
    {
        if (backplanes is int count && !Backplanes.Contains(count))
        {
            throw new BadInputException($"--backplanes: the {Title} drives {string.Join(", ", Backplanes)}.");
        }
    }

    public override string ToString() => Name;
}
