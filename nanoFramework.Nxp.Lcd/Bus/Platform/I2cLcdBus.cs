using System;
using System.Device.I2c;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>The bus on an <see cref="I2cDevice"/>.</summary>
    internal sealed class I2cLcdBus : DeviceBus
    {
        private readonly I2cDevice _device;

        internal I2cLcdBus(I2cDevice device, LcdPins? pins = null)
            : base(AddressOf(device), device, pins) => _device = device;

        public override LcdBusStatus Write(byte[] buffer, int offset, int count) => Transfer(buffer, offset, count, read: false);

        public override LcdBusStatus Read(byte[] buffer, int offset, int count) => Transfer(buffer, offset, count, read: true);

        private static int AddressOf(I2cDevice device)
        {
            Require.NotNull(device, nameof(device));
            I2cConnectionSettings settings = device.ConnectionSettings;
            Require.That(settings.BusSpeed != I2cBusSpeed.FastModePlus, nameof(settings.BusSpeed), "must be 400 kHz or less");
            return settings.DeviceAddress;
        }

        private LcdBusStatus Transfer(byte[] buffer, int offset, int count, bool read)
        {
            I2cTransferStatus status;
            try
            {
                // Only the finally block is wanted, for the reason that Catcher gives.
            }
            finally
            {
                try
                {
                    // No locals of struct type: each would be one more heap object.
                    status = read
                        ? _device.Read(new SpanByte(buffer, offset, count)).Status
                        : _device.Write(new SpanByte(buffer, offset, count)).Status;
                }
                catch (InvalidOperationException)
                {
                    // How the ESP32 firmware reports errors other than a NACK or a timeout.
                    status = I2cTransferStatus.UnknownError;
                }
            }

            return status switch
            {
                I2cTransferStatus.FullTransfer => LcdBusStatus.Success,
                I2cTransferStatus.SlaveAddressNotAcknowledged => LcdBusStatus.NotAcknowledged,
                I2cTransferStatus.PartialTransfer => LcdBusStatus.NotAcknowledged,
                _ => LcdBusStatus.BusError,
            };
        }
    }
}
