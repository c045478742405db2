using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>Lays text out in a field's cells, standing or scrolling.</summary>
    internal sealed class TextLayout
    {
        private readonly FieldCells _field;
        private readonly GlyphTables _glyphs;

        internal TextLayout(FieldCells field, GlyphTables glyphs)
        {
            _field = field;
            _glyphs = glyphs;
        }

        /// <summary>Fills the cells with one step of a text.</summary>
        /// <returns>Whether the text is longer than the field, and so scrolls.</returns>
        internal bool LayOut(string text, int step)
        {
            bool scrolls = Place(text, step);
            _field.DropUnformedDashes();
            return scrolls;
        }

        /// <summary>Fills the cells as for a text of one character, without making that string.</summary>
        internal void LayOut(char character)
        {
            int[] cells = _field.Cells;
            Array.Clear(cells, 0, cells.Length);
            _field.IsSignLit = _field.HasSign && character == '-';
            if (_field.IsSignLit)
            {
                return;
            }

            cells[cells.Length - 1] = character switch
            {
                '.' or ',' => DigitCell.Point,
                ':' => DigitCell.Colon,
                _ => _glyphs.Find(character) << DigitCell.GlyphShift,
            };
            Align(cells.Length - 1);
            _field.DropUnformedDashes();
        }

        internal bool ShowsWhole(string text)
        {
            bool scrolls = Place(text, 0);
            if (scrolls || !_field.Fits(0, DigitCell.Marks))
            {
                return false;
            }

            for (int i = 0; i < _field.Cells.Length; i++)
            {
                if (!_field.Digits[i].Font.Has(_field.Cells[i] >> DigitCell.GlyphShift))
                {
                    return false;
                }
            }

            return true;
        }

        private bool Place(string text, int step)
        {
            int digits = _field.Cells.Length;
            int width = Fill(text, 0);
            if (width < digits)
            {
                Align(digits - width);
            }
            else if (width > digits && step != 0)
            {
                Fill(text, Marquee.Offset(step, width, digits));
            }

            return width > digits;
        }

        // Moves a text that lies on the left, with so many digits to spare.
        private void Align(int spare)
        {
            if (_field.Alignment == FieldAlignment.Right)
            {
                _field.MoveRight(spare);
            }
            else if (_field.Alignment == FieldAlignment.Automatic)
            {
                MoveToFirstFit(spare);
            }
        }

        // Left to itself, text takes the first place where it reads as it was written, or else stays on the left.
        private void MoveToFirstFit(int spare)
        {
            for (int indent = 0; indent <= spare; indent++)
            {
                if (_field.Fits(-indent, DigitCell.Marks))
                {
                    _field.MoveRight(indent);
                    return;
                }
            }
        }

        // Fills the cells from the left, with so many of the text's digits off that edge.
        // Gives the number of digits that the whole text takes.
        private int Fill(string text, int skipped)
        {
            FieldCells field = _field;
            int[] cells = field.Cells;
            int digits = cells.Length;
            int length = text.Length;
            Array.Clear(cells, 0, digits);

            // The field's own sign stands for a leading minus, and leaves with the digit after it.
            bool usesSign = field.HasSign && length > 0 && text[0] == '-';
            field.IsSignLit = usesSign && skipped <= 0;

            // The text's first digit is the one right of this. Digits count down from the left, as everywhere in a field.
            int beforeText = digits + skipped;
            int digit = beforeText;
            int cell = DigitCell.Blank;
            for (int i = usesSign ? 1 : 0; i < length; i++)
            {
                int character = text[i];
                if (character != '.' && character != ',' && character != ':')
                {
                    cell = _glyphs.Find(character) << DigitCell.GlyphShift;
                    digit--;
                }
                else
                {
                    // A mark joins the digit before it. If there is none, or that has this mark already, it takes a blank digit.
                    int mark = character == ':' ? DigitCell.Colon : DigitCell.Point;
                    if (digit == beforeText || (cell & mark) != 0)
                    {
                        cell = DigitCell.Blank;
                        digit--;
                    }

                    cell |= mark;
                }

                if (digit >= 0 && digit < digits)
                {
                    cells[digit] = cell;
                }
            }

            return beforeText - digit;
        }
    }
}
