using System.Collections;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// Turns the elements of a field's digits into stores: first the strokes, digit by digit from the right, then the
    /// points and colons, then the sign. It lives only while the field is being added.
    /// </summary>
    internal sealed class FieldWiring
    {
        /// <summary>The digits, from the right.</summary>
        internal readonly FieldDigit[] Digits;

        /// <summary>The first store of each digit, and after those the first store of the points and colons.</summary>
        internal readonly ushort[] Starts;

        private readonly GlyphTables _glyphs;
        private readonly ElementClaims _claims;
        private readonly ArrayList _strokes = new();
        private readonly ArrayList _marks = new();
        private readonly ArrayList _signs = new();

        /// <param name="glyphs">Gets a table for each new wiring.</param>
        /// <param name="claims">Gets every element.</param>
        /// <param name="digits">The elements of each digit, from the left, as the user listed them.</param>
        internal FieldWiring(GlyphTables glyphs, ElementClaims claims, GlassElement[]?[] digits)
        {
            _glyphs = glyphs;
            _claims = claims;
            Digits = new FieldDigit[digits.Length];
            Starts = new ushort[digits.Length + 1];
            for (int digit = 0; digit < digits.Length; digit++)
            {
                claims.DigitNumber = digits.Length - digit;
                Digits[digit] = AddDigit(digit, digits[digits.Length - 1 - digit] ?? new GlassElement[0]);
                Starts[digit + 1] = (ushort)_strokes.Count;
            }
        }

        /// <summary>Gets the first store of the sign, or the number of stores if the field has no sign.</summary>
        internal int SignStart => _strokes.Count + _marks.Count;

        internal int[] ToStores()
        {
            var stores = new int[SignStart + _signs.Count];
            int next = 0;
            foreach (ArrayList group in new[] { _strokes, _marks, _signs })
            {
                for (int i = 0; i < group.Count; i++)
                {
                    stores[next++] = (int)group[i]!;
                }
            }

            return stores;
        }

        // For each stroke, all the strokes that share its element.
        private static ushort[] FindTies(GlassElement[] elements, SegmentFont font)
        {
            var litBy = new ushort[font.Strokes.Length];
            for (int i = 0; i < litBy.Length; i++)
            {
                for (int other = 0; other < litBy.Length; other++)
                {
                    if (elements[other] == elements[i] && elements[i] != LcdGlass.NoStroke)
                    {
                        litBy[i] |= font.Strokes[other];
                    }
                }
            }

            return litBy;
        }

        private FieldDigit AddDigit(int digit, GlassElement[] elements)
        {
            var strokes = new GlassElement[elements.Length];
            int strokeCount = 0;
            int marks = 0;
            foreach (GlassElement element in elements)
            {
                PackedElement.Role role = PackedElement.RoleOf(element);
                if (role == PackedElement.Role.Stroke)
                {
                    strokes[strokeCount++] = element;
                }
                else if (role == PackedElement.Role.Sign)
                {
                    AddSign(element);
                }
                else
                {
                    int mark = role == PackedElement.Role.Point ? DigitCell.Point : DigitCell.Colon;
                    AddMark(element, digit, mark);
                    marks |= mark;
                }
            }

            SegmentFont? font = _glyphs.FontFor(strokeCount);
            if (font == null)
            {
                throw _claims.Refusal($" has {strokeCount} segments, not 7, 14 or 16");
            }

            int distinctElements = AddStrokes(strokes, font);
            return new FieldDigit(font, marks, distinctElements == strokeCount ? null : FindTies(strokes, font));
        }

        private void AddSign(GlassElement element)
        {
            if (_claims.DigitNumber != 1)
            {
                throw _claims.Refusal(" has a sign, which goes with digit 1");
            }

            _signs.Add(_claims.ClaimStore(element));
        }

        // One element may be both the point of a digit and a dot of its colon. It then has one store, which either mark lights.
        private void AddMark(GlassElement element, int digit, int mark)
        {
            int position = _claims.PositionOf(element);
            int store = Store.At(position) | (digit << Store.DigitShift);
            int otherMark = DigitCell.Marks & ~mark;
            int twin = _marks.IndexOf(store | (otherMark << Store.MarksShift));
            if (twin >= 0)
            {
                _marks[twin] = store | (DigitCell.Marks << Store.MarksShift);
                return;
            }

            _claims.Claim(element, position);
            _marks.Add(store | (mark << Store.MarksShift));
        }

        // Adds one store for each byte that a digit's strokes touch, and gives the number of distinct elements.
        private int AddStrokes(GlassElement[] elements, SegmentFont font)
        {
            ushort[] strokes = font.Strokes;
            var indexes = new int[strokes.Length];
            var wirings = new ByteWiring[strokes.Length];
            int byteCount = 0;
            int distinctElements = 0;
            for (int i = 0; i < strokes.Length; i++)
            {
                GlassElement element = elements[i];
                if (element == LcdGlass.NoStroke)
                {
                    continue;
                }

                int position = _claims.PositionOf(element);
                int slot = 0;
                while (slot < byteCount && indexes[slot] != position / 8)
                {
                    slot++;
                }

                if (slot == byteCount)
                {
                    indexes[slot] = position / 8;
                    wirings[slot] = new ByteWiring(font);
                    byteCount++;
                }

                // A further stroke on the same bit is a tie, and its element is claimed already.
                if (wirings[slot].Connect(position % 8, strokes[i]))
                {
                    _claims.Claim(element, position);
                    distinctElements++;
                }
            }

            if (byteCount == 0)
            {
                throw _claims.Refusal(" has no strokes");
            }

            for (int slot = 0; slot < byteCount; slot++)
            {
                int table = _glyphs.TableFor(wirings[slot]);
                int end = slot == byteCount - 1 ? Store.EndOfDigit : 0;
                _strokes.Add(Store.Of(indexes[slot], wirings[slot].Bits) | (table << Store.TableShift) | end);
            }

            return distinctElements;
        }
    }
}
