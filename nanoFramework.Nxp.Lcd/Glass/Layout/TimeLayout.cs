using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>Lays a time out in a field's cells, in the place where the glass has the best separators for it.</summary>
    internal sealed class TimeLayout
    {
        private const int Nowhere = -1;

        private readonly FieldCells _field;

        internal TimeLayout(FieldCells field) => _field = field;

        /// <summary>Fills the cells with a time, or with dashes if it does not fit.</summary>
        /// <param name="figures">The time as a number: 905 is 9:05, and 20719 is 2:07:19.</param>
        /// <param name="pairs">How many pairs of figures it has behind a separator: 1 or 2.</param>
        /// <param name="lightSeparators">Whether the separators show. The time takes the same place either way.</param>
        internal void LayOut(int figures, int pairs, bool lightSeparators)
        {
            int shift = FindBestShift(figures, pairs);
            if (shift == Nowhere)
            {
                _field.FillWithDashes();
                return;
            }

            WriteFigures(figures, pairs, shift);
            for (int pair = 1; lightSeparators && pair <= pairs; pair++)
            {
                int digit = shift + (2 * pair);
                _field.Cells[digit] |= SeparatorAfter(digit);
            }
        }

        // Gives how many digits stay empty on the right. The places are tried from right to left, and the one with the most
        // colons wins. In a tie the earlier stays, unless the field is left-aligned.
        private int FindBestShift(int figures, int pairs)
        {
            int places = _field.Cells.Length - (2 * pairs);
            int mostSeparators = 0;
            for (int shift = 0; shift < places; shift++)
            {
                int separators = CountMarks(pairs, shift, DigitCell.Marks);
                mostSeparators = separators > mostSeparators ? separators : mostSeparators;
            }

            if (mostSeparators == 0)
            {
                return CanForm(figures, pairs, 0) ? 0 : Nowhere;
            }

            int bestShift = Nowhere;
            int mostColons = -1;
            for (int shift = 0; shift < places; shift++)
            {
                int colons = CountMarks(pairs, shift, DigitCell.Colon);
                bool isBetter = colons > mostColons || (colons == mostColons && PrefersLeft(hourDigits: places - shift));

                // With fewer separators, or none after the hours, 2:07:19 could read as 207:19.
                bool readsRight = CountMarks(pairs, shift, DigitCell.Marks) == mostSeparators
                    && SeparatorAfter(shift + (2 * pairs)) != 0;
                if (isBetter && readsRight && CanForm(figures, pairs, shift))
                {
                    bestShift = shift;
                    mostColons = colons;
                }
            }

            return bestShift;
        }

        // With leading zeros, a time keeps room for the zero of 09:05.
        private bool PrefersLeft(int hourDigits) =>
            _field.Alignment == FieldAlignment.Left && (hourDigits >= 2 || !_field.LeadingZeros);

        // Counts the pairs that have one of the given marks in front of them.
        private int CountMarks(int pairs, int shift, int marks)
        {
            int count = 0;
            for (int pair = 1; pair <= pairs; pair++)
            {
                if ((_field.Digits[shift + (2 * pair)].Marks & marks) != 0)
                {
                    count++;
                }
            }

            return count;
        }

        private int SeparatorAfter(int digit)
        {
            int marks = _field.Digits[digit].Marks;
            return (marks & DigitCell.Colon) != 0 ? DigitCell.Colon : marks;
        }

        private bool CanForm(int figures, int pairs, int shift)
        {
            FieldDigit[] digits = _field.Digits;
            int rest = figures;
            for (int digit = shift; rest != 0 || digit <= shift + (2 * pairs); digit++)
            {
                if (digit == digits.Length || !digits[digit].CanForm(GlyphTables.Zero + (rest % 10)))
                {
                    return false;
                }

                rest /= 10;
            }

            return true;
        }

        private void WriteFigures(int figures, int pairs, int shift)
        {
            int[] cells = _field.Cells;
            Array.Clear(cells, 0, cells.Length);
            _field.IsSignLit = false;
            int rest = figures;
            for (int digit = shift; digit < cells.Length; digit++)
            {
                bool isLeadingZero = rest == 0 && digit > shift + (2 * pairs);
                if (isLeadingZero && !(_field.LeadingZeros && _field.Digits[digit].CanForm(GlyphTables.Zero)))
                {
                    return;
                }

                cells[digit] = (GlyphTables.Zero + (rest % 10)) << DigitCell.GlyphShift;
                rest /= 10;
            }
        }
    }
}
