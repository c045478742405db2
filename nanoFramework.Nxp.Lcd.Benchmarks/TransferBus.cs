using System;
using System.Device.I2c;

namespace nanoFramework.Nxp.Lcd.Benchmarks
{
    /// <summary>
    /// A bus that hands each write to a real <see cref="I2cDevice"/> at an address that no chip has, and pretends that it
    /// was taken. That costs the interpreter and the firmware what a transfer does, but only the address is clocked.
    /// </summary>
    internal sealed class TransferBus : NullBus
    {
        /// <summary>The I2C bus to use. It needs pull-ups, which an ESP32 has built in.</summary>
        private const int BusId = 1;

        // Reserved by the I2C specification.
        private const int UnusedAddress = 0x7F;

        private readonly I2cDevice _device;

        internal TransferBus(I2cDevice device, int i2cAddress)
            : base(i2cAddress) => _device = device;

        /// <summary>Opens the device, or gives null where there is no working I2C bus.</summary>
        internal static I2cDevice? TryOpenDevice()
        {
            try
            {
                var device = I2cDevice.Create(new I2cConnectionSettings(BusId, UnusedAddress));
                I2cTransferStatus status = device.Write(new byte[1]).Status;
                return status is I2cTransferStatus.SlaveAddressNotAcknowledged or I2cTransferStatus.FullTransfer ? device : null;
            }
            catch (Exception)
            {
                // The virtual device has no I2C, and a board may lack this bus.
                return null;
            }
        }

        public override LcdBusStatus Write(byte[] buffer, int offset, int count)
        {
            _device.Write(new SpanByte(buffer, offset, count));
            return LcdBusStatus.Success;
        }
    }
}
