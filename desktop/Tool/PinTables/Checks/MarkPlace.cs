namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

/// <summary>A mark at a digit.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Digit">The digit that it follows, or that a sign or a half digit stands before. With none, it is an icon.</param>
/// <param name="Cells">Its elements.</param>
internal sealed record MarkPlace(MarkKind Kind, int? Digit, IReadOnlyList<NamedElement> Cells)
{
    /// <summary>Gets where it stands, as the rest of a sentence that begins with its name.</summary>
    public string Claim => Kind switch
    {
        _ when Digit is null => "is an icon",
        MarkKind.HalfDigit => $"is a 1 that stands before digit {Digit}",
        MarkKind.Sign => $"is the minus sign before digit {Digit}",
        MarkKind.Point => $"is the point after digit {Digit}",
        _ => $"is the colon after digit {Digit}",
    };
}
