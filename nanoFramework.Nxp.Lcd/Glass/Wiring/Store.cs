namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// One masked write to a byte of the frame, packed in an <c>int</c>. A part is a list of stores.
    /// <code>
    /// bits 7-0    the bits of that byte to keep: 0 for the store's elements, 1 for all others
    /// bits 18-8   the index of the byte
    ///
    /// for the strokes of a digit:                  for a point or colon:
    /// bit 19      it is the digit's last store     bits 21-20  the DigitCell marks that light it
    /// bits 30-20  its table in GlyphTables         bits 30-22  the digit that it follows
    /// </code>
    /// So <c>(byte)(value &amp; store)</c> switches the store's elements off, and <c>(byte)(value | ~store)</c> switches them on.
    /// Drawing takes stores apart with these constants, since a call would cost as much as the store itself.
    /// </summary>
    internal static class Store
    {
        internal const int IndexShift = 8;
        internal const int IndexMask = 0x7FF;
        internal const int EndOfDigit = 1 << 19;
        internal const int TableShift = 20;
        internal const int MarksShift = 20;
        internal const int DigitShift = 22;

        /// <summary>Gives the store for some bits of a byte.</summary>
        internal static int Of(int index, int bits) => (index << IndexShift) | (~bits & 0xFF);

        /// <summary>Gives the store for one element, by its position in the <see cref="RamLayout"/>.</summary>
        internal static int At(int position) => Of(position / 8, 0x80 >> (position % 8));
    }
}
