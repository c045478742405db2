using System;
using System.Collections.Generic;
using System.Device.I2c;
using System.Device.Spi;
using System.Threading;

namespace nanoFramework.Nxp.Lcd.Desktop
{
    /// <summary>
    /// A microcontroller board on the desktop, with chip models wired to its buses and pins. Devices and controllers
    /// created after it on the same flow of execution belong to it, so parallel tests each have their own.
    /// </summary>
    public sealed class Board : Firmware, IDisposable
    {
        private const byte SpiWrite = 0x20;
        private const byte SpiRead = 0xA0;
        private const byte IdleLine = 0xFF;

        private static readonly AsyncLocal<Board?> Active = new();

        private readonly Dictionary<(int Bus, int Address), LcdBus> _i2c = new();
        private readonly Dictionary<(int Bus, int ChipSelect), LcdBus> _spi = new();
        private readonly List<(int Number, LcdBus Chip, ControlPin Pin)> _pins = new();
        private readonly HashSet<(int Bus, int ChipSelect)> _openSpi = new();
        private readonly HashSet<LcdBus> _chips = new();
        private readonly Board? _outer = Active.Value;
        private readonly TimeProvider? _clock;
        private readonly long _started;
        private long _millisecondsPassedOn;

        /// <summary>Creates a board with nothing wired to it.</summary>
        /// <param name="clock">
        /// The time that reaches the chips through <see cref="LcdBus.Wait"/>. A driver on a real bus really sleeps, so
        /// pass <see cref="TimeProvider.System"/> for the models to see that. Without a clock their time stands still.
        /// </param>
        public Board(TimeProvider? clock = null)
        {
            _clock = clock;
            _started = clock?.GetTimestamp() ?? 0;
            Locate = static () => Active.Value;
            Active.Value = this;
        }

        /// <summary>Occurs with the bytes on MOSI for each SPI transfer, whether or not a chip takes them.</summary>
        public event Action<byte[]>? SpiSent;

        /// <summary>
        /// Gets or sets whether the vendor's bus drivers fail, as the ESP32 firmware passes that on. Nothing reaches a chip.
        /// An I2C transfer throws. An SPI transfer reports nothing, and leaves the receive buffer as it was.
        /// </summary>
        public bool DriversFail { get; set; }

        /// <summary>Wires a chip to an I2C bus, at its own <see cref="LcdBus.I2cAddress"/>.</summary>
        /// <param name="busId">The bus.</param>
        /// <param name="chip">The chip.</param>
        public void AttachI2c(int busId, LcdBus chip) => _i2c.Add((busId, chip.I2cAddress), Adopt(chip));

        /// <summary>Wires a chip to an SPI bus.</summary>
        /// <param name="busId">The bus.</param>
        /// <param name="chipSelect">The GPIO pin that selects the chip.</param>
        /// <param name="chip">The chip.</param>
        public void AttachSpi(int busId, int chipSelect, LcdBus chip) => _spi.Add((busId, chipSelect), Adopt(chip));

        /// <summary>Wires a GPIO pin to one of a chip's control pins. A pin can lead to several chips.</summary>
        /// <param name="pinNumber">The GPIO pin.</param>
        /// <param name="chip">The chip.</param>
        /// <param name="pin">The chip's pin.</param>
        public void AttachPin(int pinNumber, LcdBus chip, ControlPin pin) => _pins.Add((pinNumber, Adopt(chip), pin));

        /// <summary>Brings the chips up to the clock. Every transfer and pin change does so first.</summary>
        public void CatchUp()
        {
            long now = (long)(_clock?.GetElapsedTime(_started).TotalMilliseconds ?? 0);
            int passed = (int)Math.Min(now - _millisecondsPassedOn, int.MaxValue);
            if (passed > 0)
            {
                _millisecondsPassedOn = now;
                foreach (LcdBus chip in _chips)
                {
                    chip.Wait(passed);
                }
            }
        }

        /// <summary>Stops new devices from landing on this board. The chips stay the caller's.</summary>
        public void Dispose()
        {
            if (Active.Value == this)
            {
                Active.Value = _outer;
            }
        }

        internal override void DrivePin(int number, bool high)
        {
            CatchUp();
            foreach (var wire in _pins.FindAll(wire => wire.Number == number))
            {
                wire.Chip.TrySetPin(wire.Pin, high);
            }
        }

        internal override I2cTransferStatus TransferI2c(I2cConnectionSettings device, byte[] sent, byte[] received)
        {
            CatchUp();
            if (DriversFail)
            {
                throw new InvalidOperationException();
            }

            if (!_i2c.TryGetValue((device.BusId, device.DeviceAddress), out LcdBus? chip))
            {
                return I2cTransferStatus.SlaveAddressNotAcknowledged;
            }

            LcdBusStatus status = sent.Length > 0 ? chip.Write(sent, 0, sent.Length) : LcdBusStatus.Success;
            if (status == LcdBusStatus.Success && received.Length > 0)
            {
                status = chip.Read(received, 0, received.Length);
            }

            return status switch
            {
                LcdBusStatus.Success => I2cTransferStatus.FullTransfer,
                LcdBusStatus.NotAcknowledged => I2cTransferStatus.SlaveAddressNotAcknowledged,
                _ => I2cTransferStatus.UnknownError,
            };
        }

        internal override bool TryOpenSpi(SpiConnectionSettings device) => _openSpi.Add(Line(device));

        internal override void CloseSpi(SpiConnectionSettings device) => _openSpi.Remove(Line(device));

        internal override void TransferSpi(SpiConnectionSettings device, byte[] sent, byte[] received)
        {
            CatchUp();
            if (DriversFail)
            {
                return;
            }

            SpiSent?.Invoke(sent);
            Array.Fill(received, IdleLine);

            // SPI has no acknowledge, so the chip's status goes nowhere.
            if (sent.Length > 1 && _spi.TryGetValue(Line(device), out LcdBus? chip))
            {
                if (sent[0] == SpiWrite)
                {
                    chip.Write(sent, 1, sent.Length - 1);
                }
                else if (sent[0] == SpiRead)
                {
                    chip.Read(received, 1, received.Length - 1);
                }
            }
        }

        private static (int Bus, int ChipSelect) Line(SpiConnectionSettings device) => (device.BusId, device.ChipSelectLine);

        private LcdBus Adopt(LcdBus chip)
        {
            CatchUp();
            _chips.Add(chip);
            return chip;
        }
    }
}
