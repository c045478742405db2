using System.Device.I2c;
using System.Device.Spi;
using Command = nanoFramework.Nxp.Lcd.Pca8539Command;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>The PCA8539: a dot matrix of 100 by 18 or 100 by 12, on I2C or SPI.</summary>
    public sealed class Pca8539 : ChargePumpDriver
    {
        /// <summary>The address with SA0 low.</summary>
        public const int DefaultI2cAddress = 0x3A;

        /// <summary>The SPI mode to use.</summary>
        public const SpiMode SpiMode = SpiMode.Mode0;

        /// <summary>The top SPI clock rate.</summary>
        public const int MaxSpiClockHertz = 3_000_000;

        // PCA8539 Table 20. The draft's last row says 300 Hz; 288 kHz / 800 and the product sheet say 360 Hz.
        internal static readonly ushort[] Frequencies =
        {
            45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 110, 120, 130, 145, 160, 180, 210, 240, 290, 360,
        };

        private const int BankLength = Pca8539Memory.BankLength;
        private const int SliceLength = 16;

        private readonly Pca8539Memory _memory;
        private readonly bool _mirrored;
        private int _sliceStart;

        /// <summary>Creates a driver on an I2C device, which it then owns. Nothing is sent before <c>Start</c>.</summary>
        /// <param name="device">The device, at 0x3A or 0x3B.</param>
        /// <param name="settings">The settings.</param>
        /// <param name="pins">The RST and PD pins, if they are wired.</param>
        public Pca8539(I2cDevice device, Pca8539Settings settings, LcdPins? pins = null)
            : this(new I2cLcdBus(device, pins), settings)
        {
        }

        /// <summary>Creates a driver on an SPI device, which it then owns. Nothing is sent before <c>Start</c>.</summary>
        /// <param name="device">The device, full duplex.</param>
        /// <param name="settings">The settings.</param>
        /// <param name="pins">The RST and PD pins, if they are wired.</param>
        public Pca8539(SpiDevice device, Pca8539Settings settings, LcdPins? pins = null)
            : this(new SpiLcdBus(device, MaxSpiClockHertz, pins), settings)
        {
        }

        /// <summary>Creates a driver on any bus, such as a model, which it then owns.</summary>
        /// <param name="bus">The bus.</param>
        /// <param name="settings">The settings.</param>
        public Pca8539(LcdBus bus, Pca8539Settings settings)
            : base(bus, Describe(settings), DescribePump(), settings)
        {
            WriteVerification verification = settings.WriteVerification;
            Require.InRange((int)verification, 0, (int)WriteVerification.Crc8, nameof(WriteVerification));
            Require.That(CanRead || verification == WriteVerification.None, nameof(WriteVerification), "needs CanRead");
            _memory = new Pca8539Memory(Link, verification);
            _mirrored = settings.Mirrored;
        }

        /// <summary>Reads the checksum and the status registers.</summary>
        /// <returns>The status.</returns>
        public Pca8539Status ReadStatus()
        {
            RequireReadable();
            Supervisor.CatchUp();

            byte[]? registers = QueryStatus();
            if (registers == null)
            {
                throw NoReply();
            }

            var status = new Pca8539Status(registers, Vlcd.Equation);
            if (status.WasReset)
            {
                Supervisor.NoteBehind();
            }

            return status;
        }

        /// <summary>Reads display or general-purpose RAM.</summary>
        /// <param name="ram">The memory.</param>
        /// <param name="address">The first address in it.</param>
        /// <param name="buffer">Is filled with what is read.</param>
        /// <param name="step">Which way the address moves from there.</param>
        public void ReadMemory(Pca8539Ram ram, int address, byte[] buffer, AddressStep step = AddressStep.Increment)
        {
            RequireReadable();
            Pca8539Memory.RequireWithin(ram, address, buffer, step);
            Supervisor.CatchUp();

            WriteEntryMode(step);
            bool isRead = _memory.PointAt(ram, address).TryQuery(buffer);
            RestoreEntryMode();
            if (!isRead)
            {
                throw NoReply();
            }
        }

        /// <summary>Writes general-purpose RAM. The driver keeps no copy, so a power loss or the PD pin loses it.</summary>
        /// <param name="ram">One of the two general-purpose memories.</param>
        /// <param name="address">The first address in it.</param>
        /// <param name="buffer">The values; in the second memory, 0 to 31.</param>
        /// <param name="step">Which way the address moves from there.</param>
        public void WriteMemory(Pca8539Ram ram, int address, byte[] buffer, AddressStep step = AddressStep.Increment)
        {
            RequireStarted();
            Require.That(Pca8539Memory.IsGeneralPurpose(ram), nameof(ram), "must be general-purpose: draw on the frame instead");
            Pca8539Memory.RequireWithin(ram, address, buffer, step);
            Pca8539Memory.RequireValuesFit(ram, buffer);
            Supervisor.CatchUp();

            WriteEntryMode(step);
            bool isWritten = _memory.Write(ram, address, buffer, 0, buffer.Length);
            RestoreEntryMode();
            if (!isWritten)
            {
                throw ChecksumMismatch();
            }
        }

        // PCA8539 equations 3 and 4, Tables 29 and 38. The sheet gives no output resistance, so it is the PCA8530's.
        internal static VlcdEquation CreateEquation() => new(
            baseMillivolts: 4000,
            maxMillivolts: 16_000,
            new PumpStrength(chipMicroamps: 70, ohms: new[] { 2500, 6000, 10_500 }),
            TemperatureSensor.Fine(),
            borders: new[] { 0, 48, 96, 143, 231 });

        internal override void ConfigureDisplay() => Link.Begin()
            .AddFramed(Command.ClockOutCtrl | Bit(Clock == LcdClock.InternalWithOutput, 1))
            .AddFramed(Command.GraphicModeCfg | ModeCode)
            .AddFramed(_memory.ReadSelect)
            .Add(Command.DisplayCommands)
            .Add(Command.FrameFrequency | FrequencyCode)
            .Add(Command.InversionMode | (int)Inversion)
            .Add(Command.DisplayConfig | Bit(_mirrored, Command.Mirror))
            .Add(Command.EntryModeSet | Command.Increment)
            .Send();

        internal override void AddTemperatureControl(bool compensate) => Link.Add(
            Command.TemperatureCtrl
            | Bit(compensate, Command.Compensate)
            | Bit(Filters, Command.Filter)
            | Bit(Measures, Command.Measure));

        internal override void WriteVlcd() =>
            AddVlcdCode(Link.Begin(Command.VoltageCommands), Command.SetVlcdMsb, Command.SetVlcdLsb)
                .Add(Command.ChargePumpCtrl | Bit(Vlcd.PumpEnabled, Command.PumpEnable) | MultiplierCode(Command.DirectMode))
                .Send();

        internal override void WriteRam(byte[] bank, int start, int count)
        {
            if (!_memory.Write(Pca8539Ram.DisplayBank1 + (start / BankLength), start % BankLength, bank, start, count))
            {
                Supervisor.NoteRamFailure(ChecksumMismatch());
            }
        }

        internal override void WriteDisplayEnable(bool enabled) =>
            Link.Begin(Command.DisplayCommands).Add(Command.DisplayControl | Bit(enabled, Command.DisplayOn)).Send();

        internal override void SwitchOff() => Link.Begin()
            .Add(Command.Continue | Command.DisplayCommands).Add(Command.DisplayControl)
            .Add(Command.VoltageCommands).Add(Command.ChargePumpCtrl).Add(Command.TemperatureCtrl)
            .Send();

        internal override int ReadTemperatureCode(int device) => Link.Begin(Commands).Add(_memory.ReadSelect).QueryByte();

        internal override ChipReport? ReadReport(int device)
        {
            byte[]? registers = QueryStatus();
            if (registers == null)
            {
                return null;
            }

            // Reading clears the checksum (PCA8539 section 8.5.1), so it is no part of what has to come again.
            registers[0] = 0;
            var status = new Pca8539Status(registers, Vlcd.Equation);
            return new ChipReport(registers)
            {
                WasReset = status.WasReset,
                IsDisplayOn = status.IsDisplayEnabled,
                IsVlcdReady = status.IsVlcdReady,
                HoldsSettings = HoldsSettings(registers),
            };
        }

        // Compares a slice of the RAM, and moves on once it is right.
        internal override LcdHealth Patrol()
        {
            byte[] bank = Ram.Banks[0];
            byte[]? slice = ReadSlice();
            if (slice == null)
            {
                return LcdHealth.ReadPathFault;
            }

            if (ChipLink.AreEqual(slice, bank, _sliceStart))
            {
                _sliceStart = (_sliceStart + slice.Length) % bank.Length;
                return LcdHealth.Healthy;
            }

            for (int read = 0; read < ChipLink.Confirmations; read++)
            {
                byte[]? again = ReadSlice();
                if (again == null || !ChipLink.AreEqual(again, slice, 0))
                {
                    return LcdHealth.ReadPathFault;
                }
            }

            return LcdHealth.Corrupted;
        }

        private static ChipDescription Describe(Pca8539Settings settings)
        {
            ChipMode mode = ChipMode.Choose(
                settings,
                new ChipMode(DriveMode.Multiplex12, Command.Multiplex12, bankCount: 1),
                new ChipMode(DriveMode.Multiplex18, Command.Multiplex18, bankCount: 1));
            return new ChipDescription("PCA8539", mode, RamLayout.Cells(mode.Backplanes))
            {
                FirstAddress = DefaultI2cAddress,
                LastAddress = 0x3B,
                HasSpi = true,
            };
        }

        private static PumpDescription DescribePump() => new(CreateEquation(), Frequencies, new byte[] { Command.Initialize })
        {
            OtpRefresh = Command.OtpRefresh,
            TemperatureCommands = Command.VoltageCommands,
            FirstSlope = Command.TcSlopeA,
            LongestInversion = Inversion.SevenLines,
            RampMilliseconds = 60,
            HasStatus = true,
            HasPowerDownPin = true,
        };

        private static LcdException ChecksumMismatch() =>
            new(LcdFailureReason.ChecksumMismatch, "The chip's checksum differs: check for noise and the read line.");

        /// <summary>Reads the checksum and the status registers. Null means a failed read, or one byte over and over.</summary>
        private byte[]? QueryStatus()
        {
            byte[] sr = new byte[Pca8539Status.Length];

            // Status_Register_8 is always zero, and address stepping or the frame frequency shows in the first two.
            return _memory.TryQueryStatus(sr) && (sr[1] != sr[8] || sr[2] != sr[8]) ? sr : null;
        }

        private byte[]? ReadSlice()
        {
            int rest = Bytes.Length - _sliceStart;
            byte[] slice = new byte[rest < SliceLength ? rest : SliceLength];
            ChipLink query = _memory.PointAt(Pca8539Ram.DisplayBank1 + (_sliceStart / BankLength), _sliceStart % BankLength);
            return query.TryQuery(slice) ? slice : null;
        }

        // PCA8539 Table 11, without the display's switch and the flags.
        private bool HoldsSettings(byte[] sr)
        {
            byte[] slopes = Vlcd.Equation.SlopeCodes;
            return sr[1] == (Bit(BackplaneCount == 12, 0x40) | 0x08)
                && sr[2] == (((int)Inversion << 5) | FrequencyCode)
                && (sr[3] & 0x7F) == Bit(_mirrored, 0x02)
                && sr[4] == (Bit(Vlcd.PumpEnabled, 0x10) | (MultiplierCode(Command.DirectMode) << 1) | (Vlcd.Code >> 8))
                && sr[5] == (Vlcd.Code & 0xFF)
                && sr[6] == (Bit(Vlcd.Equation.HasSlopes, 0x80) | Bit(Filters, 0x40) | (slopes[0] << 3) | slopes[1])
                && sr[7] == (Bit(Measures, 0x80) | (slopes[2] << 4) | (slopes[3] << 1))
                && (sr[9] & 0x01) == Bit(Clock == LcdClock.InternalWithOutput, 0x01);
        }

        // The frame is always sent upwards. If the bus fails before this, the repair that follows restores that.
        private void RestoreEntryMode() => WriteEntryMode(AddressStep.Increment);

        private void WriteEntryMode(AddressStep step) => Link.Begin(Command.DisplayCommands)
            .Add(Command.EntryModeSet | Bit(step == AddressStep.Increment, Command.Increment))
            .Send();
    }
}
