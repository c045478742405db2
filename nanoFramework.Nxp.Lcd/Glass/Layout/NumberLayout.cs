using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>Lays a number out in a field's cells, or fills them with dashes if it does not fit.</summary>
    internal sealed class NumberLayout
    {
        private const int ZeroCell = GlyphTables.Zero << DigitCell.GlyphShift;

        // Stands for a number that no field can show.
        private const long TooLarge = long.MaxValue;

        private readonly FieldCells _field;

        // The number being laid out: how many figures it has, and how many digits its minus takes, which is 0 or 1.
        private int _figures;
        private int _minusDigits;

        internal NumberLayout(FieldCells field) => _field = field;

        /// <summary>Gives a number in units of its last decimal.</summary>
        internal static double Scale(double value, int decimals)
        {
            double scale = 1;
            for (int i = 0; i < decimals; i++)
            {
                scale *= 10;
            }

            return value * scale;
        }

        /// <summary>Rounds halves away from zero. NaN and the infinities become a number that fits no field.</summary>
        internal static long Round(double value)
        {
            double size = value < 0 ? -value : value;
            if (double.IsNaN(size) || size >= 1e18)
            {
                return TooLarge;
            }

            long rounded = (long)size;
            if (size - rounded >= 0.5)
            {
                rounded++;
            }

            return value < 0 ? -rounded : rounded;
        }

        /// <summary>Gives a number in whole units of its last decimal.</summary>
        internal static long InLastDigits(double value, int decimals) => Round(Scale(value, decimals));

        /// <summary>Tells whether the glass has the point that so many decimals need.</summary>
        internal bool HasPoint(int decimals)
        {
            FieldDigit[] digits = _field.Digits;
            return decimals == 0 || (decimals > 0 && decimals < digits.Length && (digits[decimals].Marks & DigitCell.Point) != 0);
        }

        /// <summary>Lays out a fixed-point number, and tells whether it fits.</summary>
        internal bool LayOutDecimal(long value, int decimals) => LayOut(value, 10, decimals);

        internal void LayOutHex(uint value) => LayOut(value, 16, 0);

        private bool LayOut(long value, int radix, int decimals)
        {
            int leastFigures = decimals + 1;
            if (value != TooLarge && WriteFigures(value, radix, leastFigures))
            {
                if (decimals > 0)
                {
                    _field.Cells[decimals] |= DigitCell.Point;
                }

                if (Place(leastFigures))
                {
                    return true;
                }
            }

            _field.FillWithDashes();
            return false;
        }

        // Writes a number at the right, with zeros in front up to its least length, and tells whether there is room.
        private bool WriteFigures(long value, int radix, int leastFigures)
        {
            FieldCells field = _field;
            int[] cells = field.Cells;
            field.IsSignLit = value < 0 && field.HasSign;
            _minusDigits = value < 0 && !field.HasSign ? 1 : 0;
            Array.Clear(cells, 0, cells.Length);

            int room = cells.Length - _minusDigits;
            int padded = field.LeadingZeros ? room : leastFigures;
            long rest = value < 0 ? -value : value;
            int figures = 0;
            while (figures < room && (rest != 0 || figures < padded))
            {
                int figure = (int)(rest % radix);
                int glyph = figure < 10 ? GlyphTables.Zero + figure : GlyphTables.LetterA + figure - 10;
                cells[figures++] = glyph << DigitCell.GlyphShift;
                rest /= radix;
            }

            _figures = figures;
            return rest == 0 && figures >= leastFigures;
        }

        // Puts the minus in front and aligns the number. Leading zeros go, one by one, until the glass can form the rest.
        private bool Place(int leastFigures)
        {
            int[] cells = _field.Cells;
            while (true)
            {
                if (_minusDigits > 0)
                {
                    cells[_figures] = DigitCell.Dash;
                }

                int length = _figures + _minusDigits;
                if (Align(length))
                {
                    return true;
                }

                if (_figures == leastFigures || cells[_figures - 1] != ZeroCell)
                {
                    return false;
                }

                cells[length - 1] = DigitCell.Blank;
                _figures--;
            }
        }

        // To the left, a number goes only as far as the glass has its point and can form its figures.
        private bool Align(int length)
        {
            FieldCells field = _field;
            int farthest = field.AreNumbersRightAligned ? 0 : field.Cells.Length - length;
            for (int shift = farthest; shift > 0; shift--)
            {
                if (field.Fits(shift, DigitCell.Marks))
                {
                    field.MoveLeft(shift);
                    return true;
                }
            }

            // On the right, the caller has checked the point, and whole digits form any figure.
            return length <= field.WholeDigits || field.Fits(0, marks: 0);
        }
    }
}
