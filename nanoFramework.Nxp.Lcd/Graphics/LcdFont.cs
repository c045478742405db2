using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>A font for an <see cref="LcdCanvas"/>. <c>nxplcd font</c> makes one from a BDF file.</summary>
    public sealed class LcdFont
    {
        /// <summary>
        /// The glyph data as it was given, then zeros for gaps, then any <see cref="OwnSigns"/>, then room to read a tile from anywhere.
        /// </summary>
        internal readonly byte[] Rows;

        internal readonly GlyphIndex Index;

        /// <summary>The <see cref="FontGlyph"/> that stands for any character the font lacks.</summary>
        internal readonly int Missing;

        /// <summary>
        /// A <see cref="Strip"/> tile for each glyph of the index's run, in a font of one width up to 6 x 8. Null in any other.
        /// </summary>
        internal readonly long[]? Tiles;

        /// <summary>The advance of every glyph, or 0 in a proportional font.</summary>
        internal readonly int Pitch;

        /// <summary><see cref="Height"/>, without the cost of a call.</summary>
        internal readonly int LineHeight;

        /// <summary>The width that a number gives to each character but its point.</summary>
        internal readonly int DigitWidth;

        /// <summary>The glyphs that a number uses: the font's, or <see cref="OwnSigns"/> where it has none.</summary>
        internal readonly int Minus;
        internal readonly int Point;

        internal readonly bool HasOverhangs;

        /// <summary>
        /// The character that ends a line: the line feed, or if the font has a glyph for that, one that no text holds.
        /// </summary>
        internal readonly char LineBreak;

        private const int WidestTile = 6;
        private const int None = -1;

        private static LcdFont? _default;

        private readonly int _zerosStart;

        /// <summary>Creates a font whose characters all have one width.</summary>
        /// <param name="width">The width of a glyph in pixels, with the gap to the next: 1 to 255.</param>
        /// <param name="height">Its height: 1 to 255.</param>
        /// <param name="characters">
        /// The characters, in the order of their glyphs. Any other shows as U+FFFD if that is listed, and blank if not.
        /// </param>
        /// <param name="glyphs">One bitmap after another, each as for <see cref="LcdCanvas.DrawBitmap"/>. They are copied.</param>
        /// <exception cref="ArgumentException">A size is out of range, or the glyphs do not match the characters.</exception>
        public LcdFont(int width, int height, string characters, byte[] glyphs)
            : this(height, characters, glyphs, Require.InRange(width, 1, 255, nameof(width)))
        {
        }

        /// <summary>Creates a proportional font.</summary>
        /// <param name="height">The height of a line: 1 to 255.</param>
        /// <param name="characters">
        /// The characters, in the order of their glyphs. Any other shows as U+FFFD if that is listed, and as a space if not.
        /// </param>
        /// <param name="glyphs">
        /// For each character: its advance in pixels; a bitmap of that width, as for <see cref="LcdCanvas.DrawBitmap"/>;
        /// the number of horizontal strokes that hang out of that bitmap, usually 0; and each stroke's x, y and length,
        /// with x and y as signed bytes. They are copied.
        /// </param>
        /// <exception cref="ArgumentException">The height is out of range, or the glyphs do not match the characters.</exception>
        public LcdFont(int height, string characters, byte[] glyphs)
            : this(height, characters, glyphs, 0)
        {
        }

        private LcdFont(int height, string characters, byte[] glyphs, int pitch)
        {
            LineHeight = Require.InRange(height, 1, 255, nameof(height));
            Pitch = pitch;
            char[] listed = (characters ?? string.Empty).ToCharArray();
            var reader = new GlyphReader(glyphs, height, pitch);
            Index = new GlyphIndex(listed, reader.ReadAll(listed.Length));
            Width = reader.WidestAdvance;
            HasOverhangs = reader.HasOverhangs;

            Minus = Index.Find('-', None);
            Point = Index.Find('.', None);
            bool lacksSigns = Minus == None || Point == None;

            // Each glyph that is added has room for the widest bitmap and a count of overhangs.
            // Tiles are read even from glyphs of no width, so each row counts as a byte at least.
            int glyphRoom = FontGlyph.BitmapLength(Width > 0 ? Width : 1, height) + 1;
            _zerosStart = glyphs.Length;
            Rows = new byte[_zerosStart + (glyphRoom * (lacksSigns ? 3 : 1)) + Strip.Height];
            Array.Copy(glyphs, Rows, glyphs.Length);

            int blank = pitch > 0 ? Gap(pitch) : Index.Find(' ', Gap(Width));
            Missing = Index.Find('\uFFFD', blank);
            LineBreak = Index.Find('\n', None) == None ? '\n' : char.MaxValue;
            DigitWidth = MeasureDigits();
            if (lacksSigns)
            {
                var signs = new OwnSigns(Rows, _zerosStart + glyphRoom, height, FullestFigure());
                Minus = Minus == None ? signs.AddMinus() : Minus;
                Point = Point == None ? signs.AddPoint(isProportional: pitch == 0) : Point;
            }

            if (pitch > 0 && pitch <= WidestTile && height <= Strip.Height)
            {
                Tiles = MakeTiles();
            }
        }

        /// <summary>
        /// Gets the built-in 5 x 7 font, six pixels to a character: ASCII, the letters of Latin-1, and € µ ° ± ² ← → ↑ ↓.
        /// </summary>
        public static LcdFont Default => _default ??= Font5x7.Create();

        /// <summary>Gets the width of the widest character in pixels, with the gap to the next.</summary>
        public int Width { get; }

        /// <summary>Gets the height of a line in pixels.</summary>
        public int Height => LineHeight;

        /// <summary>Gives a blank glyph, no wider than the font's widest.</summary>
        internal int Gap(int width) => FontGlyph.Of(_zerosStart, width);

        /// <summary>Gives the tile of a character, in a font that is no wider than a tile.</summary>
        internal long TileOf(int character) =>
            BitConverter.ToInt64(Rows, Index.Find(character, Missing) >> FontGlyph.StartShift);

        // Only the characters that the font has count: its stand-in for the others may be as wide as its widest glyph.
        private int MeasureDigits()
        {
            int widest = FullestFigure() & FontGlyph.AdvanceMask;
            foreach (char character in "-0123456789".ToCharArray())
            {
                int glyph = Index.Find(character, None);
                if (glyph != None && (glyph & FontGlyph.AdvanceMask) > widest)
                {
                    widest = glyph & FontGlyph.AdvanceMask;
                }
            }

            return widest;
        }

        // An 8 shows best how large the figures are, and a 1 least.
        private int FullestFigure()
        {
            foreach (char figure in "8023569471".ToCharArray())
            {
                int glyph = Index.Find(figure, None);
                if (glyph != None)
                {
                    return glyph;
                }
            }

            return Missing;
        }

        private long[] MakeTiles()
        {
            var tiles = new long[Index.RunLength];
            for (int i = 0; i < tiles.Length; i++)
            {
                tiles[i] = TileOf(Index.First + i);
            }

            return tiles;
        }
    }
}
