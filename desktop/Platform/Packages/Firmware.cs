using System;
using System.Collections;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace nanoFramework.Nxp.Lcd.Desktop
{
    /// <summary>
    /// The native half of the stand-ins, which a desktop board supplies. This folder also compiles against
    /// nanoFramework's mscorlib, so it has no generics and knows nothing of the library.
    /// </summary>
    public abstract class Firmware
    {
        internal static Firmware Current => Locate?.Invoke()
            ?? throw new InvalidOperationException("Create a Board before opening a bus or a pin on the desktop.");

        private protected static Locator? Locate { get; set; }

        /// <summary>Gets the pins that have been opened. Only ClosePin removes one, so a disposed pin may hide its successor.</summary>
        internal ArrayList Pins { get; } = new();

        /// <summary>Gets the numbers of the pins that are open, or serve as a chip select.</summary>
        internal ArrayList BusyPins { get; } = new();

        private protected delegate Firmware? Locator();

        internal GpioPin? FindPin(int number)
        {
            foreach (GpioPin pin in Pins)
            {
                if (pin.PinNumber == number)
                {
                    return pin;
                }
            }

            return null;
        }

        internal abstract void DrivePin(int number, bool high);

        internal abstract I2cTransferStatus TransferI2c(I2cConnectionSettings device, byte[] sent, byte[] received);

        internal abstract bool TryOpenSpi(SpiConnectionSettings device);

        internal abstract void CloseSpi(SpiConnectionSettings device);

        internal abstract void TransferSpi(SpiConnectionSettings device, byte[] sent, byte[] received);
    }
}
