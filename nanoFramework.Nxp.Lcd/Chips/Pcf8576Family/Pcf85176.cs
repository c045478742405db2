using System.Device.I2c;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// The PCF85176, PCA85176 or PCF8576D, or up to eight at one address: 40 segments each by up to 4 backplanes, on I2C.
    /// </summary>
    public sealed class Pcf85176 : Pcf8576Family
    {
        /// <summary>The address with SA0 low.</summary>
        public const int DefaultI2cAddress = 0x38;

        /// <summary>Creates a driver on an I2C device, which it then owns. Nothing is sent before <c>Start</c>.</summary>
        /// <param name="device">The device, at 0x38 or 0x39.</param>
        /// <param name="settings">The settings.</param>
        public Pcf85176(I2cDevice device, Pcf85176Settings settings)
            : this(new I2cLcdBus(device), settings)
        {
        }

        /// <summary>Creates a driver on any bus, such as a model, which it then owns.</summary>
        /// <param name="bus">The bus.</param>
        /// <param name="settings">The settings.</param>
        public Pcf85176(LcdBus bus, Pcf85176Settings settings)
            : base(bus, settings, "PCF85176", columns: 40, DefaultI2cAddress)
        {
        }
    }
}
