namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Drawing;

/// <summary>A random font, fixed or proportional, and what should become of each pixel of a text in it.</summary>
internal sealed class ReferenceFont
{
    public const string Alphabet = "0123456789-. é€\uFFFD";

    private readonly Dictionary<char, Glyph> _glyphs = [];
    private readonly Glyph _missing;
    private readonly int _height;
    private readonly bool _isFixed;

    public ReferenceFont(Random random)
    {
        int width = random.Next(1, random.Pick(9, 20));
        _height = random.Next(1, 20);
        _isFixed = random.Next(2) == 0;
        string characters = random.Pick(
            Alphabet[random.Next(2)..^random.Next(3)], Alphabet[..10], random.GetString(Alphabet, random.Next(1, 30)));
        int mostStrokes = _isFixed ? 0 : random.Pick(0, 3);
        List<byte> bytes = [];
        int widest = 0;
        foreach (char character in characters)
        {
            int advance = _isFixed ? width : random.Next(width + 1);
            Glyph glyph = Gap(advance) with { Strokes = RandomStrokes(random, mostStrokes) };
            random.NextBytes(glyph.Rows);
            _glyphs.TryAdd(character, glyph);
            widest = Math.Max(widest, advance);
            bytes.AddRange(_isFixed ? glyph.Rows : Proportional(glyph));
        }

        _missing = _glyphs.GetValueOrDefault('\uFFFD') ?? (_isFixed ? null : _glyphs.GetValueOrDefault(' ')) ?? Gap(widest);
        Actual = _isFixed ? new(width, _height, characters, [.. bytes]) : new(_height, characters, [.. bytes]);
    }

    public LcdFont Actual { get; }

    public int Measure(string text) => Lines(text).Max(line => line.Sum(glyph => glyph.Advance));

    public Dictionary<(long X, long Y), Ink> Text(string text, TextAlignment alignment, int scale) => Render(Lines(text), alignment, scale);

    public Dictionary<(long X, long Y), Ink> Number(string text, int decimals, int scale)
    {
        IEnumerable<Glyph> figures = "0123456789".Where(_glyphs.ContainsKey).Select(Find).DefaultIfEmpty(_missing);
        int digitWidth = figures.Append(_glyphs.GetValueOrDefault('-', Gap(0))).Max(glyph => glyph.Advance);
        IEnumerable<Glyph> line = text.SelectMany((character, i) =>
        {
            int column = decimals > 0 && i == text.Length - 1 - decimals ? GlyphOf('.').Advance : digitWidth;
            int spare = column - GlyphOf(character).Advance;
            return spare < 0 ? [Gap(column)] : new[] { Gap(spare / 2), GlyphOf(character), Gap((spare + 1) / 2) };
        });
        return Render([[.. line]], TextAlignment.Left, scale);

        Glyph GlyphOf(char character) => character switch
        {
            _ when _glyphs.ContainsKey(character) => Find(character),
            '-' or '.' => OwnSign(character),
            ' ' => Gap(digitWidth),
            _ => _missing,
        };
    }

    private static (int X, int Y, int Length)[] RandomStrokes(Random random, int most) =>
        [.. Enumerable.Range(0, random.Next(most + 1)).Select(_ => (random.Next(-9, 20), random.Next(-9, 20), random.Next(4)))];

    // A glyph as a proportional font stores it.
    private static byte[] Proportional(Glyph glyph) =>
    [
        (byte)glyph.Advance,
        .. glyph.Rows,
        (byte)glyph.Strokes.Length,
        .. glyph.Strokes.SelectMany(at => new[] { (byte)at.X, (byte)at.Y, (byte)at.Length }),
    ];

    private static int ByteOf(Glyph glyph, int x, int y) => (y * ((glyph.Advance + 7) / 8)) + (x / 8);

    private static bool IsLit(Glyph glyph, int x, int y) => (glyph.Rows[ByteOf(glyph, x, y)] & (0x80 >> (x % 8))) != 0;

    // A bar across the middle of a figure, or a square on its base line, a seventh of its height thick.
    private Glyph OwnSign(char sign)
    {
        Glyph figure = "8023569471".Select(_glyphs.GetValueOrDefault).FirstOrDefault(glyph => glyph is not null) ?? _missing;
        (int X, int Y)[] cell = [.. from y in Enumerable.Range(0, _height) from x in Enumerable.Range(0, figure.Advance) select (x, y)];
        (int X, int Y)[] ink = Array.FindAll(cell, at => IsLit(figure, at.X, at.Y)) is { Length: > 0 } lit ? lit : cell;
        if (ink.Length == 0)
        {
            return Gap(0);
        }

        (int top, int bottom) = (ink.Min(at => at.Y), ink.Max(at => at.Y) + 1);
        int thickness = Math.Max(1, (int)Math.Round((bottom - top) / 7.0));
        Glyph glyph = Gap(sign == '.' && !_isFixed ? Math.Min(2 * thickness, figure.Advance) : figure.Advance);
        int side = Math.Min(thickness, glyph.Advance);
        (int left, int right, int row) = sign == '.'
            ? ((glyph.Advance - side) / 2, ((glyph.Advance - side) / 2) + side, bottom - thickness)
            : (ink.Min(at => at.X), ink.Max(at => at.X) + 1, (top + bottom - thickness) / 2);
        foreach ((int x, int y) in cell.Where(at => at.X >= left && at.X < right && at.Y >= row && at.Y < row + thickness))
        {
            glyph.Rows[ByteOf(glyph, x, y)] |= (byte)(0x80 >> (x % 8));
        }

        return glyph;
    }

    private Glyph Find(char character) => _glyphs.GetValueOrDefault(character, _missing);

    private Glyph Gap(int width) => new(width, new byte[(width + 7) / 8 * _height], []);

    private Glyph[][] Lines(string text) =>
        [.. text.Split(["\r\n", "\n"], StringSplitOptions.None).Select(line => line.Select(Find).ToArray())];

    private Dictionary<(long X, long Y), Ink> Render(Glyph[][] lines, TextAlignment alignment, int scale)
    {
        Dictionary<(long X, long Y), Ink> pixels = [];
        List<(int X, int Y)> overhangs = [];
        foreach ((int number, Glyph[] line) in lines.Index())
        {
            int pen = -(line.Sum(glyph => glyph.Advance) * scale * (int)alignment / 2);
            foreach (Glyph glyph in line)
            {
                for (int i = 0; i < glyph.Advance * _height; i++)
                {
                    (int y, int x) = Math.DivRem(i, glyph.Advance);
                    Dot(pen + (x * scale), (number * _height) + y, IsLit(glyph, x, y) ? Ink.On : Ink.Off);
                }

                overhangs.AddRange(
                    from stroke in glyph.Strokes
                    from x in Enumerable.Range(stroke.X, stroke.Length)
                    select (pen + (x * scale), (number * _height) + stroke.Y));
                pen += glyph.Advance * scale;
            }
        }

        overhangs.ForEach(at => Dot(at.X, at.Y, Ink.On));
        return pixels;

        void Dot(int x, int row, Ink ink)
        {
            for (int i = 0; i < scale * scale; i++)
            {
                pixels[(x + (i % scale), (row * scale) + (i / scale))] = ink;
            }
        }
    }

    private sealed record Glyph(int Advance, byte[] Rows, (int X, int Y, int Length)[] Strokes);
}
