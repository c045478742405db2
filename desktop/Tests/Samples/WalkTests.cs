using nanoFramework.Nxp.Lcd.Desktop.Tests.Tool;
using nanoFramework.Nxp.Lcd.Samples.Walk;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tests;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Samples;

[Collection(nameof(SampleTests))]
public class WalkTests
{
    [Theory]
    [InlineData(8576, 3)]
    [InlineData(85162, 1)]
    [InlineData(9620, 6)]
    [InlineData(8539, 12)]
    public void EachStepLightsJustTheElementThatItPrints(int chip, int backplanes)
    {
        var rig = new Rig(chip, backplanes);
        var walk = new ElementWalk(rig.Lcd);
        int count = rig.Lcd.SegmentCount * backplanes;
        string last = $"S{rig.Lcd.SegmentCount - 1}, BP{backplanes - 1},";

        Assert.Equal(["# Every element is lit."], SampleTests.Printed(walk.Start));
        Assert.Equal(count, Lit(rig).Length);
        AssertStep(1, "S0, BP0,");
        AssertStep(1, backplanes == 1 ? "S1, BP0," : "S0, BP1,");
        AssertStep(-1, "S0, BP0,");
        SampleTests.Printed(() => walk.Step(-1));
        AssertStep(-1, last);

        void AssertStep(int direction, string line)
        {
            Assert.Equal([line], SampleTests.Printed(() => walk.Step(direction)));
            Assert.Equal([line], Lit(rig));
        }
    }

    // The walker names what the glass shows, steps back now and then, and leaves the other lines as they were printed.
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    [InlineData(3, 3)]
    [InlineData(4, 4)]
    [InlineData(4, 5)]
    public void TheNamedLinesAreThePinTableOfTheGlass(int backplanes, int seed)
    {
        var random = new Random(seed);
        string[] names = [.. from digit in "123" from stroke in "ABCDEFG" select $"{digit}{stroke}", "2DP", "km/h", "low fuel"];
        string[] places =
        [
            .. from segment in Enumerable.Range(0, 40)
               from com in Enumerable.Range(0, backplanes)
               select $"S{segment}, BP{com},",
        ];
        random.Shuffle(places);
        Dictionary<string, string> glass = places.Zip(names).ToDictionary();
        var rig = new Rig(8576, backplanes);
        var walk = new ElementWalk(rig.Lcd);
        List<string> notes = ["# A chip answers at 0x38. These subaddresses take data: 0.", .. SampleTests.Printed(walk.Start)];
        for (int step = 0; step < places.Length; step++)
        {
            Press(1);
            if (step > 0 && random.Next(9) == 0)
            {
                Press(-1);
                Press(1);
            }
        }

        ToolRun walked = GlassRun.Of(string.Join('\n', notes), "--chip", "pcf8576", "--text", "12.3", "--ram");

        IEnumerable<string> rows = Enumerable.Range(0, backplanes).Select(com =>
            $"COM{com}," + string.Join(',', Enumerable.Range(0, 40).Select(segment => glass.GetValueOrDefault($"S{segment}, BP{com},"))));
        string table = $"PIN,{string.Join(',', Enumerable.Range(0, 40).Select(segment => $"S{segment}"))}\n{string.Join('\n', rows)}";
        Assert.Equal(0, walked.ExitCode);
        Assert.Equal(GlassRun.Of(table, "--chip", "pcf8576", "--text", "12.3", "--ram"), walked);

        void Press(int direction) =>
            notes.Add($"{SampleTests.Printed(() => walk.Step(direction))[0]} {glass.GetValueOrDefault(Lit(rig).Single())}");
    }

    [Fact]
    public void TheSearchFindsTheAddressAndTheSubaddresses()
    {
        using var board = new Board(TimeProvider.System);
        Assert.StartsWith("# No chip answers.", SampleTests.Printed(() => ChipSearch.Print(1)).Single());
        var chips = new Pca85162Model(0x39, deviceCount: 2) { Subaddress = 5 };
        board.AttachI2c(1, chips);

        Assert.Equal(["# A chip answers at 0x39. These subaddresses take data: 5 6."], SampleTests.Printed(() => ChipSearch.Print(1)));
        Assert.Contains("the chip was read", chips.BrokenRules.Single());
    }

    [Theory]
    [InlineData(9620)]
    [InlineData(8547)]
    [InlineData(8530)]
    [InlineData(8539)]
    public void TheSearchSendsOtherChipsNoCommand(int chip)
    {
        using var board = new Board(TimeProvider.System);
        ChipModel model = new Rig(chip, chip == 8539 ? 18 : 4).Model;
        board.AttachI2c(1, model);

        Assert.EndsWith("not of the PCF8576 family.", SampleTests.Printed(() => ChipSearch.Print(1)).Single());
        Assert.Empty(model.BrokenRules);
    }

    [Fact]
    public void AWrongSettingIsPrintedAndTheWalkGoesOn()
    {
        var walk = new ElementWalk(new Pcf8576(new Pcf8576Model { Subaddress = 1 }, new Pcf8576Settings()));

        Assert.Contains("A2 to A0", SampleTests.Printed(walk.Start)[^1]);
        Assert.Equal("S0, BP0,", SampleTests.Printed(() => walk.Step(1))[0]);
    }

    private static string[] Lit(Rig rig) =>
    [
        .. from segment in Enumerable.Range(0, rig.Lcd.SegmentCount)
           from backplane in Enumerable.Range(0, rig.Lcd.BackplaneCount)
           where rig.Model.IsLit(segment, backplane)
           select $"S{segment}, BP{backplane},",
    ];
}
