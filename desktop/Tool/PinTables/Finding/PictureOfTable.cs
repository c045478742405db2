namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Finding;

/// <summary>Knows a picture or a PDF by its first bytes, and shows how to type its table instead.</summary>
internal static class PictureOfTable
{
    /// <summary>Refuses a file that begins as one of those does.</summary>
    public static void Refuse(string path, byte[] start)
    {
        if (KindOf(start) is not string kind)
        {
            return;
        }

        throw new BadInputException(path, $"is {kind}, and the tool reads a pin table only from text or a workbook.")
        {
            Details =
            [
                "Type the table into a text file, with a column for each pin of the glass and a row for each COM:",
                "    PIN,1,2,3,4",
                "    COM1,1F,1A,2F,2A",
                "    COM2,1G,1B,2G,2B",
                "    COM3,1E,1C,2E,2C",
                "    COM4,1D,1DP,2D,BAT",
                "1A is stroke A of the leftmost digit, and 1DP the point after it. Any other name is an icon.",
                "Leave a cell empty where there is no element. Then give the tool that file.",
            ],
        };
    }

    // Each signature is longer than a word that a text might begin with, such as BMW or GIF.
    private static string? KindOf(ReadOnlySpan<byte> start) => start switch
    {
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "a PNG picture",
        [0xFF, 0xD8, 0xFF, ..] => "a JPEG picture",
        [(byte)'B', (byte)'M', _, _, _, _, 0, 0, 0, 0, ..] => "a BMP picture",
        _ when start.StartsWith("%PDF-"u8) => "a PDF document",
        _ when start.StartsWith("GIF87a"u8) || start.StartsWith("GIF89a"u8) => "a GIF picture",
        _ when start.StartsWith("II*\0"u8) || start.StartsWith("MM\0*"u8) => "a TIFF picture",
        _ when start.StartsWith("RIFF"u8) && HasAt(start, 8, "WEBP"u8) => "a WebP picture",
        [0, 0, ..] when HasAt(start, 4, "ftyp"u8) => "a HEIC or AVIF picture",
        _ => null,
    };

    private static bool HasAt(ReadOnlySpan<byte> bytes, int offset, ReadOnlySpan<byte> word) =>
        bytes.Length > offset && bytes[offset..].StartsWith(word);
}
