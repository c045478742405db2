using System;
using System.Device.I2c;

namespace nanoFramework.Nxp.Lcd.Benchmarks
{
    /// <summary>Frames that are drawn and flushed: what they put on the wire, and what their transfers cost the interpreter.</summary>
    internal static class Flushes
    {
        private const int SegmentAddress = Pca9620.DefaultI2cAddress;
        private const int MatrixAddress = Pca8539.DefaultI2cAddress;
        private const int CountedSteps = 100;

        private delegate LcdDriver Chip(LcdBus bus);

        private delegate void Visitor(string name, int address, Chip chip, Workload workload);

        /// <summary>Prints transfers, bytes and their time at 400 kHz, where a byte is 9 clocks and start and stop are 2.</summary>
        internal static void PrintTraffic() => ForEach((name, address, chip, workload) =>
        {
            var bus = new CountingBus(address);
            Step draw = SetUp(chip(bus), workload);
            draw(0);
            bus.Reset();
            for (int step = 1; step <= CountedSteps; step++)
            {
                draw(step);
            }

            int nanoseconds = ((9 * bus.Bytes) + (2 * bus.Transfers)) * 2500 / CountedSteps;
            Console.Write(name.PadRight(46) + Timing.Tenths(bus.Transfers, CountedSteps) + Timing.Tenths(bus.Bytes, CountedSteps));
            Console.WriteLine(Timing.Tenths(nanoseconds, 1000));
        });

        /// <summary>Prints each frame's time through <see cref="I2cDevice"/>, beside its time on a bus that does nothing.</summary>
        internal static void PrintTransferCost()
        {
            using I2cDevice? device = TransferBus.TryOpenDevice();
            if (device == null)
            {
                Console.WriteLine("Not measured: there is no working I2C bus. TransferBus.cs names the one to use.");
                return;
            }

            var bytes = new byte[4];
            var real = new TransferBus(device, SegmentAddress);
            var idle = new NullBus();
            Timing.PrintCost("One transfer", _ => real.Write(bytes, 0, bytes.Length), _ => idle.Write(bytes, 0, bytes.Length));
            ForEach((name, address, chip, workload) => Timing.PrintCost(
                name,
                SetUp(chip(new TransferBus(device, address)), workload),
                SetUp(chip(new NullBus(address)), workload)));
        }

        private static void ForEach(Visitor visit)
        {
            Chip segments = bus => new Pca9620(bus, new Pca9620Settings { DriveMode = DriveMode.Multiplex4 });
            Chip matrix = bus => new Pca8539(bus, new Pca8539Settings { DriveMode = DriveMode.Multiplex18 });
            Chip cascade = bus => new Pca85162(bus, new Pca85162Settings { DeviceCount = 8 });
            Chip thirds = bus => new Pca85162(bus, new Pca85162Settings { DriveMode = DriveMode.Multiplex3 });

            visit("Cluster frame", SegmentAddress, segments, ClusterWorkload.WithGlass);
            visit("Full PCA8539 repaint", MatrixAddress, matrix, RepaintWorkload.WithCanvas);
            visit("One digit on a PCA8539", MatrixAddress, matrix, MatrixDigit);
            visit("Two distant icons on a PCA9620", SegmentAddress, segments, Corners);
            visit("Two distant dots on a PCA8539", MatrixAddress, matrix, Corners);
            visit("One digit on eight PCA85162", SegmentAddress, cascade, Races.LastDigit);
            visit("Two distant icons on a PCA85162 in 1:3", SegmentAddress, thirds, Corners);
        }

        private static Step SetUp(LcdDriver lcd, Workload workload)
        {
            lcd.Start();
            return workload(lcd);
        }

        private static Step MatrixDigit(LcdDriver lcd)
        {
            var canvas = new LcdCanvas(lcd);
            string[] digits = { "0", "1", "2", "3", "4", "5", "6", "7", "8", "9" };
            return step =>
            {
                canvas.DrawText(50, 0, digits[step % 10]);
                lcd.Flush();
            };
        }

        private static Step Corners(LcdDriver lcd)
        {
            int lastSegment = lcd.SegmentCount - 1;
            int lastBackplane = lcd.BackplaneCount - 1;
            return step =>
            {
                lcd.SetPixel(0, 0, (step & 1) == 0);
                lcd.SetPixel(lastSegment, lastBackplane, (step & 1) == 0);
                lcd.Flush();
            };
        }
    }
}
