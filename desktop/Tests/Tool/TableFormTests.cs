using nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Captures;
using Xunit;
using static nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.SmallWorkbook;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool;

/// <summary>Tables as people publish them. Unless a test says otherwise, "4.2" on them is C7 7C.</summary>
public class TableFormTests
{
    public const string TwoDigits = "PIN,S0,S1,S2,S3\nCOM0,1F,1A,2F,2A\nCOM1,1G,1B,2G,2B\nCOM2,1E,1C,2E,2C\nCOM3,1D,DP1,2D,-\n";

    private static readonly string[] Files = ["notes.md", "header.h", "spaced.txt", "pin-list.txt", "quoted.csv", "prefixed.csv"];

    public static TheoryData<string> Kinds => [.. Files];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EachKindOfFileGivesItsRam(string file) => AssertReads(GlassRun.Kind(file));

    [Theory]
    [InlineData("COM | SEG0 | SEG1 | SEG2 | SEG3\n--|--|--|--|--\n__COM0__ | D1-F | D1-A | D2-F | D2-A\nCOM1 | D1-G | D1-B | D2-G | D2-B\nCOM2 | D1-E | D1-C | D2-E | D2-C\nCOM3 | D1-D | D1-DP | D2-D | n/a")]
    [InlineData("; ┌────┬──┬───┬──┬──┐\n; │ LCD│5 │ 6 │7 │8 │\n; ├────┼──┼───┼──┼──┤\n; │COM1│1F│1A │2F│2A│\n; │COM2│1G│1B │2G│2B│\n; │COM3│1E│1C │2E│2C│\n; │COM4│1D│1P │2D│  │")]
    [InlineData(" *       COM0 COM1 COM2 COM3  Comments\n * ----- ---- ----\n * SEG0  A0-f A0-g A0-e A0-d  the left one\n * SEG1  A0-a A0-b A0-c A0-dp\n *\n * SEG2  A1-f A1-g A1-e A1-d\n * SEG3  A1-a A1-b A1-c")]
    [InlineData("// F|  |B  |         SEG0 SEG1 SEG2 SEG3\n//  -G-    | PD0 COM1  1F   1A   2F   2A\n// E|  |C  | PD1 COM2  1G   1B   2G   2B\n//  -D-    | PD2 COM3  1E   1C   2E   2C\n//         | PD3 COM4  1D   1.   2D   __")]
    [InlineData("Pin   1  2  3  4\nCOM0 1F 1A 2F 2A\nCOM1   1G   1B   2G   2B\nCOM2 1E 1C 2E 2C\nCOM3 1D DP1 2D -")]
    [InlineData("/* SEG0: 1f, 1g, 1e, 1d */\n/* SEG1: 1a, 1b, 1c, 1dp */\nint x[] = { 1, 2, 3 };\n/* SEG2: 2f, 2g, 2e, 2d */\n/* SEG3: 2a, 2b, 2c, -- */")]
    [InlineData("PIN,COM0,COM1,COM2,COM3\nL8,A1F,A1G,A1E,A1D\nL9,A1A,A1B,A1C,A1DP\nL10,A2F,A2G,A2E,A2D\nL11,A2A,A2B,A2C,")]
    [InlineData("PIN,COM0,COM1,COM2,COM3,bit\n1,1F,1G,1E,1D,3\n2,1A,1B,1C,DP1,2\n3,2F,2G,2E,2D,1\n4,2A,2B,2C,,0")]
    [InlineData("SEG,COM0,COM1,byte,COM2,COM3\nS0,1F,1G,0,1E,1D\nS1,1A,1B,1,1C,DP1\nS2,2F,2G,2,2E,2D\nS3,2A,2B,3,2C,")]
    [InlineData("      { S0, S1, S2, S3 },\nCOM0: { 1F, 1A, 2F, 2A },\nCOM1: { 1G, 1B, 2G, 2B },\nCOM2: { 1E, 1C, 2E, 2C },\nCOM3: { 1D, 1DP, 2D, - }")]
    [InlineData("{PIN, S0, S1, S2, S3},\n{COM0, 1F, 1A, 2F, 2A},\n{COM1, 1G, 1B, 2G, 2B},\n{COM2, 1E, 1C, 2E, 2C},\n{COM3, 1D, 1DP, 2D, -},")]
    [InlineData("// COM3 COM2 COM1 COM0\nSEG0 { 1D, 1E, 1G, 1F }\nSEG1 { 1DP, 1C, 1B, 1A }\nSEG2 { 2D, 2E, 2G, 2F }\nSEG3 { -, 2C, 2B, 2A }")]
    [InlineData("5 PA7 (1F/1G/1E/1D)\n6 PA8 (1A/1B/1C/1DP)\n\n// the second digit\n7 PA9 (2F/2G/2E/2D)\n8 PB1 (2A/2B/2C/-)")]
    [InlineData("       COM 1  COM 2  COM 3  COM 4\nSEG 0  1F     1G     1E     1D\nSEG 1  1A     1B     1C     1DP\nSEG 2  2F     2G     2E     2D\nSEG 3  2A     2B     2C")]
    [InlineData("Pin,COM0 (PA8),COM1 (PA9),COM2 (PB0),COM3 (PB1)\n1,1F,1G,1E,1D\n2,1A,1B,1C,1DP\n3,2F,2G,2E,2D\n4,2A,2B,2C,")]
    [InlineData("1,1F,1G,1E,1D\n2,1A,1B,1C,1DP\n3,2F,2G,2E,2D\n4,2A,2B,2C,\nPin,COM0,COM1,COM2,COM3")]
    [InlineData("COM0 COM1 COM2 COM3\nS0 1F 1G 1E 1D\nS1 1A 1B 1C 1DP\nS2 2F 2G 2E 2D\nS3 2A 2B 2C -")]
    [InlineData("       S0   S1   S2   S3\n|COM0| 1F | 1A | 2F | 2A |\n|COM1| 1G | 1B | 2G | 2B |\n|COM2| 1E | 1C | 2E | 2C |\n|COM3| 1D | 1P | 2D |    |")]
    [InlineData("     COM3 COM2       COM1 COM0\nSEG0 1D   1E    1    1G   1F\nSEG1 1DP  1C    3    1B   1A\nSEG2 2D   2E    5    2G   2F\nSEG3 --   2C    7    2B   2A")]
    [InlineData("// Pin   1  2  3  4\n// COM0 1F 1A 2F 2A\n// COM1 1G 1B 2G 2B\n// COM2 1E 1C 2E 2C\n// COM3 1D 1P 2D -\n\n#define PIN_COM3 PD4")]
    [InlineData("Pin  COM1  COM2  COM3  COM4  Byte\n5  1F  1G  1E  1D  0\n6  1A  1B  1C  1P  0\n7  2F  2G  2E  2D  1\n8  2A  2B  2C  MAX  1")]
    public void OtherFormsAndNamingsGiveTheSame(string table) => AssertReads(table);

    [Theory]
    [InlineData("", "| COM{0} | SEG{1} | {2} |")]
    [InlineData("", "\tplace\tc{0},s{1}\t; {2}")]
    [InlineData("", "{2} = SEG{1}, COM{0}")]
    [InlineData("Segment,SEG,COM", "{2},{1},{0}")]
    public void ALineForEachElementGivesTheSame(string heading, string format) => AssertReads(heading + string.Concat(
        from row in TwoDigits.TrimEnd().Split('\n').Skip(1).Select(line => line.Split(',')).Index()
        from column in Enumerable.Range(1, 4)
        select "\n" + string.Format(null, format, row.Index, column - 1, row.Item[column])));

    [Fact]
    public void TheBlocksOfOneBoxMayDifferInWidth() => AssertReads(
        "|LCD|S0|S1|S2|\n|COM0|1F|1A|2F|\n|COM1|1G|1B|2G|\n|COM2|1E|1C|2E|\n|COM3|1D|1P|2D|\n+---+\n"
        + "|LCD|S3|S4|\n|COM0|2A||\n|COM1|2B||\n|COM2|2C||\n|COM3|||\n");

    [Theory]
    [InlineData("00000  1F  1G  1E  1D  // the left one\n00001  1A  1B  1C  OIL\n\n00002  AM  PM  --  --\n", "=00002,AM,PM,=--,=--,\n")]
    [InlineData("ram[0]\t{1F\t1G\t1E\t1D}\nram[1]\t{1A\t   1B\t1C\tOIL}\n", "=ram[1],1A,1B,1C,OIL\n")]
    [InlineData("SEG COM  2   1   0\n0   1E  1G  1F  XX\n1   1D  1C  1B  1A\n2   2E  2G  2F  XX\n3   2D  2C  2B  2A", "3,2D,2C,2B,2A\n")]
    public void ATableWithoutLabelsIsHandedOverWhole(string table, string lastRow)
    {
        using var folder = new ScratchFolder();

        Assert.Matches("not (labelled as backplanes|a backplane)", GlassRun.Of(table, "--write-table", folder["grid.csv"]).Error);
        Assert.EndsWith(lastRow, File.ReadAllText(folder["grid.csv"]).Replace("\"", ""));
    }

    [Fact]
    public void HalfDigitsAndTiedStrokesAreUnderstood() =>
        Assert.StartsWith("86 D5 E0 00", GlassRun.Of(GlassRun.Kind("half-digit.csv"), "--text", "12.3", "--ram").Output);

    [Fact]
    public void ARepeatedNameIsOneIconAndARepeatedNaIsNone() =>
        Assert.Equal(["Icon BAT: S4/BP0 S4/BP1", "Icon minus: S4/BP3"], GlassRun.Of(GlassRun.Kind("quoted.csv")).Output.Split('\n').Where(line => line.StartsWith("Icon")));

    [Fact]
    public void LabelsBesidePrefixedDigitsAreNoStrokes() =>
        Assert.Contains("Field Digits: 2 digits", GlassRun.Of(GlassRun.Kind("prefixed.csv") + "SEG4,B1,E1,G1,\nSEG5,B5,E5,G5,\n").Output);

    [Fact]
    public void ThreeBackplanesRunInTheNextModeUp() =>
        Assert.Contains("The PCA8547 has no 1:3 mode, so it runs in 1:4", GlassRun.Of("PIN,S0\nCOM1,A\nCOM2,B\nCOM3,C", "--chip", "pca8547").Output);

    [Fact]
    public void ASecondTableIsNamed() => Assert.Contains(
        "Check: another table on lines 27 to 32", GlassRun.Of(GlassRun.Kind("notes.md") + new string('\n', 6) + GlassRun.Kind("notes.md")).Output);

    [Fact]
    public void AnyDamageGivesAResultOrExitCodeTwo()
    {
        var random = new Random(12);
        var exitCodes = new SortedSet<int>();
        for (int i = 0; i < 3000; i++)
        {
            byte[] file = i % 8 < Files.Length ? Mutation.Of(GlassRun.Kind(Files[i % 8]), random)
                : i % 8 == Files.Length ? Workbook(System.Text.Encoding.UTF8.GetString(Mutation.Of(Cells(TwoDigits), random)))
                : [.. Workbook(Cells(TwoDigits)).Select(value => random.Next(400) == 0 ? (byte)random.Next(256) : value)];
            ToolRun run = GlassRun.Of(file, "--text", "4.2");
            Assert.True(run.ExitCode == 0 || run.Error.Contains("nxplcd: panel.csv"), Convert.ToHexString(file));
            exitCodes.Add(run.ExitCode);
        }

        Assert.Equal([0, 2], exitCodes);
    }

    private static void AssertReads(string table)
    {
        ToolRun run = GlassRun.Of(table, "--text", "4.2", "--ram");

        Assert.Equal((0, GlassRun.Ram("C7 7C")), (run.ExitCode, run.Output));

        // Some of the tables have an icon that is named like something else.
        Assert.DoesNotMatch("Check: (?!B0 looks|minus looks)|Warning", run.Error);
    }
}
