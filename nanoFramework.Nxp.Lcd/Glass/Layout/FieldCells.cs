using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// The scratch pad on which the layouts work out what a field is to show. It says nothing of what the field does show.
    /// Digits count from the right.
    /// </summary>
    internal sealed class FieldCells
    {
        /// <summary>A <see cref="DigitCell"/> for each digit.</summary>
        internal readonly int[] Cells;

        internal readonly FieldDigit[] Digits;

        /// <summary>How many digits on the right, in a row, are <see cref="FieldDigit.IsWhole"/>.</summary>
        internal readonly int WholeDigits;

        /// <summary>Whether the field has a minus sign of its own, which takes no digit.</summary>
        internal readonly bool HasSign;

        internal bool IsSignLit;
        internal FieldAlignment Alignment;
        internal bool LeadingZeros;

        internal FieldCells(FieldDigit[] digits, bool hasSign)
        {
            Cells = new int[digits.Length];
            Digits = digits;
            HasSign = hasSign;
            while (WholeDigits < digits.Length && digits[WholeDigits].IsWhole)
            {
                WholeDigits++;
            }
        }

        /// <summary>Gets whether numbers end in the rightmost digit whatever their length.</summary>
        internal bool AreNumbersRightAligned => LeadingZeros || Alignment != FieldAlignment.Left;

        /// <summary>Tells whether the content, if it were moved, would find its marks and digits that form its glyphs.</summary>
        /// <param name="shift">By how many digits it would move to the left; to the right if negative.</param>
        /// <param name="marks">The marks that matter.</param>
        internal bool Fits(int shift, int marks)
        {
            for (int i = 0; i < Cells.Length; i++)
            {
                int cell = Cells[i];
                if (cell == DigitCell.Blank)
                {
                    continue;
                }

                FieldDigit digit = Digits[i + shift];
                bool lacksMark = (cell & marks & ~digit.Marks) != 0;
                if (lacksMark || !digit.CanForm(cell >> DigitCell.GlyphShift))
                {
                    return false;
                }
            }

            return true;
        }

        /// <summary>Fills the cells with what stands for a number that does not fit.</summary>
        internal void FillWithDashes()
        {
            for (int i = 0; i < Cells.Length; i++)
            {
                Cells[i] = DigitCell.Dash;
            }

            IsSignLit = false;
            DropUnformedDashes();
        }

        /// <summary>Blanks each digit that can't form its dash. With tied strokes, the dash could read as a figure.</summary>
        internal void DropUnformedDashes()
        {
            for (int i = WholeDigits; i < Cells.Length; i++)
            {
                if ((Cells[i] & ~DigitCell.Marks) == DigitCell.Dash && !Digits[i].CanForm(GlyphTables.Minus))
                {
                    Cells[i] &= DigitCell.Marks;
                }
            }
        }

        internal void MoveLeft(int count)
        {
            Array.Copy(Cells, 0, Cells, count, Cells.Length - count);
            Array.Clear(Cells, 0, count);
        }

        internal void MoveRight(int count)
        {
            Array.Copy(Cells, count, Cells, 0, Cells.Length - count);
            Array.Clear(Cells, Cells.Length - count, count);
        }
    }
}
