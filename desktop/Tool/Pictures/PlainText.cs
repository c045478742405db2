using nanoFramework.Nxp.Lcd.Tool.PinTables;

namespace nanoFramework.Nxp.Lcd.Tool.Pictures;

/// <summary>Terminal pictures of a glass whose real looks are unknown. What is lit has no bearing on the layout.</summary>
internal static class PlainText
{
    // By the dots in a character: 1 top left, 2 top right, 4 bottom left, 8 bottom right.
    private const string Quadrants = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";
    private const int UsualColumns = 80;

    /// <summary>Draws the fields, and below them the bar graphs and icons, in lines that wrap.</summary>
    /// <param name="glass">The glass.</param>
    /// <param name="picture">What is lit.</param>
    /// <param name="columns">The terminal's width, if it is known.</param>
    public static TextCanvas Of(GlassMap glass, Picture picture, int? columns = null)
    {
        int width = (columns ?? UsualColumns) - TextCanvas.FrameColumns;
        IEnumerable<TextCanvas> fields = glass.Fields.Select(field => Field(field, picture, width));
        IEnumerable<TextCanvas> bars = glass.Bars.Select(bar => Bar(bar, picture, width));
        IEnumerable<TextCanvas> icons = glass.Icons.Select(icon => Word(icon.Name, icon.Cells.Any(cell => picture[cell.At])));

        TextCanvas canvas = TextCanvas.Flow(fields, width, gap: 3);
        canvas.Put(0, canvas.Height, TextCanvas.Flow(bars.Concat(icons), width, gap: 2));
        return canvas;
    }

    /// <summary>Draws every element as a dot, two rows to a character.</summary>
    /// <param name="picture">What is lit.</param>
    /// <param name="columns">The terminal's width, if it is known. To fit it, dots become half as wide, and then wrap.</param>
    public static TextCanvas Grid(Picture picture, int? columns = null)
    {
        int width = Math.Max(1, (columns ?? int.MaxValue) - TextCanvas.FrameColumns);
        int across = picture.Segments > width ? 2 : 1;
        int rowsOfBand = ((picture.Backplanes + 1) / 2) + 1;
        var canvas = new TextCanvas();
        int Dot(int x, int y, int bit) => picture[new(x, y)] ? bit : 0;
        for (int y = 0; y < picture.Backplanes; y += 2)
        {
            for (int x = 0; x < picture.Segments; x += across)
            {
                int right = x + across - 1;
                int dots = Dot(x, y, 1) | Dot(right, y, 2) | Dot(x, y + 1, 4) | Dot(right, y + 1, 8);
                (int band, int column) = Math.DivRem(x / across, width);
                canvas.Put(column, (band * rowsOfBand) + (y / 2), Quadrants[dots].ToString(), isLit: true);
            }
        }

        return canvas;
    }

    private static TextCanvas Field(FieldMap field, Picture picture, int width)
    {
        var name = new TextCanvas();
        name.Put(1, 1, field.Name, isLit: true);
        return TextCanvas.Flow([.. field.Digits.Select(digit => Digit(digit, picture)), name], width, gap: 0);
    }

    private static TextCanvas Digit(DigitMap digit, Picture picture)
    {
        var canvas = new TextCanvas();
        int end = canvas.PutDigits([digit], picture, 0, 0);

        // The space before the next digit.
        canvas.Put(end - 1, 0, " ", isLit: false);
        return canvas;
    }

    private static TextCanvas Bar(BarMap bar, Picture picture, int width)
    {
        IEnumerable<TextCanvas> steps = bar.Steps.Select(step => Word(picture[step.At] ? "█" : "·", isLit: true));
        return TextCanvas.Flow([.. steps, Word($" {bar.Name}", isLit: true)], width, gap: 0);
    }

    private static TextCanvas Word(string text, bool isLit)
    {
        var canvas = new TextCanvas();
        canvas.Put(0, 0, text, isLit);
        return canvas;
    }
}
