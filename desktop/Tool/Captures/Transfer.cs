namespace nanoFramework.Nxp.Lcd.Tool.Captures;

/// <summary>One I2C transfer, from a start to a stop or the next start, or one SPI transfer, under one chip select.</summary>
/// <param name="Line">Where it begins in the capture file.</param>
/// <param name="Seconds">When it began, if the capture tells.</param>
/// <param name="Address">The 7-bit I2C address, <see cref="LcdBus.Spi"/> or <see cref="OtherSpi"/>.</param>
/// <param name="IsRead">Whether the device sent the data.</param>
/// <param name="Data">The bytes after the address or subaddress byte.</param>
internal sealed record Transfer(int Line, double? Seconds, int Address, bool IsRead, byte[] Data)
    : BusEvent(Line, Seconds, Address)
{
    /// <summary>The address of an SPI transfer that the chips ignore for its subaddress byte, which is in its data.</summary>
    public const int OtherSpi = -2;

    /// <summary>Gets the first byte that was not acknowledged: 0 for the address, 1 for the first of the data.</summary>
    public int? Refused { get; init; }

    /// <summary>Gets whether the capture records acknowledges, so that a byte which was not refused is known to be taken.</summary>
    public bool ShowsAcknowledges { get; init; }

    /// <summary>Gets the result in a trace. Unlike <see cref="Refused"/>, it doesn't tell at which byte it failed.</summary>
    public LcdBusStatus Status { get; init; }

    /// <summary>Gets whether the chip is known to have heard its address.</summary>
    public bool ReachesChip => Refused != 0 && Status == LcdBusStatus.Success;

    /// <summary>Gets whether the capture ends before the transfer does.</summary>
    public bool IsCut { get; init; }

    /// <summary>Gets whether this is a read whose bytes the capture lacks, as without MISO. Its data means nothing.</summary>
    public bool LacksAnswer { get; init; }

    /// <summary>Gets whether this is what the nanoFramework firmware sends when an <c>SpiDevice</c> is created.</summary>
    public bool IsSpiDummy => Address == OtherSpi && Data is [0, 0] or [0, 0, 0, 0];

    /// <summary>Tells whether the first byte on SPI is for these chips: bits 6 and 5 are 01 (PCA8530 Table 46).</summary>
    public static bool IsSubaddress(byte first) => (first & 0x60) == 0x20;

    /// <summary>Makes a transfer from the bytes under one chip select. MISO may be empty.</summary>
    public static Transfer OnSpi(int line, double? seconds, ReadOnlySpan<byte> mosi, ReadOnlySpan<byte> miso)
    {
        if (!IsSubaddress(mosi[0]))
        {
            return new(line, seconds, OtherSpi, IsRead: false, mosi.ToArray());
        }

        if (mosi[0] < 0x80)
        {
            return new(line, seconds, LcdBus.Spi, IsRead: false, mosi[1..].ToArray());
        }

        return miso.Length == mosi.Length
            ? new(line, seconds, LcdBus.Spi, IsRead: true, miso[1..].ToArray())
            : new(line, seconds, LcdBus.Spi, IsRead: true, new byte[mosi.Length - 1]) { LacksAnswer = true };
    }

    /// <summary>Gives the transfer in the plain form.</summary>
    public override string ToString()
    {
        byte[] shown = Data[..(Refused ?? Data.Length)];
        string bytes = LacksAnswer ? string.Join(' ', shown.Select(_ => "??")) : BitConverter.ToString(shown).Replace('-', ' ');
        string failure = Status switch
        {
            LcdBusStatus.BusError => " ERROR",
            LcdBusStatus.Success when Refused is null => "",
            _ => " NACK",
        };
        return $"{AddressWord} {(IsRead ? 'R' : 'W')} {bytes}".TrimEnd() + failure;
    }
}
