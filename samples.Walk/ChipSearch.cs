using System;
using System.Device.I2c;
using System.Threading;

namespace nanoFramework.Nxp.Lcd.Samples.Walk
{
    /// <summary>Finds the address of a chip and, in the PCF8576 family, its subaddresses.</summary>
    internal static class ChipSearch
    {
        // The PCF8576 family's device-select and load-data-pointer, and the bit that says another command follows.
        private const int DeviceSelect = 0x60;
        private const byte FirstColumn = 0x00;
        private const int Continue = 0x80;
        private const int SubaddressCount = 8;

        private static readonly int[] Addresses = { 0x38, 0x39, 0x3A, 0x3B, 0x3E, 0x3F };

        /// <summary>Prints what answers on a bus.</summary>
        public static void Print(int busId)
        {
            // A chip needs 1 ms after power-on.
            Thread.Sleep(20);
            bool hasFound = false;
            foreach (int address in Addresses)
            {
                // One device at a time: the STM32 firmware can't have two on a bus.
                using var device = I2cDevice.Create(new I2cConnectionSettings(busId, address, I2cBusSpeed.StandardMode));

                // To any other chip, this byte is a control byte with nothing after it. A PCA85162 may miss its first transfer.
                if (Takes(device, FirstColumn) || Takes(device, FirstColumn))
                {
                    Console.WriteLine($"# A chip answers at 0x{address:X2}. {Describe(device)}");
                    hasFound = true;
                }
            }

            if (!hasFound)
            {
                Console.WriteLine("# No chip answers. Check the supply, SDA and SCL, and their pull-ups.");
            }
        }

        private static string Describe(I2cDevice device)
        {
            if (CanBeRead(device))
            {
                return "It can be read, so it is not of the PCF8576 family.";
            }

            // Every chip acknowledges a command, but only the one at the selected subaddress acknowledges data.
            string found = string.Empty;
            for (int subaddress = 0; subaddress < SubaddressCount; subaddress++)
            {
                if (Takes(device, (byte)(Continue | DeviceSelect | subaddress), FirstColumn, 0))
                {
                    found += " " + subaddress.ToString();
                }
            }

            return found.Length == 0 ? "No subaddress takes data." : "These subaddresses take data:" + found + ".";
        }

        // The PCF8576 family ignores a read (PCA85162 section 7.7).
        private static bool CanBeRead(I2cDevice device) => device.Read(new byte[1]).Status == I2cTransferStatus.FullTransfer;

        private static bool Takes(I2cDevice device, params byte[] bytes) =>
            device.Write(bytes).Status == I2cTransferStatus.FullTransfer;
    }
}
