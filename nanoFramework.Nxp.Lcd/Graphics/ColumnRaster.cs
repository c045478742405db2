namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// The raster for a frame whose bytes hold columns of up to eight pixels, the top one highest. In 1:6 a column can
    /// run on into the next byte, so each is written through a window of 16 bits.
    /// </summary>
    internal sealed class ColumnRaster : Raster
    {
        // Multiplying by this gathers bit 0 of each row of a tile into the top byte, the top row highest.
        private const long RowsToColumn = unchecked((long)0x8040201008040201);

        private readonly ushort[] _segmentBit;

        internal ColumnRaster(LcdFrame frame, int right)
            : base(frame, new Strip(Strip.TileWidth, right)) => _segmentBit = frame.Layout.SegmentBit;

        protected override void Fill(byte[] bytes, int left, int top, int right, int bottom, Ink ink)
        {
            int rows = TopBits(bottom - top);
            for (int x = left; x < right; x++)
            {
                int position = _segmentBit[x] + top;
                int index = position / 8;
                int mask = rows >> (position % 8);
                bytes[index] = Inked(bytes[index], mask >> 8, ink);
                if ((mask & 0xFF) != 0)
                {
                    bytes[index + 1] = Inked(bytes[index + 1], mask, ink);
                }
            }
        }

        protected override void CopyStrip(byte[] bytes, int left, int top, int right, int bottom)
        {
            long[] cells = Strip.Cells;
            ushort[] segmentBit = _segmentBit;
            int rows = TopBits(bottom - top);
            for (int x = left; x < right; x++)
            {
                // This column's pixels: first as bit 0 of each row of a tile, then at the top of a window.
                long spread = (cells[Strip.Margin + (x / 8)] >> (7 - (x % 8))) & Strip.EveryRow;
                int column = (int)((spread * RowsToColumn) >> 48) & rows;

                // The window slides down to the column's first bit in the frame.
                int position = segmentBit[x] + top;
                int index = position / 8;
                int mask = rows >> (position % 8);
                int pixels = column >> (position % 8);
                bytes[index] = (byte)((bytes[index] & ~(mask >> 8)) | (pixels >> 8));
                if ((mask & 0xFF) != 0)
                {
                    bytes[index + 1] = (byte)((bytes[index + 1] & ~mask) | pixels);
                }
            }
        }

        // A window with so many bits set, from its top.
        private static int TopBits(int count) => 0xFFFF & ~(0xFFFF >> count);
    }
}
