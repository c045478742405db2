namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

/// <summary>What a single cell may be in a field.</summary>
internal enum MarkKind
{
    /// <summary>The 1 that begins a readout.</summary>
    HalfDigit,
    Sign,
    Point,
    Colon,
}
