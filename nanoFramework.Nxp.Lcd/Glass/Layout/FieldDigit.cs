namespace nanoFramework.Nxp.Lcd
{
    /// <summary>What one digit of a field is able to show.</summary>
    internal sealed class FieldDigit
    {
        internal readonly SegmentFont Font;

        /// <summary>The <see cref="DigitCell"/> marks that the glass has after this digit.</summary>
        internal readonly int Marks;

        // For each stroke of the font, the strokes that light its element: several if it is tied, none if it is missing.
        // Null if the digit is whole, so that each stroke has an element of its own.
        private readonly ushort[]? _litBy;

        internal FieldDigit(SegmentFont font, int marks, ushort[]? litBy)
        {
            Font = font;
            Marks = marks;
            _litBy = litBy;
        }

        /// <summary>Gets whether no stroke is tied or missing, so that the digit can form any glyph.</summary>
        internal bool IsWhole => _litBy == null;

        /// <summary>Tells whether the strokes that would light for a glyph are exactly the glyph's own.</summary>
        internal bool CanForm(int glyph)
        {
            if (_litBy == null)
            {
                return true;
            }

            int shape = Font.Glyphs[glyph];
            for (int i = 0; i < _litBy.Length; i++)
            {
                bool isWanted = (shape & Font.Strokes[i]) != 0;
                bool isLit = (shape & _litBy[i]) != 0;
                if (isWanted != isLit)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
