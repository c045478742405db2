using System.Device.I2c;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>The PCF8566, or up to eight at one address: 24 segments each by up to 4 backplanes, on I2C.</summary>
    /// <remarks>The glass sees V_DD minus V_LCD, so the VLCD pin is wired below VDD.</remarks>
    public sealed class Pcf8566 : Pcf8576Family
    {
        /// <summary>The address with SA0 low.</summary>
        public const int DefaultI2cAddress = 0x3E;

        /// <summary>Creates a driver on an I2C device, which it then owns. Nothing is sent before <c>Start</c>.</summary>
        /// <param name="device">The device, at 0x3E or 0x3F.</param>
        /// <param name="settings">The settings.</param>
        public Pcf8566(I2cDevice device, Pcf8566Settings settings)
            : this(new I2cLcdBus(device), settings)
        {
        }

        /// <summary>Creates a driver on any bus, such as a model, which it then owns.</summary>
        /// <param name="bus">The bus.</param>
        /// <param name="settings">The settings.</param>
        public Pcf8566(LcdBus bus, Pcf8566Settings settings)
            : base(bus, settings, "PCF8566", columns: 24, DefaultI2cAddress) => SavePower(settings.PowerSaving);
    }
}
