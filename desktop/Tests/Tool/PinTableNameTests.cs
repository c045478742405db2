using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool;

/// <summary>The names that makers spell or place in different ways.</summary>
public class PinTableNameTests
{
    // Each point is wired just before its digit's E, as on a static meter glass.
    private const string LeftPoints = "DP1,1E,1D,1C,DP2,2E,2D,2C,2B,2A,2F,2G,1B,1A,1F,1G";

    [Theory]
    [InlineData("COL", 4, 4, 2)]
    [InlineData("colon", 4, 1, 2)]
    [InlineData(":", 4, 4, 2)]
    [InlineData("COL", 6, 2, 2)]
    [InlineData("COL", 6, 6, 4)]
    public void AColonWithNoNumberIsPlacedAndTheGuessCanBeOverruled(string name, int digits, int host, int place)
    {
        string table = "PIN,COM1,COM2,COM3,COM4\n"
            + string.Concat(Enumerable.Range(1, digits).Select(n => $"{2 * n},{n}F,{n}G,{n}E,{n}D\n{(2 * n) + 1},{n}A,{n}B,{n}C,{(n == host ? name : "")}\n"));

        string guessed = GlassRun.Of(table).Output;
        string placed = GlassRun.Of(table, "--colon", $"{name}=3").Output;

        Assert.Matches($"digit {place} .*colon {name} on", guessed);
        Assert.Matches($"Check: {name} .* follow digit {place}", guessed);
        Assert.Matches($"digit 3 .*colon {name} on", placed);
        Assert.DoesNotContain("Check:", placed);
    }

    [Fact]
    public void AColonWithNothingToPlaceItIsAnIconAndSaysSo() =>
        Assert.Matches("Icon COL: .*\n(.*\n)*Check: COL looks like a colon.*\n.*If COL is the colon after digit 1", Static("1A,1B,1C,1D,1E,1F,1G,COL").Output);

    [Fact]
    public void PointsWiredAtTheLeftAreQueriedAndCanBeMoved()
    {
        string moved = Static(LeftPoints, "--point", "DP1=0", "--point", "DP2=1").Output;

        Assert.Contains("If DP1 is an icon, and DP2 is the point after digit 1:", Static(LeftPoints).Output);
        Assert.Matches("digit 1 .*point on S4/BP0\n  digit 2 [^,]*\nIcon DP1: S0/BP0\n$", moved);
        Assert.Equal(moved, Static(LeftPoints, "--point", "2dp=1").Output);
    }

    [Theory]
    [InlineData("1E,1D,1C,DP1,2E,2D,2C,DP2,2B,2A,2F,2G,1B,1A,1F,1G")]
    [InlineData("1A,1B,1C,1D,1E,1F,1G,DP1")]
    public void PointsWiredElsewhereAreNotQueried(string names) => Assert.DoesNotContain("at that digit's left", Static(names).Output);

    [Fact]
    public void OnlyBAndCMakeAHalfDigit()
    {
        Assert.Contains("only B C", Static("1B,1C").Output);
        Assert.Contains("digit 1 = 1A 1B 1C - - - -", Static("1A,1B,1C").Error);
        Assert.Contains("Bar HALF: 2 steps", Static("HALF1,HALF2").Output);
    }

    // The letters are, from left to right, the middle bar, the strokes above it and those below it.
    [Theory]
    [InlineData("1G,1K,1H,1I,1J,1N,1M,1L", "F   H   I   J   B", "-- G --+-- K --", "E   N   M   L   C")]
    [InlineData("1G,1M,1H,1J,1K,1Q,1P,1N", "F   H   J   K   B", "-- G --+-- M --", "E   Q   P   N   C")]
    [InlineData("1G1,1G2,1H,1I,1J,1M,1L,1K", "F   H   I   J   B", "--G1 --+--G2 --", "E   M   L   K   C")]
    [InlineData("1G1,1G2,1H,1J,1K,1N,1M,1L", "F   H   J   K   B", "--G1 --+--G2 --", "E   N   M   L   C")]
    public void AMakersLetteringLightsTheSameStrokesAsOursAndIsDrawn(string inner, params string[] rows)
    {
        const string Outer = "1A,1B,1C,1D,1E,1F,";

        Assert.All(rows, row => Assert.Contains(row, Static(Outer + inner).Output));
        Assert.All("FKMNTYZ", letter => Assert.Equal(
            Static(Outer + "1G1,1G2,1H,1J,1K,1N,1M,1L", "--text", $"{letter}", "--ram").Output,
            Static(Outer + inner, "--text", $"{letter}", "--ram").Output));
    }

    [Theory]
    [InlineData("1G,1H,1J,1K,1L,1M,1N,1P")]
    [InlineData("1G1,1G2,1I,1J,1K,1L,1M,1N")]
    [InlineData("1G,1H,1I,1J,1K,1L,1M,1N,1O,1P")]
    public void AnyOtherLetteringIsShownTheOrder(string inner) =>
        Assert.Contains("5  14  13  12   3         7  16  15  14   4", Static("1A,1B,1C,1D,1E,1F," + inner).Error);

    [Fact]
    public void NamesAreShownAsTheFileSpellsThem() => Assert.Contains(
        "Bar Bat: 2 steps on S3 S4\nIcon MΩ: S2/BP0\nIcon mΩ: S1/BP0\nIcon mV: S0/BP0\n", Static("mV,mΩ,MΩ,Bat1,Bat2").Output);

    [Theory]
    [InlineData("min,MIN")]
    [InlineData("kΩ,KΩ")]
    [InlineData("m1,M1")]
    public void OtherLetterCaseTellsNothingApart(string names) => Assert.Contains("is a duplicate", Static(names).Error);

    [Theory]
    [InlineData("pca85162", 0, false)]
    [InlineData("pca85162", 1, true)]
    [InlineData("pca8547", 44, true)]
    public void EmptyPinsBeforeAnElementPointToTheWiringRow(string chip, int empty, bool isTold)
    {
        ToolRun run = GlassRun.Of($"PIN,{string.Join(',', Enumerable.Range(1, empty + 1))}\nCOM,{new string(',', empty)}X", "--chip", chip);

        Assert.Equal(isTold, (run.Output + run.Error).Contains("add a row labelled Wiring"));
    }

    private static ToolRun Static(string names, params string[] options) => GlassRun.Of(GlassRun.Static(names.Split(',')), options);
}
