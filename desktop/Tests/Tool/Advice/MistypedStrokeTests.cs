using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Advice;

/// <summary>All 42 ways to type one stroke of a digit as another.</summary>
public sealed class MistypedStrokeTests : IDisposable
{
    private const string OneDigit = "PIN,S0,S1\nCOM0,2F,2A\nCOM1,2G,2B\nCOM2,2E,2C\nCOM3,2D,\n";

    private readonly ScratchFolder _folder = new();

    public static TheoryData<string, string> Typos =>
        [.. from meant in "ABCDEFG" from typed in "ABCDEFG" where typed != meant select ($"2{meant}", $"2{typed}")];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Typos))]
    public void BesideAWholeDigitTheOfferedLineLightsEveryNumberRight(string meant, string typed)
    {
        string table = TableFormTests.TwoDigits.Replace(meant, typed);
        string legend = _folder.Write("panel.legend", GlassRun.Choice(GlassRun.Of(table).Error, "If S"));

        // Digit 2's byte is f g e d a b c, from the top bit down. No two strokes are lit by the same set of these numbers.
        foreach ((string text, string ram) in new[] { ("1", "06"), ("2", "7C"), ("4", "C6"), ("5", "DA"), ("7", "0E") })
        {
            ToolRun run = GlassRun.Of(table, "--legend", legend, "--text", $"1{text}", "--ram");
            Assert.Equal(new(0, GlassRun.Ram($"06 {ram}"), ""), run);
        }
    }

    [Theory]
    [MemberData(nameof(Typos))]
    public void AloneBothCellsAreNamedAndNoLineIsOffered(string meant, string typed)
    {
        string error = GlassRun.Of(OneDigit.Replace(meant, typed)).Error;

        Assert.Contains($"is a duplicate of '{typed}'", error);
        Assert.Contains($"it lacks {meant}", error);
        Assert.DoesNotContain("digit 2 =", error);
    }
}
