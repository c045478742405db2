using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// Dot-matrix drawing on a frame: x runs along the segments and y down the backplanes. Whatever lies outside the
    /// canvas is clipped. Drawing changes the frame only; the driver's <c>Flush</c> sends it.
    /// </summary>
    public sealed partial class LcdCanvas
    {
        private readonly LcdFrame _frame;
        private readonly Raster _raster;
        private readonly int _left;
        private readonly int _top;
        private readonly int _width;
        private readonly int _height;
        private bool _isInverse;

        /// <summary>Creates a canvas over a whole frame.</summary>
        /// <param name="frame">The driver.</param>
        /// <exception cref="ArgumentNullException">The frame is null.</exception>
        public LcdCanvas(LcdFrame frame)
            : this(frame, 0, 0, NotNull(frame).SegmentCount, frame.BackplaneCount)
        {
        }

        /// <summary>Creates a canvas over part of a frame: a window with its own origin and edges.</summary>
        /// <param name="frame">The driver.</param>
        /// <param name="segment">The segment of the window's left column.</param>
        /// <param name="backplane">The backplane of its top row.</param>
        /// <param name="width">Its width.</param>
        /// <param name="height">Its height.</param>
        /// <exception cref="ArgumentException">The frame is null, or the window is empty or not inside it.</exception>
        public LcdCanvas(LcdFrame frame, int segment, int backplane, int width, int height)
        {
            _frame = NotNull(frame);
            _left = Require.InRange(segment, 0, frame.SegmentCount - 1, nameof(segment));
            _top = Require.InRange(backplane, 0, frame.BackplaneCount - 1, nameof(backplane));
            _width = Require.InRange(width, 1, frame.SegmentCount - segment, nameof(width));
            _height = Require.InRange(height, 1, frame.BackplaneCount - backplane, nameof(height));
            _raster = Raster.For(frame, segment + width);
        }

        /// <summary>Gets the width in pixels.</summary>
        public int Width => _width;

        /// <summary>Gets the height in pixels.</summary>
        public int Height => _height;

        /// <summary>
        /// Gets or sets whether text, numbers and bitmaps are drawn with on and off swapped, as for a selected menu line.
        /// Shapes go by their <see cref="Ink"/> alone.
        /// </summary>
        public bool IsInverse
        {
            get => _isInverse;
            set => _isInverse = value;
        }

        /// <summary>Switches every pixel of the canvas off.</summary>
        public void Clear()
        {
            if (_width == _frame.SegmentCount && _height == _frame.BackplaneCount)
            {
                _frame.Clear();
            }
            else
            {
                Fill(0, 0, _width, _height, Ink.Off);
            }
        }

        /// <summary>Draws one pixel.</summary>
        /// <param name="x">Its column.</param>
        /// <param name="y">Its row.</param>
        /// <param name="ink">What to do to it.</param>
        public void DrawPixel(int x, int y, Ink ink = Ink.On)
        {
            if (ink == Ink.Invert)
            {
                Fill(x, y, x + 1L, y + 1L, ink);
            }
            else if (x >= 0 && x < _width && y >= 0 && y < _height)
            {
                _frame.SetPixel(_left + x, _top + y, ink == Ink.On);
            }
        }

        /// <summary>Draws a line, both ends included. It has the same pixels from either end.</summary>
        /// <param name="x0">The column of one end.</param>
        /// <param name="y0">Its row.</param>
        /// <param name="x1">The column of the other end.</param>
        /// <param name="y1">Its row.</param>
        /// <param name="ink">What to do to its pixels.</param>
        public void DrawLine(int x0, int y0, int x1, int y1, Ink ink = Ink.On)
        {
            // Every line is drawn in the rising direction of its longer axis.
            bool isSteep = Distance(y0, y1) > Distance(x0, x1);
            if (isSteep ? y0 > y1 : x0 > x1)
            {
                DrawLine(x1, y1, x0, y0, ink);
            }
            else if (x0 == x1 || y0 == y1)
            {
                Fill(x0, y0, x1 + 1L, y1 + 1L, ink);
            }
            else if (isSteep)
            {
                for (int y = Clamp(y0, _height); y < _height && y <= y1; y++)
                {
                    DrawPixel(Interpolate(y, y0, y1, x0, x1), y, ink);
                }
            }
            else
            {
                for (int x = Clamp(x0, _width); x < _width && x <= x1; x++)
                {
                    DrawPixel(x, Interpolate(x, x0, x1, y0, y1), ink);
                }
            }
        }

        /// <summary>Draws the outline of a rectangle.</summary>
        /// <param name="x">Its left column.</param>
        /// <param name="y">Its top row.</param>
        /// <param name="width">Its width. Below 1 nothing is drawn.</param>
        /// <param name="height">Its height. Below 1 nothing is drawn.</param>
        /// <param name="ink">What to do to its pixels.</param>
        public void DrawRectangle(int x, int y, int width, int height, Ink ink = Ink.On)
        {
            long right = (long)x + width;
            long bottom = (long)y + height;
            if (width <= 2 || height <= 2)
            {
                Fill(x, y, right, bottom, ink);
                return;
            }

            // No corner is drawn twice, which would undo an inversion.
            Fill(x, y, right, y + 1L, ink);
            Fill(x, bottom - 1, right, bottom, ink);
            Fill(x, y + 1L, x + 1L, bottom - 1, ink);
            Fill(right - 1, y + 1L, right, bottom - 1, ink);
        }

        /// <summary>Fills, erases or inverts a rectangle.</summary>
        /// <param name="x">Its left column.</param>
        /// <param name="y">Its top row.</param>
        /// <param name="width">Its width. Below 1 nothing is drawn.</param>
        /// <param name="height">Its height. Below 1 nothing is drawn.</param>
        /// <param name="ink">What to do to its pixels.</param>
        public void FillRectangle(int x, int y, int width, int height, Ink ink = Ink.On) =>
            Fill(x, y, (long)x + width, (long)y + height, ink);

        private static LcdFrame NotNull(LcdFrame frame)
        {
            Require.NotNull(frame, nameof(frame));
            return frame;
        }

        private static int Clamp(long value, int limit)
        {
            if (value < 0)
            {
                return 0;
            }

            return value > limit ? limit : (int)value;
        }

        private static long Distance(long from, long to) => to > from ? to - from : from - to;

        // Maps a place between start and end to the nearest pixel between from and to.
        // The product is unsigned, because that of two distances may need all 64 bits.
        private static int Interpolate(int place, int start, int end, int from, int to)
        {
            ulong run = (ulong)Distance(start, end);
            ulong rise = (ulong)Distance(from, to);
            long offset = (long)((((ulong)Distance(start, place) * rise) + (run / 2)) / run);
            return (int)(to > from ? from + offset : from - offset);
        }

        // Edges are long, so that a sum of two ints cannot wrap round.
        private void Fill(long left, long top, long right, long bottom, Ink ink)
        {
            left = left < 0 ? 0 : left;
            top = top < 0 ? 0 : top;
            right = right > _width ? _width : right;
            bottom = bottom > _height ? _height : bottom;
            if (left < right && top < bottom)
            {
                _raster.Fill(_left + (int)left, _top + (int)top, _left + (int)right, _top + (int)bottom, ink);
            }
        }
    }
}
