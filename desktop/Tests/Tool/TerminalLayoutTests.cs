using System.Text;
using nanoFramework.Nxp.Lcd.Tool;
using nanoFramework.Nxp.Lcd.Tool.Files;
using nanoFramework.Nxp.Lcd.Tool.Pictures;
using nanoFramework.Nxp.Lcd.Tool.PinTables;
using nanoFramework.Nxp.Lcd.Tool.Watch;
using Spectre.Console;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool;

/// <summary>How a glass and its messages share a terminal's rows and columns.</summary>
public class TerminalLayoutTests
{
    private static readonly string[] Messages =
    [
        "Blank: the display is disabled.",
        "Broken rule, line 7: a byte was sent that is no command of this chip.",
        "Broken rule, line 9: RAM was accessed past its end.",
    ];

    [Fact]
    public void EveryIconKeepsItsPlaceAndTheFrameItsSize()
    {
        const string Table = "PIN,S0,S1\nCOM0,ABS,OIL\nCOM1,HIGH BEAM,電池\nCOM2,LEFT,電源\n";
        GlassMap glass = GlassMap.Read(new TextFile("panel.csv", Table, Encoding.UTF8), legend: null, Chip.Pca85162);
        string[] Draw(Func<int, int, bool> isLit) => Lines(PlainText.Of(glass, new Picture(2, 3, isLit), columns: 24))[1..^1];

        Assert.Equal(["│ ABS  HIGH BEAM  LEFT │", "│ OIL  電池  電源      │"], Draw((_, _) => true));
        Assert.Equal(["│                 LEFT │", "│            電源      │"], Draw((_, backplane) => backplane == 2));
        Assert.Equal(["│                      │", "│                      │"], Draw((_, _) => false));
    }

    [Theory]
    [InlineData(100, 18, 120, 104, 11)]
    [InlineData(100, 18, 80, 54, 11)]
    [InlineData(256, 4, 80, 80, 7)]
    public void AGridNarrowsAndThenWrapsToFit(int segments, int backplanes, int terminal, int columns, int rows)
    {
        string[] lines = Lines(PlainText.Grid(new Picture(segments, backplanes, (_, _) => true), terminal));

        Assert.Equal(rows, lines.Length);
        Assert.All(lines, line => Assert.Equal(columns, line.Length));
    }

    [Fact]
    public void AGlassNeverTakesMoreThanItsRoomAndSaysWhenItIsCut()
    {
        var glass = new TextCanvas();
        glass.Put(0, 3, "電池電池電池電池", isLit: true);
        for (int columns = 19; columns <= 21; columns++)
        {
            for (int rows = 1; rows <= 7; rows++)
            {
                using var screen = new StringWriter();
                IAnsiConsole console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(screen), Ansi = AnsiSupport.No });
                console.Profile.Width = columns;
                console.Write(TerminalGlass.Fit(glass, columns, rows));

                Assert.InRange(screen.ToString().TrimEnd().Split('\n').Length, 1, rows);
                Assert.Equal(columns < 20 || rows < 6, screen.ToString().Contains("The glass is cut"));
            }
        }
    }

    [Fact]
    public void MessagesWrapAndTheLastIsShortened()
    {
        string[] expected =
        [
            " Blank: the display is disabled.",
            " Broken rule, line 7: a byte was sent that is no",
            "   command of this chip.",
            " Broken rule, line 9: RAM was accessed past its e…",
        ];

        Assert.Equal(expected, TerminalMessages.Fit(Messages, columns: 50, rows: 4));
    }

    [Fact]
    public void MessagesWithoutARowAreCounted()
    {
        string[] expected = [" Blank: the display is disabled.", " 2 messages don't fit, with 2 broken rules. Ctrl+C lists them."];

        Assert.Equal(expected, TerminalMessages.Fit(Messages, columns: 80, rows: 2));
    }

    private static string[] Lines(TextCanvas canvas) => canvas.ToPlainText().Split(Environment.NewLine);
}
