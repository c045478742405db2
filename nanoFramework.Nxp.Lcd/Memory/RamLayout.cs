namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// The packing tables: where each element lives in a chip's RAM bytes. An element's position, counted in bits
    /// from the MSB of byte 0, is <c>SegmentBit[segment] + BackplaneBit[backplane]</c>.
    /// </summary>
    internal sealed class RamLayout
    {
        internal readonly ushort[] SegmentBit;
        internal readonly ushort[] BackplaneBit;

        private RamLayout(int segments, int backplanes)
        {
            SegmentBit = new ushort[segments];
            BackplaneBit = new ushort[backplanes];
        }

        /// <summary>Gets the number of bytes.</summary>
        internal int Length { get; private set; }

        /// <summary>Gets the bytes that one transfer can reach: one chip of a cascade, or one PCA8539 bank.</summary>
        internal int PageLength { get; private set; }

        /// <summary>
        /// Gets how many neighbouring pixels of a row share a byte, in its low bits with the leftmost highest.
        /// It is 0 where the bytes hold columns.
        /// </summary>
        internal int PixelsPerByte { get; private set; }

        /// <summary>The segment chips: bits fill a column from backplane 0 up, then the next column.</summary>
        internal static RamLayout Columns(int segmentsPerDevice, int backplanes, int deviceCount)
        {
            // 1:3 has no one wire order, since its bytes overlap (PCA85162 section 6.6.4). It is kept like 1:4.
            int columnBits = backplanes == 3 ? 4 : backplanes;
            int pageLength = ((segmentsPerDevice * columnBits) + 7) / 8;
            var layout = new RamLayout(segmentsPerDevice * deviceCount, backplanes)
            {
                Length = pageLength * deviceCount,
                PageLength = pageLength,
            };

            for (int segment = 0; segment < layout.SegmentBit.Length; segment++)
            {
                int device = segment / segmentsPerDevice;
                int column = segment % segmentsPerDevice;
                layout.SegmentBit[segment] = (ushort)((device * pageLength * 8) + (column * columnBits));
            }

            for (int backplane = 0; backplane < backplanes; backplane++)
            {
                layout.BackplaneBit[backplane] = (ushort)backplane;
            }

            return layout;
        }

        /// <summary>The PCA8539: each row is 20 bytes of five pixels, bit 4 leftmost (PCA8539 Table 31).</summary>
        internal static RamLayout Cells(int backplanes)
        {
            const int RowLength = 20;
            const int CellWidth = 5;
            const int UnusedBits = 8 - CellWidth;
            const int BankLength = 128;

            var layout = new RamLayout(RowLength * CellWidth, backplanes)
            {
                Length = RowLength * backplanes,
                PageLength = BankLength,
                PixelsPerByte = CellWidth,
            };

            for (int segment = 0; segment < layout.SegmentBit.Length; segment++)
            {
                layout.SegmentBit[segment] = (ushort)((segment / CellWidth * 8) + UnusedBits + (segment % CellWidth));
            }

            for (int backplane = 0; backplane < backplanes; backplane++)
            {
                layout.BackplaneBit[backplane] = (ushort)(backplane * RowLength * 8);
            }

            return layout;
        }
    }
}
