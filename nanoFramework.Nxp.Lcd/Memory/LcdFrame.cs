using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// The picture being drawn, held in the chip's own byte order. Every driver is a frame, and a cascade is one
    /// wide frame. Drawing never touches the bus.
    /// </summary>
    public abstract class LcdFrame
    {
        /// <summary>The bits of <see cref="Dirty"/>.</summary>
        internal const int BlockCount = 32;

        // Fields, because on the nanoCLR a property read costs a call.
        internal readonly RamLayout Layout;
        internal readonly byte[] Bytes;
        internal readonly int Backplanes;

        /// <summary>A block is 2 to this power bytes: the fewest with which the blocks cover the frame.</summary>
        internal readonly int BlockShift;

        /// <summary>
        /// One bit for each block of bytes drawn on since the last flush: whoever stores to <c>Bytes[i]</c> sets
        /// bit <c>i &gt;&gt; BlockShift</c>. Marking too much is safe, but slower.
        /// </summary>
        internal int Dirty;

        /// <summary>
        /// Set by the glass that drew last, which skips what it knows to be in the frame already.
        /// Whoever else stores to <see cref="Bytes"/> calls this, and the glass forgets what it knew.
        /// </summary>
        internal Action? Overdrawn;

        /// <summary>The content of blinking parts while they are dark, laid out like <see cref="Bytes"/>.</summary>
        internal byte[]? Hidden;

        /// <summary>
        /// How many parts have content in <see cref="Hidden"/>. While there are any, whatever draws over them draws there
        /// too, or they would come back as they were.
        /// </summary>
        internal int DarkParts;

        private readonly ushort[] _segmentBit;
        private readonly ushort[] _backplaneBit;

        internal LcdFrame(RamLayout layout)
        {
            Layout = layout;
            Bytes = new byte[layout.Length];
            while (BlockCount << BlockShift < layout.Length)
            {
                BlockShift++;
            }

            Backplanes = layout.BackplaneBit.Length;
            _segmentBit = layout.SegmentBit;
            _backplaneBit = layout.BackplaneBit;
        }

        /// <summary>Gets the number of segment outputs, over all chips of a cascade.</summary>
        public int SegmentCount => _segmentBit.Length;

        /// <summary>Gets the number of backplanes in the chosen drive mode.</summary>
        public int BackplaneCount => Backplanes;

        /// <summary>Switches one element on or off.</summary>
        /// <param name="segment">Its segment output, from 0.</param>
        /// <param name="backplane">Its backplane, from 0.</param>
        /// <param name="on">Whether it shows.</param>
        /// <exception cref="ArgumentOutOfRangeException">The element lies outside the frame.</exception>
        public void SetPixel(int segment, int backplane, bool on)
        {
            if ((segment | backplane) < 0 || segment >= _segmentBit.Length || backplane >= Backplanes)
            {
                throw Outside(segment, backplane);
            }

            int bit = _segmentBit[segment] + _backplaneBit[backplane];
            int index = bit >> 3;
            int mask = 0x80 >> (bit & 7);
            Bytes[index] = (byte)(on ? Bytes[index] | mask : Bytes[index] & ~mask);
            if (DarkParts > 0)
            {
                Hidden![index] = (byte)(on ? Hidden[index] | mask : Hidden[index] & ~mask);
            }

            Dirty |= 1 << (index >> BlockShift);
            Overdrawn?.Invoke();
        }

        /// <summary>Tells whether an element is on in the frame.</summary>
        /// <param name="segment">Its segment output, from 0.</param>
        /// <param name="backplane">Its backplane, from 0.</param>
        /// <returns>Whether it is on.</returns>
        /// <exception cref="ArgumentOutOfRangeException">The element lies outside the frame.</exception>
        public bool GetPixel(int segment, int backplane)
        {
            if ((segment | backplane) < 0 || segment >= _segmentBit.Length || backplane >= Backplanes)
            {
                throw Outside(segment, backplane);
            }

            int bit = _segmentBit[segment] + _backplaneBit[backplane];
            return (Bytes[bit >> 3] & (0x80 >> (bit & 7))) != 0;
        }

        /// <summary>Switches every element off.</summary>
        public void Clear()
        {
            Array.Clear(Bytes, 0, Bytes.Length);
            Dirty = -1;
            Overdrawn?.Invoke();
            if (DarkParts > 0)
            {
                Array.Clear(Hidden!, 0, Bytes.Length);
            }
        }

        private Exception Outside(int segment, int backplane) => new ArgumentOutOfRangeException(
            segment < 0 || segment >= SegmentCount ? nameof(segment) : nameof(backplane),
            $"S{segment}/BP{backplane} is outside the {SegmentCount} x {BackplaneCount} frame.");
    }
}
