using System.Globalization;
using System.Text.RegularExpressions;

namespace nanoFramework.Nxp.Lcd.Tool.Captures;

/// <summary>What a driver says of itself in <c>[lcd1 chip 38 PCA85162 backplanes=4 devices=1 subaddress=0]</c>.</summary>
/// <param name="Address">The 7-bit I2C address, or <see cref="LcdBus.Spi"/>.</param>
/// <param name="Chip">The chip that its class is named for.</param>
/// <param name="Backplanes">The drive mode.</param>
/// <param name="Devices">The length of the cascade.</param>
/// <param name="Subaddress">The subaddress of the first chip.</param>
internal sealed record TracedChip(int Address, Chip Chip, int Backplanes, int Devices, int Subaddress)
{
    public const string Opening = "[lcd1 chip ";

    private bool IsPossible =>
        Chip.Backplanes.Contains(Backplanes)
        && Devices > 0
        && Subaddress + Devices <= Chip.MostDevices
        && (Subaddress == 0 || !Chip.HasPump);

    /// <summary>Reads such an entry. It gives null for what no driver says, as on a damaged line.</summary>
    public static TracedChip? Parse(Match entry)
    {
        int Number(string name) => int.Parse(entry.Groups[name].ValueSpan, CultureInfo.InvariantCulture);

        if (Chip.All.FirstOrDefault(chip => chip.Title == entry.Groups["name"].Value) is not Chip named)
        {
            return null;
        }

        int address = CaptureFile.Hex(entry.Groups["address"].ValueSpan) ?? LcdBus.Spi;
        var traced = new TracedChip(address, named, Number("backplanes"), Number("devices"), Number("subaddress"));
        return traced.IsPossible ? traced : null;
    }

    /// <summary>Tells whether one model serves both. A model follows a change of drive mode by itself.</summary>
    public bool HasSameWiring(TracedChip other) => this == other with { Backplanes = Backplanes };
}
