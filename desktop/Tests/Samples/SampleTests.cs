using nanoFramework.Nxp.Lcd.Samples;
using nanoFramework.Nxp.Lcd.Simulation;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Samples;

// These take over the console.
[CollectionDefinition(nameof(SampleTests), DisableParallelization = true)]
[Collection(nameof(SampleTests))]
public class SampleTests
{
    [Fact]
    public void TheModelPrintsAsTheCluster()
    {
        var model = new Pca9620Model { ExternalVlcdMillivolts = 5000 };
        using var lcd = new Pca9620(model, new() { DriveMode = ClusterGlass.DriveMode });
        var cluster = new Cluster(lcd);
        var glass = new ClusterGlass(lcd);
        glass.Speed.Show(120);
        glass.Odometer.ShowFixed(345_689, decimals: 1);
        glass.Clock.ShowTime(10, 45);
        glass.Temperature.Show(-12);
        glass.Gear.Show(5);
        glass.Revs.Show(5);
        glass.Fuel.Show(3);
        Array.ForEach([glass.Left, glass.HighBeam, glass.Belt, glass.LowFuel], icon => icon.Show());
        lcd.Start();

        Assert.Equal(
            [
                "120 km/h  34568.9 km  10:45  -12 C  gear 5",
                "revs #####...................  fuel ###.....  <-  HIGH BEAM  BELT  LOW FUEL",
            ],
            Printed(() => cluster.Print(model)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ALapOfDrawingAllocatesNothing(bool isMatrix)
    {
        using LcdDriver lcd = isMatrix ? new Pca8539(new Pca8539Model(), new()) : new Pca9620(new Pca9620Model(), new() { DriveMode = ClusterGlass.DriveMode });
        Screen screen = isMatrix ? new TripComputer(lcd) : new Cluster(lcd);
        screen.Draw(0, 20);

        long before = System.GC.GetAllocatedBytesForCurrentThread();
        for (int tick = 1; tick < Drive.LapTicks; tick++)
        {
            screen.Draw(tick, tick % 7 == 0 ? double.NaN : (tick / 4.0) - 40);
        }

        Assert.Equal(0, System.GC.GetAllocatedBytesForCurrentThread() - before);
    }

    internal static string[] Printed(Action print)
    {
        TextWriter console = Console.Out;
        using var text = new StringWriter { NewLine = "\n" };
        Console.SetOut(text);
        try
        {
            print();
        }
        finally
        {
            Console.SetOut(console);
        }

        return [.. text.ToString().TrimEnd().Split('\n').Select(line => line.TrimEnd())];
    }
}
