using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// Finds the runs of bytes to send so that a RAM bank matches the frame. A run goes from the first change in a page to
    /// the last, unless a long gap splits it: sending a short gap is quicker than making another transfer.
    /// </summary>
    internal sealed class ChangeFinder
    {
        /// <summary>Pairs of a run's first byte and its length.</summary>
        internal readonly int[] Runs;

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
                int blocks = Bits.AlikeAtLowEnd[marks & 0xFF];
                int next = position + (blocks << _blockShift);
                if ((marks & 1) != 0)
                {
                    if (start == end)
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

        private void Search(byte[] held, int start, int end)
        {
            start = FirstChange(held, start, end);
            if (start == end)
            {
                return;
            }

            int pageEnd = start - (start % _pageLength) + _pageLength;
            if (end > pageEnd)
            {
                Search(held, start, pageEnd);
                Search(held, pageEnd, end);
                return;
            }

            end = AfterLastChange(held, start, end);
            if (end - start > _longGap)
            {
                // Reading every byte takes about as long as sending it. A look at the middle finds a gap that is most of the run.
                int gapStart = (start + end - _longGap) / 2;
                int gapEnd = gapStart + _longGap;
                if (FirstChange(held, gapStart, gapEnd) == gapEnd)
                {
                    Search(held, start, gapStart);
                    Search(held, gapEnd, end);
                    return;
                }
            }

            Runs[_used] = start;
            Runs[_used + 1] = end - start;
            _used += 2;
        }

        // Two native calls compare eight bytes in the time that the second loop takes for three.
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
