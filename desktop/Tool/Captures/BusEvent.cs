namespace nanoFramework.Nxp.Lcd.Tool.Captures;

/// <summary>Something that happens to a chip: a transfer or, in a trace, a pin change.</summary>
/// <param name="Line">Where it begins in the capture file.</param>
/// <param name="Seconds">When it began, if the capture tells.</param>
/// <param name="Address">The 7-bit I2C address, <see cref="LcdBus.Spi"/> or <see cref="Transfer.OtherSpi"/>.</param>
internal abstract record BusEvent(int Line, double? Seconds, int Address)
{
    /// <summary>Gets the analyzer or decoder that saw it, where a capture can hold several.</summary>
    public string Bus { get; init; } = "";

    public ClockKind Clock { get; init; }

    /// <summary>Gets whether the trace lacks what came just before: lines were lost, or it begins anew here.</summary>
    public bool FollowsGap { get; init; }

    /// <summary>Gets whether the gap is because the trace was set on a driver in use, which now sends everything again.</summary>
    public bool BeginsLateTrace { get; init; }

    /// <summary>Gets where and when it is, in words.</summary>
    public string Label => Seconds is double seconds ? $"line {Line}, {seconds:0.000000} s" : $"line {Line}";

    protected string AddressWord => Address < 0 ? "SPI" : $"{Address:X2}";
}
