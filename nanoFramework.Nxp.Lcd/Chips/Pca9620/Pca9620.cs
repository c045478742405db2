using System.Device.I2c;
using Command = nanoFramework.Nxp.Lcd.Pca9620Command;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>The PCA9620: 60 segments by up to 8 backplanes, on I2C.</summary>
    public sealed class Pca9620 : Pca9620Family
    {
        /// <summary>Creates a driver on an I2C device, which it then owns. Nothing is sent before <c>Start</c>.</summary>
        /// <param name="device">The device, at 0x38 to 0x3B.</param>
        /// <param name="settings">The settings.</param>
        public Pca9620(I2cDevice device, Pca9620Settings settings)
            : this(new I2cLcdBus(device), settings)
        {
        }

        /// <summary>Creates a driver on any bus, such as a model, which it then owns.</summary>
        /// <param name="bus">The bus.</param>
        /// <param name="settings">The settings.</param>
        public Pca9620(LcdBus bus, Pca9620Settings settings)
            : base(bus, Describe(settings), DescribePump(settings), settings, settings.HalfPumpFrequency)
        {
        }

        // PCA9620 equations 6 and 11, Tables 31 and 36.
        internal static VlcdEquation CreateEquation(bool halfPumpFrequency) => new(
            baseMillivolts: 3000,
            maxMillivolts: 9000,
            CreatePump(mostMicroamps: 250, typicalMicroamps: 125, halfPumpFrequency),
            TemperatureSensor.Coarse(),
            borders: new[] { 0, 32, 64, 96, 127 });

        // The chip names a bank by its first RAM row.
        internal override void WriteBankSelect(int input, int output) => Link.Begin(Commands)
            .Add(Command.OutputBankSelect | (output * BackplaneCount))
            .Add(Command.InputBankSelect | (input * BackplaneCount))
            .Send();

        private static PumpDescription DescribePump(Pca9620Settings settings) =>
            DescribePump(CreateEquation(settings.HalfPumpFrequency), Command.Initialize);

        private static ChipDescription Describe(Pca9620Settings settings)
        {
            // PCA9620 Table 14 and section 8.9.2.
            ChipMode mode = ChipMode.Choose(
                settings,
                new ChipMode(DriveMode.Static, code: 0b001, bankCount: 8),
                new ChipMode(DriveMode.Multiplex2, code: 0b010, bankCount: 4),
                new ChipMode(DriveMode.Multiplex4, code: 0b100, bankCount: 2),
                new ChipMode(DriveMode.Multiplex6, code: 0b101, bankCount: 1),
                new ChipMode(DriveMode.Multiplex8, code: 0b000, bankCount: 1));
            return new ChipDescription("PCA9620", mode, RamLayout.Columns(60, mode.Backplanes, 1))
            {
                FirstAddress = DefaultI2cAddress,
                LastAddress = 0x3B,
                DoubleBuffered = settings.DoubleBuffered,
            };
        }
    }
}
