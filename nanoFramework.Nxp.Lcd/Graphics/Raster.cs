namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// Writes rectangles of pixels to a frame, a RAM byte at a time. Coordinates are the frame's and already clipped;
    /// right and bottom are exclusive.
    /// </summary>
    internal abstract class Raster
    {
        internal readonly Strip Strip;

        private readonly LcdFrame _frame;

        protected Raster(LcdFrame frame, Strip strip)
        {
            _frame = frame;
            Strip = strip;
        }

        /// <summary>Gives the raster that suits a frame's layout, for drawing left of a column.</summary>
        internal static Raster For(LcdFrame frame, int right) =>
            frame.Layout.PixelsPerByte > 0 ? new RowRaster(frame, right) : new ColumnRaster(frame, right);

        internal void Fill(int left, int top, int right, int bottom, Ink ink)
        {
            Fill(_frame.Bytes, left, top, right, bottom, ink);
            if (_frame.DarkParts > 0)
            {
                Fill(_frame.Hidden!, left, top, right, bottom, ink);
            }

            NoteDrawn(left, top, right, bottom);
        }

        /// <summary>
        /// Copies columns of the <see cref="Strip"/> to the same columns of the frame, with its first row at the top.
        /// </summary>
        internal void CopyStrip(int left, int top, int right, int bottom)
        {
            CopyStrip(_frame.Bytes, left, top, right, bottom);
            if (_frame.DarkParts > 0)
            {
                CopyStrip(_frame.Hidden!, left, top, right, bottom);
            }

            NoteDrawn(left, top, right, bottom);
        }

        /// <summary>Gives a byte with an ink applied to some of its bits.</summary>
        protected static byte Inked(int value, int bits, Ink ink) => ink switch
        {
            Ink.Off => (byte)(value & ~bits),
            Ink.Invert => (byte)(value ^ bits),
            _ => (byte)(value | bits),
        };

        protected abstract void Fill(byte[] bytes, int left, int top, int right, int bottom, Ink ink);

        protected abstract void CopyStrip(byte[] bytes, int left, int top, int right, int bottom);

        /// <summary>
        /// Tells the frame that a rectangle was drawn on. In every layout, its bytes lie between those of two corners.
        /// </summary>
        private void NoteDrawn(int left, int top, int right, int bottom)
        {
            LcdFrame frame = _frame;
            RamLayout layout = frame.Layout;
            int firstBlock = (layout.SegmentBit[left] + layout.BackplaneBit[top]) / 8 >> frame.BlockShift;
            int lastBlock = (layout.SegmentBit[right - 1] + layout.BackplaneBit[bottom - 1]) / 8 >> frame.BlockShift;
            frame.Dirty |= (-1 << firstBlock) & ~(-2 << lastBlock);
            frame.Overdrawn?.Invoke();
        }
    }
}
