using System.Device.I2c;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>The PCA85162 or PCF85162, or up to eight at one address: 32 segments each by up to 4 backplanes, on I2C.</summary>
    public sealed class Pca85162 : Pcf8576Family
    {
        /// <summary>The address with SA0 low.</summary>
        public const int DefaultI2cAddress = 0x38;

        /// <summary>Creates a driver on an I2C device, which it then owns. Nothing is sent before <c>Start</c>.</summary>
        /// <param name="device">The device, at 0x38 or 0x39.</param>
        /// <param name="settings">The settings.</param>
        public Pca85162(I2cDevice device, Pca85162Settings settings)
            : this(new I2cLcdBus(device), settings)
        {
        }

        /// <summary>Creates a driver on any bus, such as a model, which it then owns.</summary>
        /// <param name="bus">The bus.</param>
        /// <param name="settings">The settings.</param>
        public Pca85162(LcdBus bus, Pca85162Settings settings)
            : base(bus, settings, "PCA85162", columns: 32, DefaultI2cAddress)
        {
        }
    }
}
