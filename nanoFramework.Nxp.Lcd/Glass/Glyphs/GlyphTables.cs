using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// The fonts of one glass, translated to RAM bits: for each way that strokes are wired into a byte, a table from
    /// glyph to that byte's bits. Digits wired alike share their tables, so a regular panel needs one or two.
    /// </summary>
    internal sealed class GlyphTables
    {
        // Glyphs are numbered: ASCII from the space to the tilde, the degree sign, the replacement, then the user's.
        internal const int Space = 0;
        internal const int Minus = '-' - ' ';
        internal const int Zero = '0' - ' ';
        internal const int LetterA = 'A' - ' ';
        internal const int Degree = '~' - ' ' + 1;
        internal const int Replacement = Degree + 1;
        private const int FirstAdded = Replacement + 1;

        private const char ReplacementCharacter = '\uFFFD';

        /// <summary>The bits of a byte, by table and then by glyph.</summary>
        internal byte[][] Tables = new byte[0][];

        /// <summary>The wiring that each table is made for.</summary>
        internal ByteWiring[] Wirings = new ByteWiring[0];

        // Each font is made when it is first needed.
        private SegmentFont? _seven;
        private SegmentFont? _fourteen;
        private SegmentFont? _sixteen;

        private char[] _addedCharacters = new char[0];

        /// <summary>Gets the characters that the user has given a glyph, and that have no built-in one.</summary>
        internal string AddedCharacters => new(_addedCharacters);

        private SegmentFont Seven => _seven ??= new SegmentFont(7);

        private SegmentFont Fourteen => _fourteen ??= new SegmentFont(14);

        private SegmentFont Sixteen => _sixteen ??= new SegmentFont(16);

        /// <summary>Gives the font for digits with so many segments, or null if there are no such digits.</summary>
        internal SegmentFont? FontFor(int segmentCount) => segmentCount switch
        {
            7 => Seven,
            14 => Fourteen,
            16 => Sixteen,
            _ => null,
        };

        /// <summary>Gives the number of a character's glyph.</summary>
        internal int Find(int character)
        {
            if (character >= ' ' && character <= '~')
            {
                return character - ' ';
            }

            for (int i = 0; i < _addedCharacters.Length; i++)
            {
                if (_addedCharacters[i] == character)
                {
                    return FirstAdded + i;
                }
            }

            return character == '°' ? Degree : Replacement;
        }

        /// <summary>Gives the number of the table for a wiring, and makes the table if it is new.</summary>
        internal int TableFor(ByteWiring wiring)
        {
            int count = Wirings.Length;
            for (int table = 0; table < count; table++)
            {
                if (Wirings[table].IsSameAs(wiring))
                {
                    return table;
                }
            }

            Wirings = (ByteWiring[])CopyInto(new ByteWiring[count + 1], Wirings);
            Wirings[count] = wiring;
            Tables = (byte[][])CopyInto(new byte[count + 1][], Tables);
            Tables[count] = wiring.MakeTable();
            return count;
        }

        /// <summary>Gives a character new strokes, in every font and table.</summary>
        internal void Define(char character, Segments strokes)
        {
            if (Find(character) == Replacement && character != ReplacementCharacter)
            {
                int count = _addedCharacters.Length;
                _addedCharacters = (char[])CopyInto(new char[count + 1], _addedCharacters);
                _addedCharacters[count] = character;
            }

            int glyph = Find(character);
            foreach (SegmentFont font in new[] { Seven, Fourteen, Sixteen })
            {
                font.Define(glyph, (ushort)strokes);
            }

            for (int table = 0; table < Tables.Length; table++)
            {
                Tables[table] = Wirings[table].MakeTable();
            }
        }

        private static Array CopyInto(Array larger, Array array)
        {
            Array.Copy(array, larger, array.Length);
            return larger;
        }
    }
}
