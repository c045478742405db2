using nanoFramework.Nxp.Lcd.Desktop;

namespace System.Device.Spi
{
    /// <summary>
    /// One chip select on an SPI bus. Write and Read are left out on purpose: STM32 firmware clocks stale extra bytes
    /// in both.
    /// </summary>
    public class SpiDevice : IDisposable
    {
        private readonly Firmware _firmware = Firmware.Current;
        private readonly SpiConnectionSettings _settings;
        private bool _disposed;

        public SpiDevice(SpiConnectionSettings settings)
        {
            _settings = settings.Copy();
            if (settings.Configuration == SpiBusConfiguration.Simplex || !_firmware.TryOpenSpi(_settings))
            {
                throw new SpiDeviceAlreadyInUseException();
            }

            _firmware.BusyPins.Add(_settings.ChipSelectLine);

            // The firmware opens a device with a dummy transfer: two zeros out, two bytes in.
            _firmware.TransferSpi(_settings, new byte[4], new byte[4]);
        }

        public SpiConnectionSettings ConnectionSettings => _settings.Copy();

        public static SpiDevice Create(SpiConnectionSettings settings) => new(settings);

        public void TransferFullDuplex(SpanByte writeBuffer, SpanByte readBuffer)
        {
            if (_settings.Configuration != SpiBusConfiguration.FullDuplex)
            {
                throw new InvalidOperationException("The bus is not full duplex.");
            }

            // The firmware reports neither of these two.
            if (_disposed)
            {
                throw new ObjectDisposedException(nameof(SpiDevice));
            }

            if (writeBuffer.Length != readBuffer.Length)
            {
                throw new ArgumentException("With unequal lengths the firmware runs past the shorter buffer.");
            }

            byte[] received = readBuffer.ToArray();
            _firmware.TransferSpi(_settings, writeBuffer.ToArray(), received);
            new SpanByte(received).CopyTo(readBuffer);
        }

        public void Dispose()
        {
            if (!_disposed)
            {
                _disposed = true;
                _firmware.CloseSpi(_settings);
                _firmware.BusyPins.Remove(_settings.ChipSelectLine);
            }
        }
    }
}
