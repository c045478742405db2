using System;
using System.Device.Spi;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>The bus on an <see cref="SpiDevice"/>. What differs between platforms is in its other part.</summary>
    internal sealed partial class SpiLcdBus : DeviceBus
    {
        private const byte WriteSubaddress = 0x20;
        private const byte ReadSubaddress = 0xA0;

        // Room for the longest transfer, in whole words as the ESP32's DMA wants.
        private const int BufferLength = (ChipLink.Capacity + 4) & ~3;

        private readonly SpiDevice _device;
        private readonly byte[] _out = new byte[BufferLength];
        private readonly byte[] _in = new byte[BufferLength];

        internal SpiLcdBus(SpiDevice device, int maxClockHertz, LcdPins? pins)
            : base(Spi, device, pins)
        {
            Require.NotNull(device, nameof(device));
            SpiConnectionSettings settings = device.ConnectionSettings;

            // The chips sample on the rising edge, whichever level the clock rests at.
            Require.That(settings.Mode is SpiMode.Mode0 or SpiMode.Mode3, nameof(settings.Mode), "must be Mode0 or Mode3");
            Require.InRange(settings.ClockFrequency, 1, maxClockHertz, nameof(settings.ClockFrequency));
            Require.That(settings.DataFlow == DataFlow.MsbFirst, nameof(settings.DataFlow), "must be MsbFirst");
            Require.That(settings.DataBitLength == 8, nameof(settings.DataBitLength), "must be 8");
            CheckWiring(device);
            _device = device;
        }

        public override LcdBusStatus Write(byte[] buffer, int offset, int count)
        {
            _out[0] = WriteSubaddress;
            Array.Copy(buffer, offset, _out, 1, count);
            return Exchange(1 + count);
        }

        public override LcdBusStatus Read(byte[] buffer, int offset, int count)
        {
            _out[0] = ReadSubaddress;

            for (int i = 1; i <= count; i++)
            {
                // With MISO on the PCA8547B's SDIO, an absent chip echoes what is sent.
                _out[i] = ChipLink.NoReply;

                // A transfer that fails on the ESP32 leaves the buffer as it was, and the last reply must not come again.
                _in[i] = ChipLink.NoReply;
            }

            LcdBusStatus status = Exchange(1 + count);
            Array.Copy(_in, 1, buffer, offset, count);
            return status;
        }
    }
}
