using System;
using System.Device.Gpio;
using System.Device.Spi;

namespace nanoFramework.Nxp.Lcd
{
    internal sealed partial class SpiLcdBus
    {
        private static void CheckWiring(SpiDevice device)
        {
            SpiConnectionSettings settings = device.ConnectionSettings;
            bool isFullDuplex = settings.Configuration == SpiBusConfiguration.FullDuplex;
            bool hasChipSelect = settings.ChipSelectLine >= 0 && settings.ChipSelectLineActiveState == PinValue.Low;
            Require.That(isFullDuplex, nameof(settings.Configuration), "must be FullDuplex");
            Require.That(hasChipSelect, nameof(settings.ChipSelectLine), "must be a pin, active low");
        }

        // Always full duplex with equal lengths: the STM32 firmware's Write and Read clock stale extra bytes.
        // Neither firmware reports a failed transfer.
        private LcdBusStatus Exchange(int length)
        {
            _device.TransferFullDuplex(new SpanByte(_out, 0, length), new SpanByte(_in, 0, length));
            return LcdBusStatus.Success;
        }
    }
}
