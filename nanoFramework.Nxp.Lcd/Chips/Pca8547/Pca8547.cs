using System.Device.I2c;
using System.Device.Spi;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>The PCA8547: 44 segments by up to 4 backplanes. The A variant has I2C, the B variant SPI.</summary>
    public sealed class Pca8547 : Pca9620Family
    {
        /// <summary>The SPI mode to use.</summary>
        public const SpiMode SpiMode = SpiMode.Mode0;

        /// <summary>The top SPI clock rate. With V_DD1 below 2.7 V it is 2 MHz.</summary>
        public const int MaxSpiClockHertz = 5_000_000;

        // PCA8547 Table 5.
        private const int InitializeLsb = 0x04;
        private const int BankSelect = 0x08;

        private const int MostReads = 4;

        /// <summary>
        /// Creates a driver for a PCA8547A on an I2C device, which it then owns. Nothing is sent before <c>Start</c>.
        /// </summary>
        /// <param name="device">The device, at 0x38 or 0x39.</param>
        /// <param name="settings">The settings.</param>
        /// <param name="pins">The RESET pin, if it is wired.</param>
        public Pca8547(I2cDevice device, Pca8547Settings settings, LcdPins? pins = null)
            : this(new I2cLcdBus(device, LcdPins.ResetOnly(pins)), settings)
        {
        }

        /// <summary>
        /// Creates a driver for a PCA8547B on an SPI device, which it then owns. Nothing is sent before <c>Start</c>.
        /// </summary>
        /// <param name="device">The device, full duplex.</param>
        /// <param name="settings">The settings.</param>
        /// <param name="pins">The RESET pin, if it is wired.</param>
        public Pca8547(SpiDevice device, Pca8547Settings settings, LcdPins? pins = null)
            : this(new SpiLcdBus(device, MaxSpiClockHertz, LcdPins.ResetOnly(pins)), settings)
        {
        }

        /// <summary>Creates a driver on any bus, such as a model, which it then owns.</summary>
        /// <param name="bus">The bus.</param>
        /// <param name="settings">The settings.</param>
        public Pca8547(LcdBus bus, Pca8547Settings settings)
            : base(bus, Describe(settings), DescribePump(), settings, halfPumpFrequency: false)
        {
        }

        // PCA8547 equation 2, Tables 12, 28 and 37. The sheet gives no output resistance, so it is the PCA9620's.
        internal static VlcdEquation CreateEquation() => new(
            baseMillivolts: 3000,
            maxMillivolts: 9000,
            CreatePump(mostMicroamps: 85, typicalMicroamps: 85, halfPumpFrequency: false),
            TemperatureSensor.Coarse(),
            borders: new[] { 0, 32, 64, 96, 128 },
            byTable28: true);

        internal override void WriteBankSelect(int input, int output) =>
            Link.Begin(Commands).Add(InputBankCommand(input, output)).Send();

        internal override int InputBankCommand(int input, int output) => BankSelect | (input << 1) | output;

        internal override int ReadTemperatureCode(int device)
        {
            if (!Link.IsSpi)
            {
                return base.ReadTemperatureCode(device);
            }

            // On SPI the register can change under a read (PCA8547 section 9.3.2), so a code counts once it has come twice.
            int[] codes = new int[MostReads];
            for (int read = 0; read < MostReads; read++)
            {
                codes[read] = base.ReadTemperatureCode(device);
                for (int earlier = 0; earlier < read; earlier++)
                {
                    if (codes[earlier] == codes[read])
                    {
                        return codes[read];
                    }
                }
            }

            return TemperatureSource.NoReading;
        }

        private static PumpDescription DescribePump() => DescribePump(CreateEquation(), Pca9620Command.Initialize, InitializeLsb);

        private static ChipDescription Describe(Pca8547Settings settings)
        {
            // PCA8547 Tables 14 and 19.
            ChipMode mode = ChipMode.Choose(
                settings,
                new ChipMode(DriveMode.Static, code: 0b001, bankCount: 2),
                new ChipMode(DriveMode.Multiplex2, code: 0b010, bankCount: 2),
                new ChipMode(DriveMode.Multiplex4, code: 0b100, bankCount: 2));
            return new ChipDescription("PCA8547", mode, RamLayout.Columns(44, mode.Backplanes, 1))
            {
                FirstAddress = DefaultI2cAddress,
                LastAddress = 0x39,
                HasSpi = true,
                DoubleBuffered = settings.DoubleBuffered,
            };
        }
    }
}
