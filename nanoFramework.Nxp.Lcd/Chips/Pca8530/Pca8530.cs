using System.Device.I2c;
using System.Device.Spi;
using Command = nanoFramework.Nxp.Lcd.Pca8530Command;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>The PCA8530, or a cascade of up to four: 102 segments each by up to 4 backplanes, on I2C or SPI.</summary>
    public sealed class Pca8530 : ChargePumpDriver
    {
        /// <summary>The address with SA0 and SA1 low.</summary>
        public const int DefaultI2cAddress = 0x38;

        /// <summary>The SPI mode to use.</summary>
        public const SpiMode SpiMode = SpiMode.Mode0;

        /// <summary>The top SPI clock rate.</summary>
        public const int MaxSpiClockHertz = 3_000_000;

        // In every drive mode, a chip's banks together are four such slices.
        private const int SliceLength = 13;
        private const int SlicesPerDevice = 4;
        private const int RegisterGroups = 3;

        // PCA8530 Table 24.
        private static readonly ushort[] Frequencies =
        {
            45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 110, 120, 130, 140,
            150, 160, 170, 180, 190, 200, 210, 220, 230, 240, 250, 260, 270, 280, 290, 300,
        };

        private readonly int _deviceCount;
        private readonly int _emcCode;
        private readonly Bias _bias;
        private int _patrolStep;

        /// <summary>Creates a driver on an I2C device, which it then owns. Nothing is sent before <c>Start</c>.</summary>
        /// <param name="device">The device, at 0x38 to 0x3B.</param>
        /// <param name="settings">The settings.</param>
        /// <param name="pins">The RST pin, if it is wired.</param>
        public Pca8530(I2cDevice device, Pca8530Settings settings, LcdPins? pins = null)
            : this(new I2cLcdBus(device, LcdPins.ResetOnly(pins)), settings)
        {
        }

        /// <summary>Creates a driver on an SPI device, which it then owns. Nothing is sent before <c>Start</c>.</summary>
        /// <param name="device">The device, full duplex.</param>
        /// <param name="settings">The settings.</param>
        /// <param name="pins">The RST pin, if it is wired.</param>
        public Pca8530(SpiDevice device, Pca8530Settings settings, LcdPins? pins = null)
            : this(new SpiLcdBus(device, MaxSpiClockHertz, LcdPins.ResetOnly(pins)), settings)
        {
        }

        /// <summary>Creates a driver on any bus, such as a model, which it then owns.</summary>
        /// <param name="bus">The bus.</param>
        /// <param name="settings">The settings.</param>
        public Pca8530(LcdBus bus, Pca8530Settings settings)
            : base(bus, Describe(settings), DescribePump(settings), settings)
        {
            _deviceCount = settings.DeviceCount;
            _bias = settings.Resolve(settings.Bias, Bias.OneThird);

            // 01, then SA1 and SA0; on SPI, 0101 (PCA8530 Table 12).
            _emcCode = 0b0100 | (Link.IsSpi ? 0b01 : bus.I2cAddress & 0b11);
        }

        /// <inheritdoc cref="Pca9620Family.BankCount"/>
        public int BankCount => Ram.Banks.Length;

        /// <inheritdoc cref="Pca9620Family.SelectBanks"/>
        public void SelectBanks(int input, int output) => SwitchBanks(input, output);

        /// <summary>Reads a chip's status.</summary>
        /// <param name="device">Its place in the cascade; 0 is the master.</param>
        /// <returns>The status.</returns>
        public Pca8530Status ReadStatus(int device = 0)
        {
            RequireDevice(device);
            RequireReadable();
            Supervisor.CatchUp();

            int bits = Read(device, Command.Status);
            if (!IsReply(bits))
            {
                throw NoReply();
            }

            var status = new Pca8530Status(bits, _emcCode);
            if (status.WasReset)
            {
                Supervisor.NoteBehind();
            }

            return status;
        }

        /// <summary>Reads the temperature of one chip of the cascade.</summary>
        /// <param name="device">Its place in the cascade; 0 is the master.</param>
        /// <param name="celsius">The temperature, or NaN.</param>
        /// <returns>Whether there is a reading.</returns>
        public bool TryReadTemperature(int device, out double celsius) => TryReadSensor(RequireDevice(device), out celsius);

        // PCA8530 equations 2 and 3, Tables 30, 31, 34 and 48.
        internal static VlcdEquation CreateEquation(byte[] breakPointCodes) => new(
            baseMillivolts: 3990,
            maxMillivolts: 12_000,
            new PumpStrength(chipMicroamps: 85, ohms: new[] { 2500, 6000, 10_500, 18_000 }),
            TemperatureSensor.Fine(),
            Pca8530BreakPoints.Borders(breakPointCodes));

        internal override void ConfigureDisplay()
        {
            // The master of a cascade supplies the clock, unless that is external, and paces the pumps (PCA8530 section 15.2.2).
            bool isCascade = _deviceCount > 1;
            bool putsOutClock = Clock == LcdClock.InternalWithOutput || (Clock == LcdClock.Internal && isCascade);
            Link.Begin(Commands)
                .Add(Command.DeviceAddress)
                .Add(Command.ClockOutCtrl | Bit(putsOutClock, 1))
                .Add(Command.Sync1Pin | Bit(Vlcd.PumpEnabled && isCascade, 1))
                .Add(Command.SetMuxMode | ModeCode)
                .Add(Command.SetBiasMode | (int)_bias)
                .Add(Command.FrameFrequency | FrequencyCode)
                .Add(Command.InversionMode | (int)Inversion)
                .Send();
        }

        internal override void AddTemperatureControl(bool compensate) => Link.Add(
            Command.TemperatureCtrl
            | Bit(compensate, Command.Compensate)
            | Bit(Filters, Command.Filter)
            | Bit(Measures, Command.Measure));

        internal override void WriteVlcd() => AddVlcdCode(Link.Begin(Commands), Command.SetVlcdMsb, Command.SetVlcdLsb)
            .Add(Command.ChargePumpCtrl | Bit(Vlcd.PumpEnabled, Command.PumpEnable) | MultiplierCode(Command.DirectMode))
            .Send();

        // The chip names a bank by its first RAM row.
        internal override void WriteBankSelect(int input, int output) => Link.Begin(Commands)
            .Add(Command.OutputBankSelect | (output * BackplaneCount))
            .Add(InputBankCommand(input, output))
            .Send();

        internal override int InputBankCommand(int input, int output) => Command.InputBankSelect | (input * BackplaneCount);

        internal override void WriteRam(byte[] bank, int start, int count)
        {
            int column = start % Layout.PageLength * 8 / Backplanes;
            if (_deviceCount > 1)
            {
                Link.Hold(Command.DeviceAddress | (start / Layout.PageLength));
            }

            Link.Hold(Command.DataPointerInit);
            Link.Hold(Command.DataPointerMsb | (column >> 4));
            Link.SendRam(Command.DataPointerLsb | (column & 0x0F), Command.RamData, bank, start, count);
        }

        internal override void WriteDisplayEnable(bool enabled) =>
            Link.Begin(Commands).Add(Command.DisplayCtrl | Bit(enabled, 1)).Send();

        internal override void SwitchOff() => Link.Begin()
            .AddFramed(Command.DisplayCtrl)
            .AddFramed(Command.ChargePumpCtrl)
            .Add(Command.TemperatureCommands).Add(Command.TemperatureCtrl)
            .Send();

        internal override int ReadTemperatureCode(int device) => Read(device, Command.Temperature);

        internal override ChipReport? ReadReport(int device)
        {
            int bits = Read(device, Command.Status);
            if (!IsReply(bits))
            {
                return null;
            }

            var status = new Pca8530Status(bits, _emcCode);
            return new ChipReport(new[] { (byte)bits })
            {
                WasReset = status.WasReset,
                HasWrongEmcCode = !status.IsEmcCodeValid,
                IsDisplayOn = status.IsDisplayEnabled,
                IsVlcdReady = status.IsVlcdReady,
                HoldsSettings = status.IsPumpEnabled == Vlcd.PumpEnabled,
            };
        }

        // The status shows two register bits and no RAM, so the rest is rewritten, a little at each call.
        internal override LcdHealth Patrol()
        {
            int step = _patrolStep;
            _patrolStep = (step + 1) % (RegisterGroups + (_deviceCount * SlicesPerDevice));
            switch (step)
            {
                case 0:
                    ConfigureDisplay();
                    break;
                case 1:
                    ConfigureTemperature();
                    break;
                case 2:
                    WriteVlcd();
                    break;
                default:
                    RewriteSlice((step - RegisterGroups) / SlicesPerDevice, (step - RegisterGroups) % SlicesPerDevice);
                    break;
            }

            return LcdHealth.Healthy;
        }

        private static ChipDescription Describe(Pca8530Settings settings)
        {
            // PCA8530 Tables 20 and 26.
            ChipMode mode = ChipMode.Choose(
                settings,
                new ChipMode(DriveMode.Static, code: 0b111, bankCount: 4),
                new ChipMode(DriveMode.Multiplex2, code: 0b110, bankCount: 2),
                new ChipMode(DriveMode.Multiplex4, code: 0b101, bankCount: 1));
            int devices = Require.InRange(settings.DeviceCount, 1, 4, nameof(settings.DeviceCount));
            return new ChipDescription("PCA8530", mode, RamLayout.Columns(102, mode.Backplanes, devices))
            {
                DeviceCount = devices,
                FirstAddress = DefaultI2cAddress,
                LastAddress = 0x3B,
                HasSpi = true,
                DoubleBuffered = settings.DoubleBuffered,
            };
        }

        private static PumpDescription DescribePump(Pca8530Settings settings)
        {
            byte[] breakPointCodes = Pca8530BreakPoints.Encode(settings.BreakPointsCelsius);
            return new PumpDescription(CreateEquation(breakPointCodes), Frequencies, new byte[] { Command.Initialize })
            {
                OtpRefresh = Command.OtpRefresh,
                TemperatureCommands = Command.TemperatureCommands,
                FirstSlope = Command.TcSlopeA,
                BreakPointCodes = breakPointCodes,
                LongestInversion = Inversion.ThreeLines,
                RampMilliseconds = 65,
                DeviceCount = settings.DeviceCount,
                HasStatus = true,
            };
        }

        // The EMC code starts with 01, so a live status is neither.
        private static bool IsReply(int status) => status is not (0x00 or 0xFF);

        private int RequireDevice(int device) => Require.InRange(device, 0, _deviceCount - 1, nameof(device));

        private int Read(int device, int readout) =>
            Link.Begin(Commands).Add(Command.DeviceAddress | device).Add(Command.ReadSelect | readout).QueryByte();

        private void RewriteSlice(int device, int slice)
        {
            int bank = slice % BankCount;
            int offset = slice / BankCount * SliceLength;
            int rest = Layout.PageLength - offset;
            FrameWriter.Write(bank, (device * Layout.PageLength) + offset, rest < SliceLength ? rest : SliceLength);
            FrameWriter.SelectBanks();
        }
    }
}
