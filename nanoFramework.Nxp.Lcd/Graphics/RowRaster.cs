using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// The raster for a frame whose bytes hold pieces of rows. The strip's cells are as wide as those pieces, so that
    /// each row of a cell is one byte of the frame.
    /// </summary>
    internal sealed class RowRaster : Raster
    {
        // From this many cells on, a native copy fills a row faster than a loop does.
        private const int LeastCellsToCopy = 3;

        private readonly int _cellWidth;
        private readonly int _rowLength;

        // The bits of a byte that are pixels.
        private readonly int _wholeCell;

        private readonly byte[] _rowOff;
        private readonly byte[] _rowOn;

        internal RowRaster(LcdFrame frame, int right)
            : base(frame, new Strip(frame.Layout.PixelsPerByte, right))
        {
            _cellWidth = frame.Layout.PixelsPerByte;
            _rowLength = frame.Bytes.Length / frame.Backplanes;
            _wholeCell = (1 << _cellWidth) - 1;
            _rowOff = new byte[_rowLength];
            _rowOn = new byte[_rowLength];
            for (int i = 0; i < _rowLength; i++)
            {
                _rowOn[i] = (byte)_wholeCell;
            }
        }

        protected override void Fill(byte[] bytes, int left, int top, int right, int bottom, Ink ink)
        {
            int x = left;
            while (x < right)
            {
                int cell = x / _cellWidth;
                int wholeCells = x % _cellWidth == 0 ? (right - x) / _cellWidth : 0;
                if (wholeCells >= LeastCellsToCopy && ink != Ink.Invert)
                {
                    CopySolidRows(bytes, ink == Ink.Off ? _rowOff : _rowOn, cell, wholeCells, top, bottom);
                    x += wholeCells * _cellWidth;
                }
                else
                {
                    FillCell(bytes, cell, BitsBetween(cell, left, right), top, bottom, ink);
                    x = (cell + 1) * _cellWidth;
                }
            }
        }

        protected override void CopyStrip(byte[] bytes, int left, int top, int right, int bottom)
        {
            int first = left / _cellWidth;
            int last = (right - 1) / _cellWidth;
            int row0 = top * _rowLength;
            int height = bottom - top;

            // The cells at the two ends may be covered only in part.
            int head = BitsBetween(first, left, right);
            int tail = BitsBetween(last, left, right);
            if (head != _wholeCell)
            {
                MergeCell(bytes, first, head, row0, height);
                first++;
            }

            if (tail != _wholeCell && last >= first)
            {
                MergeCell(bytes, last, tail, row0, height);
                last--;
            }

            CopyWholeCells(bytes, first, last, row0, height);
        }

        // Gives the bits of a cell's bytes that lie between two columns.
        private int BitsBetween(int cell, int left, int right)
        {
            int cutLeft = left - (cell * _cellWidth);
            int cutRight = ((cell + 1) * _cellWidth) - right;
            int bits = cutLeft > 0 ? _wholeCell >> cutLeft : _wholeCell;
            return cutRight > 0 ? bits & (-1 << cutRight) : bits;
        }

        private void CopySolidRows(byte[] bytes, byte[] row, int cell, int count, int top, int bottom)
        {
            for (int y = top; y < bottom; y++)
            {
                Array.Copy(row, 0, bytes, (y * _rowLength) + cell, count);
            }
        }

        private void FillCell(byte[] bytes, int cell, int bits, int top, int bottom, Ink ink)
        {
            int end = bottom * _rowLength;
            for (int index = (top * _rowLength) + cell; index < end; index += _rowLength)
            {
                bytes[index] = Inked(bytes[index], bits, ink);
            }
        }

        // Copies some bits of one cell. Row0 is the first byte of the top row.
        private void MergeCell(byte[] bytes, int cell, int bits, int row0, int height)
        {
            int rowLength = _rowLength;
            long rows = Strip.Cells[Strip.Margin + cell];
            int end = row0 + (height * rowLength);
            for (int index = row0 + cell; index < end; index += rowLength)
            {
                bytes[index] = (byte)((bytes[index] & ~bits) | ((int)rows & bits));
                rows >>= 8;
            }
        }

        // The rows are written out, from the bottom one up, because a loop over them would cost as much as the stores.
        private void CopyWholeCells(byte[] bytes, int first, int last, int row0, int height)
        {
            long[] cells = Strip.Cells;
            long pixelBits = Strip.EveryRow * _wholeCell;
            int row1 = row0 + _rowLength;
            int row2 = row1 + _rowLength;
            int row3 = row2 + _rowLength;
            int row4 = row3 + _rowLength;
            int row5 = row4 + _rowLength;
            int row6 = row5 + _rowLength;
            int row7 = row6 + _rowLength;
            for (int cell = first; cell <= last; cell++)
            {
                long rows = cells[Strip.Margin + cell] & pixelBits;
                switch (height)
                {
                    case 8:
                        bytes[row7 + cell] = (byte)(rows >> 56);
                        goto case 7;
                    case 7:
                        bytes[row6 + cell] = (byte)(rows >> 48);
                        goto case 6;
                    case 6:
                        bytes[row5 + cell] = (byte)(rows >> 40);
                        goto case 5;
                    case 5:
                        bytes[row4 + cell] = (byte)(rows >> 32);
                        goto case 4;
                    case 4:
                        bytes[row3 + cell] = (byte)(rows >> 24);
                        goto case 3;
                    case 3:
                        bytes[row2 + cell] = (byte)(rows >> 16);
                        goto case 2;
                    case 2:
                        bytes[row1 + cell] = (byte)(rows >> 8);
                        goto case 1;
                    case 1:
                        bytes[row0 + cell] = (byte)rows;
                        break;
                }
            }
        }
    }
}
