using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>The glyphs of one glass for one kind of digit: with 7, 14 or 16 segments.</summary>
    internal sealed class SegmentFont
    {
        /// <summary>The digit's strokes, as <see cref="Segments"/>, in the order that a glass lists their elements.</summary>
        internal readonly ushort[] Strokes;

        /// <summary>The strokes of each glyph, by its number. It grows when the user adds a character.</summary>
        internal ushort[] Glyphs;

        // The built-in glyphs that these digits can't form, and that look like the replacement until the user defines them.
        private readonly bool[] _isLacking = new bool[GlyphTables.Replacement];

        internal SegmentFont(int segmentCount)
        {
            Strokes = SegmentFonts.StrokesOf(segmentCount);
            Glyphs = SegmentFonts.GlyphsOf(segmentCount);
            foreach (char character in SegmentFonts.LackingOn(segmentCount).ToCharArray())
            {
                _isLacking[character - ' '] = true;
            }
        }

        /// <summary>Tells whether a glyph is a character's own, and not a stand-in.</summary>
        internal bool Has(int glyph) => glyph > GlyphTables.Replacement || (glyph < GlyphTables.Replacement && !_isLacking[glyph]);

        /// <summary>Sets the strokes of a glyph, which may be the one after the last.</summary>
        internal void Define(int glyph, ushort strokes)
        {
            if (glyph == Glyphs.Length)
            {
                var longer = new ushort[glyph + 1];
                Array.Copy(Glyphs, longer, glyph);
                Glyphs = longer;
            }

            Glyphs[glyph] = strokes;
            if (glyph < GlyphTables.Replacement)
            {
                _isLacking[glyph] = false;
            }
            else if (glyph == GlyphTables.Replacement)
            {
                ReplaceLacking(strokes);
            }
        }

        private void ReplaceLacking(ushort strokes)
        {
            for (int glyph = 0; glyph < _isLacking.Length; glyph++)
            {
                if (_isLacking[glyph])
                {
                    Glyphs[glyph] = strokes;
                }
            }
        }
    }
}
