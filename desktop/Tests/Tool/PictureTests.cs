using nanoFramework.Nxp.Lcd.Tool.Pictures;
using nanoFramework.Nxp.Lcd.Tool.PinTables;
using Spectre.Console;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool;

/// <summary>A sign, a half digit, and a digit whose top and bottom are tied, with everything lit.</summary>
public class PictureTests
{
    private static readonly Picture Lit = new(9, 1, (_, _) => true);

    private static readonly DigitMap[] Digits =
    [
        new(1, [null, On(0), On(0), null, null, null, null]) { Signs = [On(1)] },
        new(2, [On(2), On(3), On(4), On(2), On(5), On(6), On(7)]),
    ];

    [Fact]
    public void TheTerminalDrawsOnlyTheStrokesThatExist()
    {
        var canvas = new TextCanvas();
        canvas.PutDigits(Digits, Lit, 0, 0);

        string[] rows = canvas.ToPlainText().Split(Environment.NewLine)[1..^1];
        Assert.Equal(["│    ╻ ┏━┓ │", "│ ━━ ┃ ┣━┫ │", "│    ╹ ┗━┛ │"], rows);
    }

    [Fact]
    public void TiedStrokesAreEachDrawnForTheirOneElement()
    {
        IEnumerable<int> segments = Digits.SelectMany(digit => DigitArt.Draw(digit, 0, 0, 100)).Select(each => each.Cell.At.Segment);

        Assert.Equal([0, 0, 1, 2, 3, 4, 2, 5, 6, 7], segments);
    }

    [Fact]
    public void AGlassWithNothingToDrawIsAnEmptyFrame()
    {
        using var screen = new StringWriter();

        AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(screen), Ansi = AnsiSupport.No }).Write(new TextCanvas().ToBacklit());

        Assert.Equal("╭──╮\n╰──╯", screen.ToString().ReplaceLineEndings("\n"));
    }

    private static NamedElement On(int segment) => new(Cell.Of("X", 1), new(segment, 0));
}
