using nanoFramework.Nxp.Lcd.Desktop.Tests.Drivers;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Drawing;

/// <summary>Two displays of one random kind: one for the code under test, one drawn pixel by pixel.</summary>
internal sealed class TwinDisplays
{
    // A lone PCF8566 in static drive has too few elements for a digit beside the other parts.
    private static readonly Setup[][] SetupsByChip =
        [.. Setup.All.Where(setup => setup is { Spi: false, DoubleBuffered: false } and not { Chip: 8566, Backplanes: 1, Devices: 1 }).GroupBy(setup => setup.Chip, (_, setups) => setups.ToArray())];

    private readonly byte[] _before;

    public TwinDisplays(Random random)
    {
        Setup setup = random.Pick(random.Pick(SetupsByChip));
        Actual = setup.Build().Lcd;
        Expected = setup.Build().Lcd;
        _before = new byte[Actual.Bytes.Length];
    }

    public LcdDriver Actual { get; }

    public LcdDriver Expected { get; }

    /// <summary>Asserts equal bytes, unused RAM bits included, and that every change was marked for sending.</summary>
    public void AssertAlike(string after)
    {
        if (!Actual.Bytes.AsSpan().SequenceEqual(Expected.Bytes))
        {
            Assert.Fail($"After {after}, expected\n{Picture(Expected)}\nbut found\n{Picture(Actual)}");
        }

        for (int index = 0; index < _before.Length; index++)
        {
            bool isMarked = (Actual.Dirty & (1 << (index >> Actual.BlockShift))) != 0;
            if (Actual.Bytes[index] != _before[index] && !isMarked)
            {
                Assert.Fail($"After {after}, byte {index} has changed but is not marked.");
            }
        }

        Actual.Bytes.CopyTo(_before, 0);
        Actual.Dirty = 0;
    }

    private static string Picture(LcdFrame frame) => string.Join(
        '\n',
        from y in Enumerable.Range(0, frame.BackplaneCount)
        select string.Concat(Enumerable.Range(0, frame.SegmentCount).Select(x => frame.GetPixel(x, y) ? '#' : '.')));
}
