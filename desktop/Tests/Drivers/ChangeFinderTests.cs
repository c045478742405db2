using nanoFramework.Nxp.Lcd.Desktop.Tests.Drawing;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Drivers;

public class ChangeFinderTests
{
    private static readonly Setup[] Setups = [.. Setup.All.Where(setup => setup is { Spi: false, DoubleBuffered: false })];

    [Fact]
    public void RunsHoldEveryChangeAndAreSplitOnlyAtPagesAndLongGaps() => Seeded.Check(5000, random =>
    {
        int chip = random.Pick(9620, 85162, 85176, 8566, 8530, 8539);
        LcdDriver lcd = random.Pick(Array.FindAll(Setups, setup => setup.Chip == chip)).Build().Lcd;
        int longGap = random.Pick(4, 12, 24);
        int page = lcd.Layout.PageLength;
        int[] changed = [.. Places(random, lcd, random.Pick(0, 1, 2, 3, 20, 300))];
        int marks = random.Pick(0, 0, -1);
        foreach (int index in changed.Concat(Places(random, lcd, random.Pick(0, 5))))
        {
            marks |= 1 << (index >> lcd.BlockShift);
        }

        Array.ForEach(changed, index => lcd.Bytes[index] = 1);
        var finder = new ChangeFinder(lcd, longGap);

        int used = finder.Find(new byte[lcd.Bytes.Length], marks);

        (int First, int Last)[] runs = [.. finder.Runs.Take(used).Chunk(2).Select(run => (run[0], run[0] + run[1] - 1))];
        Assert.All(changed, index => Assert.Single(runs, run => index >= run.First && index <= run.Last));
        foreach ((int first, int last) in runs)
        {
            int[] inside = Array.FindAll(changed, index => index >= first && index <= last);
            Assert.Equal((first, last, first / page), (inside[0], inside[^1], last / page));

            // A gap that is sent along is never much more than half of its run.
            int widest = inside.Zip(inside.Skip(1), (before, after) => after - before - 1).Append(0).Max();
            Assert.True(widest < longGap || 2 * widest <= last - first + 1 + longGap, $"{first} to {last} has a gap of {widest}");
        }

        foreach (var (before, after) in runs.Zip(runs.Skip(1)))
        {
            Assert.True(after.First / page > before.Last / page || after.First - before.Last > longGap);
        }
    });

    private static IEnumerable<int> Places(Random random, LcdDriver lcd, int count) =>
        Enumerable.Range(0, count).Select(_ => random.Next(lcd.Bytes.Length)).Distinct().Order();
}
