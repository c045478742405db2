using System;

namespace nanoFramework.Nxp.Lcd.Benchmarks
{
    /// <summary>Prints the figures of docs/performance.md. It needs no display, and a Release build.</summary>
    internal static class Program
    {
        private static void Main()
        {
            // First, while the built-in font is not yet on the heap.
            Heading("Heap after set-up", "bytes");
            Footprint.PrintHeap();

            Heading("On the wire, with the address byte", "bytes", "transfers");
            Footprint.PrintWireBytes();

            Heading("On the wire, for one frame", "transfers", "bytes", "us, 400 kHz");
            Flushes.PrintTraffic();

            Heading("A frame through I2cDevice, without the wire", "us", "null bus us", "ratio");
            Flushes.PrintTransferCost();

            Heading("Time for one step", "us", "baseline us", "ratio");
            Races.ForEach(race => race.Run());

            Heading("Cost in steps of other work", "us", "other us", "ratio");
            Costs.ForEach(Timing.PrintCost);
        }

        private static void Heading(string title, params string[] columns)
        {
            string line = title.PadRight(46);
            foreach (string column in columns)
            {
                line += column.PadLeft(12);
            }

            Console.WriteLine(string.Empty);
            Console.WriteLine(line);
        }
    }
}
