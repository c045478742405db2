namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// What one digit of a field is to show, packed in an <c>int</c>. Zero is a blank.
    /// <code>
    /// bits 31-2  the glyph's number, from GlyphTables.Find
    /// bit 1      the colon after the digit is lit
    /// bit 0      the point after the digit is lit
    /// </code>
    /// </summary>
    internal static class DigitCell
    {
        internal const int Blank = 0;
        internal const int Point = 1;
        internal const int Colon = 2;

        /// <summary>Points and colons together are called marks.</summary>
        internal const int Marks = Point | Colon;

        internal const int GlyphShift = 2;

        internal const int Dash = GlyphTables.Minus << GlyphShift;
    }
}
