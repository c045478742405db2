using nanoFramework.Nxp.Lcd.Tool.Captures;
using nanoFramework.Nxp.Lcd.Tool.Pictures;
using nanoFramework.Nxp.Lcd.Tool.PinTables;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>What the user and a trace say of the board. What is null is left to the traffic.</summary>
/// <param name="Chip">The chip.</param>
internal sealed record Circuit(Chip Chip)
{
    public GlassMap? Glass { get; init; }

    /// <summary>Gets the user's drawing, or else the plain layout of the glass.</summary>
    public Artwork? Artwork { get; init; }

    /// <summary>Gets the chip's I2C address, or <see cref="LcdBus.Spi"/>.</summary>
    public int? Address { get; init; }

    /// <summary>Gets the length of the cascade, from an option, the glass or a trace.</summary>
    public int? Devices { get; init; }

    /// <summary>Gets the drive mode, from an option or the glass.</summary>
    public int? Backplanes { get; init; }

    public bool StartsAtPowerOn { get; init; }

    /// <summary>Gets what the trace says of its driver.</summary>
    public TracedChip? Traced { get; init; }

    /// <summary>Gets the value of <c>--chip</c>, if the trace names another.</summary>
    public Chip? WrongChip { get; init; }

    /// <summary>Gets the drive mode in mid-run, until the capture sets one, or 0 if nothing tells.</summary>
    public int StartingBackplanes => Traced?.Backplanes ?? Backplanes ?? 0;

    /// <summary>Gets the warning of a wrong <c>--chip</c>, if it is wrong.</summary>
    public IEnumerable<string> ChipWarning => WrongChip is null
        ? []
        : [
            $"Warning: --chip says {WrongChip}, but the trace is from the driver of a {Chip.Title}, and is read as that. "
                + $"Leave --chip out, or mend the application if the board has a {WrongChip.Title}.",
        ];

    /// <summary>Gets what the user should check in the options, the pin table and the drawing.</summary>
    public IEnumerable<string> Checks => [.. ChipWarning, .. Glass?.Checks ?? [], .. Artwork?.Checks ?? []];

    /// <summary>Draws a picture on the glass, or as a grid if there is no pin table.</summary>
    public TextCanvas Draw(Picture picture, int? columns = null) =>
        Glass is null ? PlainText.Grid(picture, columns) : PlainText.Of(Glass, picture, columns);

    public Picture BlankPicture() => new(Chip.Segments * (Devices ?? 1), Backplanes ?? Chip.Backplanes[^1], (_, _) => false);

    /// <summary>Tells whether the traffic at an address may be the chip's.</summary>
    public bool MayBeAt(int address) => Chip.CanBeAt(address) && (Address is null || address == Address);
}
