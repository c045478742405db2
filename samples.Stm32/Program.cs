using System.Device.Gpio;
using System.Device.Spi;
using nanoFramework.Nxp.Lcd.Simulation;

namespace nanoFramework.Nxp.Lcd.Samples.Stm32
{
    /// <summary>The trip computer on a PCA8539, over SPI, on the STM32F769I Discovery.</summary>
    internal static class Program
    {
        /// <summary>Drives a model in place of the chip, and prints its glass in the debug output.</summary>
        private const bool UseModel = false;

        // Bus 2 is on the Arduino header, D11 to D13. A pin's number is 16 x its port (A is 0) + its bit.
        private const int SpiBus = 2;
        private const int ChipSelectPin = (16 * 0) + 11;    // PA11, D10
        private const int ResetPin = (16 * 7) + 6;          // PH6, D9
        private const int PowerDownPin = (16 * 9) + 4;      // PJ4, D8

        private static void Main()
        {
            var settings = new Pca8539Settings { Supply = LcdSupply.ChargePump(vdd2Millivolts: 3300, TripComputer.Curve) };

            ChipModel? model = UseModel ? new Pca8539Model(LcdBus.Spi) : null;
            using Pca8539 lcd = model != null
                ? new Pca8539(model, settings)
                : new Pca8539(OpenSpi(), settings, new LcdPins(new GpioController(), ResetPin, PowerDownPin));
            new DisplayLoop(lcd, new TripComputer(lcd)).Run(model);
        }

        private static SpiDevice OpenSpi() =>
            SpiDevice.Create(new SpiConnectionSettings(SpiBus, ChipSelectPin) { Mode = Pca8539.SpiMode, ClockFrequency = 1_000_000 });
    }
}
