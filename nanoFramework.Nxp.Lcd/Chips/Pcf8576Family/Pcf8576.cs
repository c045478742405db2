using System.Device.I2c;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>The PCF8576 or PCF8576C, or up to eight at one address: 40 segments each by up to 4 backplanes, on I2C.</summary>
    /// <remarks>The glass sees V_DD minus V_LCD, so the VLCD pin is wired below VDD. OSC takes a resistor to VSS.</remarks>
    public sealed class Pcf8576 : Pcf8576Family
    {
        /// <summary>The address with SA0 low.</summary>
        public const int DefaultI2cAddress = 0x38;

        /// <summary>Creates a driver on an I2C device, which it then owns. Nothing is sent before <c>Start</c>.</summary>
        /// <param name="device">The device, at 0x38 or 0x39.</param>
        /// <param name="settings">The settings.</param>
        public Pcf8576(I2cDevice device, Pcf8576Settings settings)
            : this(new I2cLcdBus(device), settings)
        {
        }

        /// <summary>Creates a driver on any bus, such as a model, which it then owns.</summary>
        /// <param name="bus">The bus.</param>
        /// <param name="settings">The settings.</param>
        public Pcf8576(LcdBus bus, Pcf8576Settings settings)
            : base(bus, settings, "PCF8576", columns: 40, DefaultI2cAddress) => SavePower(settings.PowerSaving);
    }
}
