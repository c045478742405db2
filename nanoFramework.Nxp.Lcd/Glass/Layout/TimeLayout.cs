using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>Lays a time out in a field's cells, in the place where the glass has the best separators for it.</summary>
    internal sealed class TimeLayout
    {
        // A colon is better than a point, and two points are better than a colon and a gap.
        private const int ColonScore = 3;
        private const int PointScore = 2;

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

        // Gives how many digits stay empty on the right. Of equally good places it takes the one that the alignment prefers;
        // on a glass with no separator for it, a time stays on the right.
        private int FindBestShift(int figures, int pairs)
        {
            int bestShift = Nowhere;
            int bestScore = -1;
            for (int shift = 0; shift + (2 * pairs) < _field.Cells.Length; shift++)
            {
                int score = ScoreOf(pairs, shift);
                bool isBetter = score > bestScore || (score == bestScore && score > 0 && !_field.AreNumbersRightAligned);
                if (isBetter && (score > 0 || shift == 0) && CanForm(figures, pairs, shift))
                {
                    bestShift = shift;
                    bestScore = score;
                }
            }

            return bestShift;
        }

        private int ScoreOf(int pairs, int shift)
        {
            int score = 0;
            for (int pair = 1; pair <= pairs; pair++)
            {
                score += SeparatorAfter(shift + (2 * pair)) switch
                {
                    DigitCell.Colon => ColonScore,
                    DigitCell.Point => PointScore,
                    _ => 0,
                };
            }

            return score;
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
