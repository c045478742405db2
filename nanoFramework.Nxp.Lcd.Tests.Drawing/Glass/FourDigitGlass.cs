namespace nanoFramework.Nxp.Lcd.Tests
{
    /// <summary>
    /// An awkward panel: four digits wired right to left from an odd column, so that each shares its RAM bytes with
    /// its neighbours. Digits 1 to 3 have a point, a colon follows digit 2, and the icon shares a byte with digit 4.
    /// </summary>
    internal sealed class FourDigitGlass : LcdGlass
    {
        private readonly LcdFrame _frame;
        private readonly GlassElement[] _first;

        internal FourDigitGlass(LcdFrame frame)
            : this(frame, Digit(At(7, 0), At(7, 1), At(7, 2), At(7, 3), At(8, 0), At(8, 1), At(8, 2), Point(8, 3)))
        {
        }

        private FourDigitGlass(LcdFrame frame, GlassElement[] first)
            : base(frame)
        {
            _frame = frame;
            _first = first;
            Field = AddField(
                "Field",
                first,
                Digit(At(5, 0), At(5, 1), At(5, 2), At(5, 3), At(6, 0), At(6, 1), At(6, 2), Point(6, 3), Colon(20, 1)),
                Digit(At(3, 0), At(3, 1), At(3, 2), At(3, 3), At(4, 0), At(4, 1), At(4, 2), Point(4, 3)),
                Digit(At(1, 0), At(1, 1), At(1, 2), At(1, 3), At(2, 0), At(2, 1), At(2, 2)));
            Bell = AddIcon("Bell", At(2, 3));
            Bar = AddBar("Bar", At(9, 3), At(9, 0), At(12, 2), At(10, 1), At(0, 0));
        }

        internal SegmentField Field { get; }

        internal Icon Bell { get; }

        internal BarGraph Bar { get; }

        internal static FourDigitGlass Create() => new FourDigitGlass(Frames.Segment(DriveMode.Multiplex4));

        /// <summary>Makes the same panel with another first digit, wired within the usual one's elements. A sign is on S21/BP0.</summary>
        internal static FourDigitGlass StartingWith(params GlassElement[] first) => new FourDigitGlass(Frames.Segment(DriveMode.Multiplex4), first);

        /// <summary>Reads the field back from the frame. A shape that is not listed reads as its segments in brackets.</summary>
        internal string Read()
        {
            string[] shapes =
            {
                " ", "0ABCDEF", "1BC", "2ABDEG", "3ABCDG", "4BCFG", "5ACDFG", "6ACDEFG", "7ABC", "8ABCDEFG", "9ABCDFG",
                "-G", "AABCEFG", "bCDEFG", "CADEF", "dBCDEG", "EADEFG", "FAEFG", "HBCEFG", "LDEF", "PABEFG", "°ABFG",
            };
            string text = _frame.GetPixel(21, 0) ? "-" : string.Empty;
            for (int segment = 7; segment > 0; segment -= 2)
            {
                string lit = string.Empty;
                for (int i = 0; i < 7; i++)
                {
                    lit += IsLit(segment, i) ? "ABCDEFG".Substring(i, 1) : string.Empty;
                }

                string character = "[" + lit + "]";
                foreach (string shape in shapes)
                {
                    character = shape.Substring(1) == lit ? shape.Substring(0, 1) : character;
                }

                text += character;
                text += segment > 1 && _frame.GetPixel(segment + 1, 3) ? "." : string.Empty;
                text += segment == 5 && _frame.GetPixel(20, 1) ? ":" : string.Empty;
            }

            return text;
        }

        internal string ReadBar() => Step(9, 3) + Step(9, 0) + Step(12, 2) + Step(10, 1) + Step(0, 0);

        internal bool ReadBell() => _frame.GetPixel(2, 3);

        private bool IsLit(int segment, int stroke)
        {
            int element = segment == 7 ? (int)_first[stroke] : (int)At(segment + (stroke / 4), stroke % 4);
            return element != (int)NoStroke && _frame.GetPixel(element >> 16, (element >> 2) & 3);
        }

        private string Step(int segment, int backplane) => _frame.GetPixel(segment, backplane) ? "#" : ".";
    }
}
