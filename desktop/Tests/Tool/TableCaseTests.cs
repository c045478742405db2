using nanoFramework.Nxp.Lcd.Desktop.Tests.Checks;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool;

/// <summary>The small tables of Panels/Cases, each of a kind that is easy to misread. Most show "1.2" as 07 7C.</summary>
public sealed class TableCaseTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("list-with-remarks.txt", "07 7C")]
    [InlineData("colon-after-label.txt", "07 7C")]
    [InlineData("one-rule.txt", "07 7C")]
    [InlineData("wide-heading.txt", "07 7C")]
    [InlineData("tabs-of-four.txt", "00 77 C0")]
    [InlineData("hidden-sheet.xlsx", "60 C7")]
    [InlineData("far-styled-cell.xlsx", "60 C7")]
    [InlineData("number-format.xlsx", "00 00 00 00 00 60 C7")]
    public void ATableGivesItsRamAndSoDoesItsWrittenGrid(string file, string ram)
    {
        ToolRun run = Run(file, "--text", "1.2", "--ram", "--write-table", _folder["grid.csv"]);

        Assert.Equal(GlassRun.Ram(ram), run.Output);
        Assert.DoesNotContain("Check:", run.Error);
        Assert.Equal(run, Run(_folder["grid.csv"], "--text", "1.2", "--ram"));
    }

    [Theory]
    [InlineData("list-with-remarks.txt", "Field Digits: 3 digits")]
    [InlineData("outputs-in-brackets.txt", "digit 2    7 segments on S20 S21")]
    [InlineData("outputs-beside-ports.md", "Check: 'S20' and 'S21' on lines 5 and 6 each look like an output")]
    [InlineData("empty-pins.md", "Check: pins 1, 2, 3 and 4 have no elements")]
    [InlineData("tabs-of-four.txt", "Icon ABS: S0/BP2\nIcon OIL: S0/BP1")]
    [InlineData("two-readouts.csv", "may be separate readouts: digit 3 is wired 17 outputs away from digit 2")]
    [InlineData("merged-icon.xlsx", "Icon LOGO: S6/BP0 S6/BP1 S6/BP2 S6/BP3")]
    public void TheReportSaysWhatMatters(string file, string expected) => Assert.Contains(expected, Run(file).Output);

    [Theory]
    [InlineData("bit-labels.md", "7 cells are named like strokes, but their rows or columns are not labelled as backplanes")]
    [InlineData("typo.csv", "typo.csv:5: digit 2 is incomplete: it lacks 2D. '2DP' is there twice, once on S2/BP3, the same position as D has in digit 1.")]
    [InlineData("g-typed-as-b.csv", "digit 2 = 2A S3/BP1 2C 2D 2E 2F S2/BP1")]
    [InlineData("ram-bytes.txt", "A row of eight cells may be a byte of the chip's memory")]
    [InlineData("error-cell.xlsx", "B5 holds the error #REF!")]
    [InlineData("uncomputed-formulas.xlsx", "B2, C2, D2, E2, F2 and G2 hold a formula that was never computed")]
    public void ARefusalNamesTheCauseAndTheWayOut(string file, string cause)
    {
        ToolRun run = Run(file);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(cause, run.Error);
        Assert.Contains($"--chip pca85162 --write-table {Path.GetFileNameWithoutExtension(file)}-table.csv", run.Error);
    }

    [Fact]
    public void ARefusedTableIsShownAndWrittenAndThenMended()
    {
        ToolRun run = Run("bit-labels.md", "--write-table", _folder["grid.csv"]);
        string grid = File.ReadAllText(_folder["grid.csv"]);

        Assert.Contains("| Pin | bit3 | bit2 | bit1 | bit0 |", run.Error);
        Assert.Equal((2, "Pin,bit3,bit2,bit1,bit0\n0,1D,1E,1G,1F\n1,1DP,1C,1B,1A\n"), (run.ExitCode, grid));
        Assert.Equal(GlassRun.Ram("07"), Run(_folder.Write("grid.csv", grid.Replace("bit", "COM")), "--text", "1.", "--ram").Output);
    }

    [Fact]
    public void ACommaTypedTwiceDrawsACheck() => Assert.Contains(
        "Check: line 3 has 5 cells, and the others 4: is a comma typed twice?",
        GlassRun.Of("PIN,1,2,3\nCOM1,1F,1A,OIL\nCOM2,1G,,1B,\nCOM3,1E,1C,BAT\nCOM4,1D,1DP,\n").Output);

    [Fact]
    public void NamesThatASpreadsheetWouldChangeAreWrittenAsTextAndReadBack()
    {
        ToolRun run = Run("signs.csv", "--write-table", _folder["grid.csv"]);

        Assert.Equal(
            """"
            PIN,S0,S1,S2
            COM0,1F,1A,"=""+/-"""
            COM1,1G,1B,"=""-BAT"""
            COM2,1E,1C,"=""=OK"""
            COM3,1D,,"=""1/2"""

            """",
            File.ReadAllText(_folder["grid.csv"]));
        Assert.Equal(run.Output, Run(_folder["grid.csv"]).Output);
    }

    [Theory]
    [InlineData("007")]
    [InlineData("1E3")]
    [InlineData("MAR1")]
    [InlineData("50%")]
    [InlineData("@HOME")]
    [InlineData("True")]
    [InlineData("1-2")]
    [InlineData("3\" WHEEL")]
    public void ANameThatLooksLikeAValueSurvivesToo(string name)
    {
        GlassRun.Of(GlassRun.OneDigit.Replace("1DP", name), "--write-table", _folder["grid.csv"]);

        Assert.Contains("COM3,\"=\"\"", File.ReadAllText(_folder["grid.csv"]));
        Assert.Contains($"Icon {name}: S0/BP3", Run(_folder["grid.csv"]).Output);
    }

    [Fact]
    public void AMendedGridIsNeverOverwritten()
    {
        Assert.Equal(2, Run("one-rule.txt", "--write-table", _folder.Write("grid.csv", "mine")).ExitCode);
        Assert.Equal("mine", File.ReadAllText(_folder["grid.csv"]));
    }

    [Fact]
    public void ALabelMayAlsoBeNamedWiringToSettleItsCheck()
    {
        string table = File.ReadAllText(PathOf("outputs-beside-ports.md")).Replace("Board ", "Wiring");

        Assert.Contains("digit 2    7 segments on S20 S21", GlassRun.Of(table).Output);
    }

    // The RAM is that of "1.2" on the first two digits, worked out from each table.
    [Theory]
    [InlineData("dots.csv", "field Digits = 1 point(DOT1) 2 point(DOT2) 3", "07 7C")]
    [InlineData("point-advice.md", "field Digits = 1 point(\"1P (dot 1)\") 2 point(\"2P (dot 2)\") 3", "0A BD")]
    public void TheSuggestedLegendMakesThePoints(string file, string line, string ram)
    {
        string legend = GlassRun.SuggestedLegend(Run(file).Output);

        Assert.EndsWith($"\n{line}\n", legend);
        Assert.Equal(new(0, GlassRun.Ram(ram), ""), Run(file, "--legend", _folder.Write("panel.legend", legend), "--text", "1.2", "--ram"));
    }

    [Theory]
    [InlineData("point-called-h.csv", "If 2H is the point after digit 1", "1.2", "0A BD")]
    [InlineData("sign-and-half.csv", "If Half-digit is a 1 that stands before digit 1", "-17", "0E C0")]
    public void AChoiceSettlesTheWholeTable(string file, string condition, string text, string ram)
    {
        string legend = _folder.Write("panel.legend", GlassRun.Choice(Run(file).Output, condition));

        Assert.Equal(new(0, GlassRun.Ram(ram), ""), Run(file, "--legend", legend, "--text", text, "--ram"));
    }

    [Fact]
    public void NoOfferPutsTwoPointsInOnePlace()
    {
        string first = Run("two-points.csv").Output;
        string legend = _folder.Write("panel.legend", GlassRun.Choice(first, "If DP-2 is the point after digit 2"));
        string second = Run("two-points.csv", "--legend", legend).Output;

        Assert.DoesNotContain("point(DP-200)", first);
        Assert.Contains("Otherwise add point(DP-200) at the right place in:\n           field Digits = 1 2 point(DP-2) 3\n", second);
        Assert.DoesNotContain("DP-200 is the point", second);
    }

    [Fact]
    public void ARowOfEightMayBeAByteEvenOnceItIsLabelled()
    {
        string labels = "PIN COM0 COM1 COM2 COM3 COM4 COM5 COM6 COM7\n";

        Assert.Contains("a byte is two pins", GlassRun.Of(labels + File.ReadAllText(PathOf("ram-bytes.txt"))).Error);
        Assert.DoesNotContain("a byte", Run("bit-labels.md").Error);
    }

    [Fact]
    public void ATypoIsNotAdvisedAwayByDroppingTheStroke()
    {
        string error = Run("typo.csv").Error;

        Assert.Contains("digit 2 = 2A 2B 2C S2/BP3 2E 2F 2G", error);
        Assert.DoesNotContain("2C - 2E", error);
    }

    [Theory]
    [InlineData("1.2", "07 7C")]
    [InlineData("1:2", "07 7D")]
    [InlineData("12", "06 7C")]
    public void OneDotIsBothPointAndHalfOfTheColon(string text, string ram) => Assert.Equal(
        new(0, GlassRun.Ram(ram), ""),
        Run("shared-dot.csv", "--legend", PathOf("shared-dot.legend"), "--text", text, "--ram"));

    [Theory]
    [InlineData("1 colon(LOWER UPPER) point(LOWER) 2", 0)]
    [InlineData("1 point(LOWER) 2 colon(UPPER LOWER)", 2)]
    [InlineData("1 point(LOWER) colon(LOWER LOWER) 2", 2)]
    [InlineData("sign(LOWER) 1 point(LOWER) 2", 2)]
    public void OnlyThePointAndColonOfOneDigitShare(string field, int exitCode) => Assert.Equal(
        exitCode, Run("shared-dot.csv", "--legend", _folder.Write("panel.legend", $"field Digits = {field}")).ExitCode);

    [Fact]
    public void ChecksGoToStandardErrorWithRam()
    {
        ToolRun run = Run("empty-pins.md", "--text", "1.2", "--ram");

        Assert.Equal(GlassRun.Ram("00 00 07 7C"), run.Output);
        Assert.StartsWith("Check: pins 1, 2, 3 and 4", run.Error);
    }

    private static string PathOf(string file) => Path.Combine(Repository.Root, "desktop/Tests/Tool/Panels/Cases", file);

    private static ToolRun Run(string file, params string[] options) => ToolRun.Of(["glass", PathOf(file), "--chip", "pca85162", .. options]);
}
