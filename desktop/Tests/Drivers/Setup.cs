using nanoFramework.Nxp.Lcd.Tests;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Drivers;

/// <summary>One way to build a driver: chip, drive mode, bus, cascade size and buffering.</summary>
internal sealed record Setup(int Chip, int Backplanes, bool Spi, int Devices, bool DoubleBuffered)
{
    /// <summary>Gets every combination that the data sheets allow.</summary>
    public static IEnumerable<Setup> All { get; } =
    [
        .. Combine(9620, modes: [1, 2, 4, 6, 8], banked: 4, hasSpi: false, mostDevices: 1),
        .. Combine(8547, modes: [1, 2, 4], banked: 4, hasSpi: true, mostDevices: 1),
        .. new[] { 85162, 85176, 8576, 8562, 8566 }.SelectMany(chip => Combine(chip, modes: [1, 2, 3, 4], banked: 2, hasSpi: false, mostDevices: 8)),
        .. Combine(8530, modes: [1, 2, 4], banked: 2, hasSpi: true, mostDevices: 4),
        .. Combine(8539, modes: [12, 18], banked: 0, hasSpi: true, mostDevices: 1),
    ];

    public string Title => (Chip is 85176 or 8576 or 8562 or 8566 ? "PCF" : "PCA") + Chip;

    public bool IsPcf8576Family => Settings() is Pcf8576FamilySettings;

    public static Setup Named(string name) => All.Single(setup => setup.ToString() == name);

    public LcdSettings Settings()
    {
        LcdSettings settings = Rig.SettingsFor(Chip, Backplanes, Devices, DoubleBuffered);

        // One member of the family is strapped as high as it can be.
        (settings as Pcf8576Settings)?.Subaddress = 8 - Devices;
        return settings;
    }

    public Rig Build() => new(Settings(), Spi);

    public override string ToString() =>
        $"{Title} x{Devices} 1:{Backplanes} {(Spi ? "SPI" : "I2C")}{(DoubleBuffered ? " double-buffered" : string.Empty)}";

    private static IEnumerable<Setup> Combine(int chip, int[] modes, int banked, bool hasSpi, int mostDevices) =>
        from backplanes in modes
        from spi in NoAnd(hasSpi)
        from devices in Enumerable.Range(1, mostDevices)
        from doubleBuffered in NoAnd(backplanes <= banked)
        select new Setup(chip, backplanes, spi, devices, doubleBuffered);

    private static bool[] NoAnd(bool yes) => yes ? [false, true] : [false];
}
