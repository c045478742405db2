using nanoFramework.Nxp.Lcd.Tool.Pictures;

namespace nanoFramework.Nxp.Lcd.Tool.Html;

/// <summary>One position of the page's slider.</summary>
/// <param name="Label">When it is, such as <c>1.5 s</c> or <c>line 12</c>.</param>
/// <param name="Picture">The glass after the transfers. All frames of a page have the same segment count.</param>
/// <param name="Transfers">The transfers since the frame before.</param>
internal sealed record ReplayFrame(string Label, Picture Picture, IReadOnlyList<ReplayTransfer> Transfers)
{
    /// <summary>Gets when it is, by the clock of the capture, if that has one.</summary>
    public double? Seconds { get; init; }

    /// <summary>Gets why the display is blank, if it is.</summary>
    public string? WhyBlank { get; init; }

    /// <summary>Gets what the chip's own answers hold against the picture, if anything.</summary>
    public string? Warning { get; init; }

    /// <summary>Gets V_LCD. The page plots it where it is known.</summary>
    public int? VlcdMillivolts { get; init; }

    /// <summary>Gets the chip's temperature. The page plots it where it is known.</summary>
    public double? Celsius { get; init; }
}
