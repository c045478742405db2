using System;
using Heap = nanoFramework.Runtime.Native.GC;

namespace nanoFramework.Nxp.Lcd.Benchmarks
{
    /// <summary>What does not depend on the clock: bytes on the wire, and heap after set-up.</summary>
    internal static class Footprint
    {
        private delegate object Factory();

        internal static void PrintWireBytes()
        {
            const DriveMode Mode = DriveMode.Multiplex4;
            var bus = new CountingBus(Pca9620.DefaultI2cAddress);
            OneChange("PCA85162", bus, new Pca85162(bus, new Pca85162Settings { DriveMode = Mode }));
            OneChange("PCA85162, cascade", bus, new Pca85162(bus, new Pca85162Settings { DriveMode = Mode, DeviceCount = 2 }));
            OneChange("PCA9620", bus, new Pca9620(bus, new Pca9620Settings { DriveMode = Mode }));
            OneChange("PCA8547", bus, new Pca8547(bus, new Pca8547Settings { DriveMode = Mode }));
            OneChange("PCA8530", bus, new Pca8530(bus, new Pca8530Settings { DriveMode = Mode }));
            OneChange("PCA8530, cascade", bus, new Pca8530(bus, new Pca8530Settings { DriveMode = Mode, DeviceCount = 2 }));
            var matrixBus = new CountingBus(Pca8539.DefaultI2cAddress);
            OneChange("PCA8539", matrixBus, new Pca8539(matrixBus, new Pca8539Settings()));

            var lcd = new Pca85162(bus, new Pca85162Settings { DriveMode = Mode });
            SegmentField field = Wiring.Field(new LcdGlass(lcd), 20 * 4, 6);
            lcd.Start();
            field.Show("123456");
            PrintFlush("\"123456\" on a PCA85162", bus, lcd);
            field.Show("123456");
            PrintFlush("The same again", bus, lcd);
        }

        internal static void PrintHeap()
        {
            var segments = (LcdDriver)Measure("PCA9620 driver, 1:4", () => Races.SegmentChip());
            Measure("Glass of six digits", () => Wiring.Field(new LcdGlass(segments), 0, 6));
            LcdDriver cluster = Races.SegmentChip();
            Measure("Glass of the cluster", () => ClusterWorkload.WithGlass(cluster));
            var matrix = (LcdDriver)Measure("PCA8539 driver", () => Races.MatrixChip());
            Measure("Canvas with the built-in font", () => new LcdCanvas(matrix));
        }

        // The first change after Start may have to select the chip, so the second is the one counted.
        private static void OneChange(string chip, CountingBus bus, LcdDriver lcd)
        {
            lcd.Start();
            lcd.SetPixel(0, 0, true);
            lcd.Flush();
            lcd.SetPixel(0, 0, false);
            PrintFlush("One RAM byte, " + chip, bus, lcd);
        }

        private static void PrintFlush(string name, CountingBus bus, LcdDriver lcd)
        {
            bus.Reset();
            lcd.Flush();
            Console.WriteLine($"{name,-46}{bus.Bytes,12}{bus.Transfers,12}");
        }

        private static object Measure(string name, Factory create)
        {
            long before = Heap.Run(true);
            object created = create();
            long used = before - Heap.Run(true);
            Console.WriteLine($"{name,-46}{used,12}");
            return created;
        }
    }
}
