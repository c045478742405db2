using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Advice;

/// <summary>What draws a Check, and whether the legend lines that come with it are safe to paste.</summary>
public sealed class AdviceTests : IDisposable
{
    private const string Seven = "1A,1B,1C,1D,1E,1F,1G,";
    private const string Aligned = "    COM0  COM1  COM2  COM3\nS0  1F    1G    1E    1D\nS1  1A    1B    1C    OIL\n";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Seven + "DP1", "DP1 shares no pin", "field Digits = 1 point(DP1)")]
    [InlineData(Seven + "DOT", "DOT on S7/BP0 looks like a point", "field Digits = 1 point(DOT)")]
    [InlineData(Seven + "MIN", "MIN looks like a minus sign", "field Digits = sign(MIN) 1")]
    [InlineData(Seven + "COL7", "COL7 looks like a colon", "field Digits = 1 colon(COL7)")]
    [InlineData(Seven + "S1,S2,S3", "S1 to S3 are taken as one bar graph", "bar S = S1 S2 S3")]
    [InlineData(Seven + "HALF", "HALF looks like half a digit", "digit 0 = - HALF HALF - - - -")]
    [InlineData(Seven + "1X", "1X looks like part of a digit", "icon 1X = 1X")]
    [InlineData(Seven + "B5", "B5 looks like part of a digit", "icon B5 = B5")]
    [InlineData(Seven + "S9", "S9 looks like an output", "icon S9 = S9")]
    [InlineData(Seven + "12", "12 looks like an output or a pin", "icon 12 = 12")]
    public void ADoubtWithSeveralReadingsGetsChoicesAndNoSuggestion(string names, string doubt, string line)
    {
        string table = GlassRun.Static(names.Split(','));
        string report = GlassRun.Of(table).Output;

        Assert.Contains($"Check: {doubt}", report);
        Assert.Contains($":\n           {line}\n", report);
        Assert.Equal("", GlassRun.SuggestedLegend(report));
        AssertSettled(table, line);
    }

    [Fact]
    public void AllSuggestionsFormOneLegend()
    {
        string table = Digits("DOT1", "DOT2", "MINUS");
        string legend = GlassRun.SuggestedLegend(GlassRun.Of(table).Output);

        Assert.EndsWith("\nfield Digits = sign(MINUS) 1 point(DOT1) 2 point(DOT2) 3\n", legend);
        AssertSettled(table, legend);
    }

    [Fact]
    public void WhereNameAndPinDisagreeBothAreOffered()
    {
        string report = GlassRun.Of(Digits("", "DOT1", "")).Output;

        Assert.Contains("field Digits = 1 2 point(DOT1) 3", report);
        Assert.Contains("field Digits = 1 point(DOT1) 2 3", report);
        Assert.Equal("", GlassRun.SuggestedLegend(report));
    }

    [Fact]
    public void AHalfDigitOnAnotherDigitsPinDoesNotVouchForAPoint()
    {
        string table = "PIN,COM0,COM1,COM2,COM3\nS0,2F,2G,2E,2D\nS1,2A,2B,,\nS2,2C,1BC,DOT1,";

        Assert.Contains("If DOT1 is the point after digit 2:", GlassRun.Of(table).Output);
    }

    [Fact]
    public void APointOnTheFarSideOfTheNextDigitIsDoubted() =>
        Assert.Contains("Check: DP1 shares no pin", GlassRun.Of(Digits("", "DP1", "")).Output);

    [Fact]
    public void WhereThereIsAChoiceEachIncludesWhatIsSure()
    {
        string table = Digits("MINUS", "", "", "COL1");
        string report = GlassRun.Of(table).Output;

        Assert.Contains("If COL1 is the colon after digit 2:\n           field Digits = sign(MINUS) 1 2 colon(COL1) 3 4\n", report);
        Assert.Contains("Each choice for COL1 mends that.", report);
        Assert.Equal("", GlassRun.SuggestedLegend(report));
    }

    [Fact]
    public void OneQuestionGetsChoicesAtATimeAndTheNextIsStillAsked()
    {
        string table = Digits("MIN", "", "", "COL1");
        const string Colon = "field Digits = 1 2 colon(COL1) 3 4";
        string first = GlassRun.Of(table).Output;

        Assert.Contains(Colon, first);
        Assert.Contains("Check: MIN looks like a minus sign", first);
        Assert.DoesNotContain("sign(MIN)", first);
        Assert.Contains("field Digits = sign(MIN) 1 2 colon(COL1) 3 4", WithLegend(table, Colon).Output);
    }

    [Fact]
    public void AnOfferFitsTheOptionsThatWereGiven()
    {
        string table = Digits("MINUS", "", "", "COL1");
        string[] options = ["--field", "Time=1-4", "--colon", "COL1=2"];
        string legend = GlassRun.SuggestedLegend(GlassRun.Of(table, options).Output);
        ToolRun run = GlassRun.Of(table, [.. options, "--legend", _folder.Write("panel.legend", legend)]);

        Assert.EndsWith("\nfield Time = sign(MINUS) 1 2 3 4\n", legend);
        Assert.Matches("digit 1 .*sign MINUS .*\n  digit 2 .*colon COL1", run.Output);
        Assert.DoesNotContain("Check:", run.Output);
    }

    [Fact]
    public void AnOptionThatContradictsTheLegendsFieldIsRefused() => Assert.Contains(
        "already a field of that name",
        GlassRun.Of(Digits("", ""), "--field", "X=2-1", "--legend", _folder.Write("panel.legend", "field X = 1 2")).Error);

    [Fact]
    public void AHalfDigitThatAFieldLineLeavesAloneIsAskedAbout() => Assert.Contains(
        "Check: digit 0 can only show a 1, but is in a field of its own",
        WithLegend(Digits("HALF"), "digit 0 = - HALF HALF - - - -\nfield Digits = 1").Output);

    [Fact]
    public void NoFieldIsOfferedWhileAnIconMayBeADigit()
    {
        string report = GlassRun.Of(Digits("MINUS", "2BC")).Output;

        Assert.Contains("Check: 2BC looks like part of a digit", report);
        Assert.DoesNotContain("field Digits =", report);
    }

    [Theory]
    [InlineData("2A,2B,2C,", "2A,2B,2C,2COL", "Check: 2COL is taken to follow the last digit of its field")]
    [InlineData("1F,1G,", "1F 1G,,", "Check: '1F 1G' on line 2 is taken as strokes that light together")]
    [InlineData("2E,2D\nS3,2A,2B,2C,", "2E,DP2\nS3,2A,2B,2C,2D", "is wired at that digit's left")]
    [InlineData("1E,1D\nS1,1A,1B,1C,", "1E,DP1\nS1,1A,1B,1C,1D", "Check: DP1 shares no pin with the strokes next to")]
    public void ASlipThatLeavesATableReadableDrawsACheck(string right, string wrong, string check) =>
        Assert.Contains(check, GlassRun.Of(Digits("", "").Replace(right, wrong)).Output);

    [Fact]
    public void ASuggestionTurnsNoStepsIntoPoints()
    {
        string table = Digits("DP1", "MINUS", "") + "S6,P1,P2,P3,\n";

        Assert.Contains("Bar P: 3 steps", WithLegend(table, GlassRun.SuggestedLegend(GlassRun.Of(table).Output)).Output);
    }

    [Fact]
    public void ALegendThatCountsItsStrokesWrongIsShownTheOrder() =>
        Assert.Contains("6   9  10  11   2", WithLegend(Digits(""), "digit 1 = 1A 1B 1C 1D 1E 1F 1G -").Error);

    [Fact]
    public void NoFieldIsSuggestedWhileItMayBeTwo()
    {
        string report = GlassRun.Of(Digits("MINUS", "", "").Replace("S4", "S14").Replace("S5", "S15")).Output;

        Assert.Contains("field Readout1 = 1 2\n           field Readout2 = 3\n", report);
        Assert.Equal("", GlassRun.SuggestedLegend(report));
    }

    [Fact]
    public void DigitsThatSkipANumberOrAreVeryManyMayBeSeparate()
    {
        Assert.Contains("separate readouts: digit 5 follows digit 1", GlassRun.Of(Digits("", "").Replace(",2", ",5")).Output);
        Assert.Contains("separate readouts, since they are so many", GlassRun.Of(Digits(new string[9])).Output);
        Assert.DoesNotContain("Check:", GlassRun.Of(Digits(new string[8])).Output);
    }

    [Fact]
    public void ADroppedCommaIsNamedAndNoLegendHidesIt()
    {
        const string Table = "PIN,1,2,3,4,5\nCOM0,1F,1A,2F,2A,\nCOM1,1G,1B,2G,2B,\nCOM2,1E,1C,2E,2C,\nCOM3,1D,,2D km/h,OIL\n";
        const string Check = "Check: line 5 has 5 cells, and the others 6: is a comma missing?";
        string error = GlassRun.Of(Table).Error;

        Assert.Contains(Check, error);
        Assert.DoesNotContain("digit 2 =", error);
        Assert.Contains(Check, WithLegend(Table, "digit 2 = 2A 2B 2C \"2D km/h\" 2E 2F 2G").Output);
    }

    [Theory]
    [InlineData("FUEL1,FUEL2,FEUL3,FUEL4", "is FEUL3 on S9/BP0, line 2, meant as FUEL3?")]
    [InlineData("FUEL1,FUEL2,FUEL3,FUL4", "is FUL4 on S10/BP0, line 2, meant as FUEL4?")]
    public void AMistypedStepIsAskedAboutAndNeverAdvisedAway(string steps, string question)
    {
        string table = GlassRun.Static((Seven + steps).Split(','));
        string report = GlassRun.Of(table).Output;
        string line = $"bar FUEL = {steps.Replace(',', ' ')}";

        Assert.Contains($"Check: {question}", report);
        Assert.Equal([line], report.Split('\n').Select(each => each.Trim()).Where(each => each.StartsWith("bar ")));
        AssertSettled(table, line);
    }

    [Fact]
    public void EveryIncompleteDigitIsListedAtOnce()
    {
        string error = GlassRun.Of(Digits("", "", "", "").Replace("2G", "").Replace("3A", "3R").Replace("4E", "4F")).Error;

        Assert.Contains("digit 2 is incomplete: it lacks 2G. The position that digit 1 has for that is empty.", error);
        Assert.Contains("Line 7: digit 3 is incomplete: it lacks 3A. '3R' is on S5/BP0, the same position as A has in digit 1.", error);
        Assert.Contains("digit 4 is incomplete: it lacks 4E. '4F' is there twice, once on S6/BP2, the same position as E has in digit 1.", error);
    }

    [Theory]
    [InlineData(Aligned + "Rev B swaps 1A and 1D.", "'1A' and '1D' on line 4 each look like part of a digit")]
    [InlineData("Wired to SEG20 and up.\n\n" + Aligned, "'SEG20' on line 1 looks like an output")]
    [InlineData(Aligned + "\n\n\n\nAlso 2A 2B 2C 2D 2E 2F 2G, somewhere.", "'2A', '2B', '2C', '2D', '2E', '2F' and '2G' on line 8")]
    [InlineData("PIN,COM0,COM1,COM2,COM3,Notes\n1,1F,1G,1E,1D\n2,1A,1B,1C,,also DP1", "'DP1' on line 3 looks like part of a digit")]
    [InlineData("PIN,1,2,\nCOM0,1F,1A,OIL\nCOM1,1G,1B\nCOM2,1E,1C\nCOM3,1D", "'OIL' has nothing for its pin")]
    [InlineData("PIN,1,2,3\nCOM0,1F,1A,1D\nCOM1,1G,1B\nCOM2,1E,1C\nC0M3,OIL,ABS", "line 5 is passed over. If 'C0M3' is a backplane")]
    [InlineData("PIN,1,2\nWiring,PA3,PA4\nCOM0,1F,1A\nCOM1,1G,1B\nCOM2,1E,1C\nCOM3,1D", "line 2 is labelled 'Wiring', but is passed over")]
    [InlineData("SEG no.,8,9\nCOM0,1F,1A\nCOM1,1G,1B\nCOM2,1E,1C\nCOM3,1D", "the numbers labelled 'SEG no.' are taken as pins")]
    [InlineData("From bit3 bit2 bit1 bit0:\nS0: 1D/1E/1G/1F\nS1: -/1C/1B/1A", "each pin's cells are taken to begin with the lowest")]
    [InlineData("S0: 1F/1G/1E/1D\nS1: 1A/1B/1C", "there are not 4 cells on line 2")]
    [InlineData("S0: 1F/1G/1E/1D\nS1: 1A/1B/1C/OIL see above", "'OIL see above' on line 2 is taken as one name")]
    [InlineData("Pin COM0 COM1 COM2 COM3\n1 1F 1G 1E 1D\n2 1A 1B 1C -\n3 OIL ABS", "the words on line 4 are not clearly lined up")]
    [InlineData("|Pin|COM0|COM1|COM2|COM3|\n|1|1F|1G|1E|1D|\n|2|1A|1B|1C||\n|3|OIL|ABS|", "the cells on line 4 are not as many")]
    public void WhatIsNotUsedOrNotClearDrawsACheck(string table, string check) => Assert.Contains($"Check: {check}", GlassRun.Of(table).Output);

    [Theory]
    [InlineData("Driven by I2C from pins A4 and A5.\n" + Aligned)]
    [InlineData(Aligned + "\n\n\n  -1A-\n1F    1B\n  -1G-\n1E    1C\n  -1D-\n")]
    [InlineData("PIN,COM0,COM1,COM2,COM3\n1,1F,1G,1E,1D\n2,1A,1B,1C,\n3,,,,")]
    [InlineData("    COM0  COM1  COM2  COM3\n    D0    D1    D2    D3\nS0  1F    1G    1E    1D\nS1  1A    1B    1C    LOW BAT\n")]
    public void WhatCannotMatterDrawsNone(string table) =>
        Assert.Equal(new(0, GlassRun.Ram("06"), ""), GlassRun.Of(table, "--text", "1", "--ram"));

    // A digit for each name, which shares the pin of that digit's right side.
    private static string Digits(params string[] spares) => "PIN,COM0,COM1,COM2,COM3\n" + string.Concat(
        from spare in spares.Index()
        let n = spare.Index + 1
        select $"S{(2 * n) - 2},{n}F,{n}G,{n}E,{n}D\nS{(2 * n) - 1},{n}A,{n}B,{n}C,{spare.Item}\n");

    private ToolRun WithLegend(string table, string legend) => GlassRun.Of(table, "--legend", _folder.Write("panel.legend", legend));

    private void AssertSettled(string table, string legend)
    {
        ToolRun run = WithLegend(table, legend);

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.DoesNotContain("Check:", run.Output);
    }
}
