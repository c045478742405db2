using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// Finds the runs of bytes to send so that a RAM bank matches the frame. A run goes from one change to another in the
    /// same page, with all that lies between: sending that is usually quicker than searching it and making more transfers.
    /// </summary>
    internal sealed class ChangeFinder
    {
        /// <summary>Pairs of a run's first byte and its length.</summary>
        internal readonly int[] Runs;

        private readonly byte[] _alikeAtLowEnd = Bits.AlikeAtLowEnd;
        private readonly byte[] _drawn;
        private readonly int _blockShift;
        private readonly int _pageLength;
        private readonly int _longGap;
        private int _used;

        internal ChangeFinder(LcdFrame frame, int longGap)
        {
            _drawn = frame.Bytes;
            _blockShift = frame.BlockShift;
            _pageLength = frame.Layout.PageLength;
            _longGap = longGap;
            int mostRuns = (_drawn.Length / longGap) + (_drawn.Length / _pageLength) + 1;
            Runs = new int[2 * mostRuns];
        }

        /// <summary>Fills <see cref="Runs"/>, and gives the number of its entries in use.</summary>
        /// <param name="held">The bank.</param>
        /// <param name="dirty">The blocks that were drawn on, in the form of <see cref="LcdFrame.Dirty"/>.</param>
        internal int Find(byte[] held, int dirty)
        {
            _used = 0;

            // The stretch that is still to be searched. It takes in marked blocks until a long gap of unmarked ones ends it.
            int start = 0;
            int end = 0;
            int position = 0;
            uint marks = (uint)dirty;
            while (marks != 0)
            {
                int blocks = _alikeAtLowEnd[marks & 0xFF];
                int next = position + (blocks << _blockShift);
                if ((marks & 1) != 0)
                {
                    bool isFirstMarked = end == 0;
                    if (isFirstMarked)
                    {
                        start = position;
                    }
                    else if (position - end >= _longGap)
                    {
                        Search(held, start, end);
                        start = position;
                    }

                    end = next;
                }

                marks >>= blocks;
                position = next;
            }

            Search(held, start, end < held.Length ? end : held.Length);
            return _used;
        }

        // Trims a stretch to its changes and makes it a run, unless a page ends in it or its middle is a long gap.
        private void Search(byte[] held, int start, int end)
        {
            int first = FirstChange(held, start, end);
            if (first == end)
            {
                return;
            }

            int pageEnd = first - (first % _pageLength) + _pageLength;
            if (end > pageEnd)
            {
                Search(held, first, pageEnd);
                Search(held, pageEnd, end);
                return;
            }

            int afterLast = AfterLastChange(held, first, end);
            if (afterLast - first > _longGap)
            {
                // Reading a byte takes about as long as sending it, so only the middle is tested. A gap elsewhere is sent along.
                int gapStart = (first + afterLast - _longGap) / 2;
                int gapEnd = gapStart + _longGap;
                if (FirstChange(held, gapStart, gapEnd) == gapEnd)
                {
                    Search(held, first, gapStart);
                    Search(held, gapEnd, afterLast);
                    return;
                }
            }

            Runs[_used] = first;
            Runs[_used + 1] = afterLast - first;
            _used += 2;
        }

        // BitConverter is native code, and compares eight bytes in the time that the second loop takes for three.
        private int FirstChange(byte[] held, int next, int end)
        {
            byte[] drawn = _drawn;
            while (end - next >= 8 && BitConverter.ToInt64(drawn, next) == BitConverter.ToInt64(held, next))
            {
                next += 8;
            }

            while (next < end && drawn[next] == held[next])
            {
                next++;
            }

            return next;
        }

        // The byte at the start must be a change, which ends the second loop.
        private int AfterLastChange(byte[] held, int start, int end)
        {
            byte[] drawn = _drawn;
            while (end - start > 8 && BitConverter.ToInt64(drawn, end - 8) == BitConverter.ToInt64(held, end - 8))
            {
                end -= 8;
            }

            while (drawn[end - 1] == held[end - 1])
            {
                end--;
            }

            return end;
        }
    }
}
