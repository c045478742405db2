using System.Device.I2c;
using nanoFramework.Hardware.Esp32;
using nanoFramework.Nxp.Lcd.Simulation;

namespace nanoFramework.Nxp.Lcd.Samples.Esp32
{
    /// <summary>The instrument cluster on a PCA9620, over I2C.</summary>
    internal static class Program
    {
        /// <summary>Drives a model in place of the chip, and prints its glass in the debug output.</summary>
        private const bool UseModel = false;

        private const int I2cBus = 1;
        private const int DataPin = 21;
        private const int ClockPin = 22;

        private static void Main()
        {
            var settings = new Pca9620Settings
            {
                DriveMode = ClusterGlass.DriveMode,
                Supply = LcdSupply.ChargePump(vdd2Millivolts: 3300, Cluster.Curve),
            };

            ChipModel? model = UseModel ? new Pca9620Model() : null;
            using Pca9620 lcd = model != null ? new Pca9620(model, settings) : new Pca9620(OpenI2c(), settings);
            new DisplayLoop(lcd, new Cluster(lcd)).Run(model);
        }

        private static I2cDevice OpenI2c()
        {
            // The firmware's own choice for bus 1 is GPIO 18 and 19. It reads the pins when the device is created.
            Configuration.SetPinFunction(DataPin, DeviceFunction.I2C1_DATA);
            Configuration.SetPinFunction(ClockPin, DeviceFunction.I2C1_CLOCK);
            return I2cDevice.Create(new I2cConnectionSettings(I2cBus, Pca9620.DefaultI2cAddress));
        }
    }
}
