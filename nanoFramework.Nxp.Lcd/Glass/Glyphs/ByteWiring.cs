namespace nanoFramework.Nxp.Lcd
{
    /// <summary>How the strokes of a digit are wired into one byte of the frame.</summary>
    internal sealed class ByteWiring
    {
        /// <summary>The bits that have a stroke.</summary>
        internal int Bits;

        private readonly SegmentFont _font;

        // The strokes that light each bit, from bit 7 down. Tied strokes share a bit.
        private readonly ushort[] _strokes = new ushort[8];

        internal ByteWiring(SegmentFont font) => _font = font;

        /// <summary>Wires a stroke to the bit so many places below bit 7.</summary>
        /// <returns>Whether it is the first stroke on that bit.</returns>
        internal bool Connect(int place, ushort stroke)
        {
            ushort earlier = _strokes[place];
            _strokes[place] = (ushort)(earlier | stroke);
            Bits |= 0x80 >> place;
            return earlier == 0;
        }

        internal bool IsSameAs(ByteWiring other)
        {
            for (int place = 0; place < 8; place++)
            {
                if (_strokes[place] != other._strokes[place])
                {
                    return false;
                }
            }

            return _font == other._font;
        }

        /// <summary>Gives the bits that each glyph of the font lights.</summary>
        internal byte[] MakeTable()
        {
            ushort[] shapes = _font.Glyphs;
            var table = new byte[shapes.Length];
            for (int place = 0; place < 8; place++)
            {
                int strokes = _strokes[place];
                byte bit = (byte)(0x80 >> place);
                for (int i = 0; strokes != 0 && i < shapes.Length; i++)
                {
                    if ((shapes[i] & strokes) != 0)
                    {
                        table[i] |= bit;
                    }
                }
            }

            return table;
        }

        /// <summary>Gives the bits that a set of <see cref="Segments"/> lights.</summary>
        internal byte BitsOf(int shape)
        {
            int bits = 0;
            foreach (ushort strokes in _strokes)
            {
                bits <<= 1;
                if ((strokes & shape) != 0)
                {
                    bits++;
                }
            }

            return (byte)bits;
        }
    }
}
