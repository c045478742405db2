using System.Diagnostics.CodeAnalysis;
using System.Xml.Linq;
using nanoFramework.Nxp.Lcd.Tool.Files;
using nanoFramework.Nxp.Lcd.Tool.PinTables;

namespace nanoFramework.Nxp.Lcd.Tool.Pictures;

/// <summary>A drawing of a glass, the user's or the tool's, whose shapes light with their elements.</summary>
internal sealed class Artwork
{
    private readonly XElement _root;
    private readonly double _aspect;
    private readonly List<Shape> _shapes;

    /// <param name="path">The drawing's name in messages.</param>
    /// <param name="root">Its <c>svg</c> element, which becomes this object's.</param>
    /// <param name="glass">What the names mean. Without it, only shapes with data-seg and data-com light.</param>
    public Artwork(string path, XElement root, GlassMap? glass)
    {
        _root = root;
        List<string> leftOut = SvgCleaner.Clean(root);
        _aspect = ViewBox.Ensure(path, root);
        ShapeMarks.Remove(root);

        var cells = new CellNames(glass);
        var found = new ShapeFinder(path, root, cells);
        if (glass is null && found.Shapes.Count == 0)
        {
            throw new BadInputException(path, "has no data-seg and data-com, so it needs the pin table: give --glass.");
        }

        IEnumerable<string> doubts = ArtChecks.MissingShapes(found, cells)
            .Concat(ArtChecks.StrayShapes(found, cells))
            .Concat(ArtChecks.LeftOut(leftOut));
        Checks = [.. doubts.Select(doubt => Printable.Line($"Check: {Path.GetFileName(path)} {doubt}"))];
        _shapes = ShapeMarks.Add(root, found.Shapes, cells);
    }

    /// <summary>Gets the lines that tell the user what to check in the drawing.</summary>
    public IReadOnlyList<string> Checks { get; }

    /// <summary>Gives the user's drawing if a file is named, or else the plain layout if there is a glass.</summary>
    [return: NotNullIfNotNull(nameof(glass))]
    public static Artwork? For(string? path, GlassMap? glass)
    {
        if (path is not null)
        {
            return Of(SvgFile.Read(path), glass);
        }

        return glass is null ? null : PlainArt.Of(glass);
    }

    public static Artwork Of(TextFile drawing, GlassMap? glass) => new(drawing.Path, SvgFile.Parse(drawing), glass);

    public string ToSvg(Picture picture)
    {
        _shapes.ForEach(shape => ShapeMarks.SetLit(shape.Node, picture[shape.At]));
        return _root.ToString(SaveOptions.DisableFormatting).ReplaceLineEndings("\n") + "\n";
    }

    /// <summary>
    /// Gives the element <c>#glass</c> for a page. The drawing is in its shadow root, where the drawing's ids and style sheets
    /// can't meet the page's. A backlight shines through where it paints nothing. The page's --glass-height limits its size.
    /// </summary>
    public string ToHtml(Picture picture) => $$"""
        <div id="glass" role="img" aria-label="The glass"><template shadowrootmode="open">
        <style>
        :host { all: initial; display: block; contain: paint; }
        :host > svg {
          display: block; margin: auto; border-radius: 12px; background: #bcd1a8;
          width: min(100%, {{_aspect:0.###}} * var(--glass-height)) !important; height: auto !important;
        }
        </style>
        {{ToSvg(picture)}}</template></div>
        """;
}
