using System;
using Command = nanoFramework.Nxp.Lcd.Pca9620Command;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>The command set that the PCA9620 and PCA8547 share.</summary>
    public abstract class Pca9620Family : ChargePumpDriver
    {
        /// <summary>The address with all address pins low.</summary>
        public const int DefaultI2cAddress = 0x38;

        // PCA9620 Table 18, to the nearest hertz.
        private static readonly ushort[] Frequencies =
        {
            60, 70, 80, 91, 100, 109, 120, 130, 141, 150, 160, 171, 178, 192, 200, 209, 218, 229, 240, 253, 267, 267, 282, 282, 300,
        };

        private readonly Bias _bias;
        private readonly bool _halfPumpFrequency;

        internal Pca9620Family(
            LcdBus bus, ChipDescription chip, PumpDescription pump, Pca9620FamilySettings settings, bool halfPumpFrequency)
            : base(bus, chip, pump, settings)
        {
            _bias = settings.Resolve(settings.Bias, Bias.OneQuarter);
            _halfPumpFrequency = halfPumpFrequency;
        }

        /// <summary>Gets the number of pictures that the RAM holds in this drive mode.</summary>
        public int BankCount => Ram.Banks.Length;

        /// <summary>Chooses the bank that <c>Flush</c> writes the frame to from now on, and shows a bank.</summary>
        /// <param name="input">The bank to write, from 0 to <see cref="BankCount"/> - 1.</param>
        /// <param name="output">The bank to show.</param>
        /// <exception cref="ArgumentOutOfRangeException">The drive mode has no such bank.</exception>
        /// <exception cref="InvalidOperationException">The driver is double-buffered, and selects the banks itself.</exception>
        /// <exception cref="LcdException">The bus failed. The choice is kept, and sent with the next repair.</exception>
        public void SelectBanks(int input, int output) => SwitchBanks(input, output);

        internal static PumpDescription DescribePump(VlcdEquation equation, params byte[] initialize) =>
            new(equation, Frequencies, initialize)
            {
                OtpRefresh = Command.OtpRefresh,
                TemperatureCommands = Commands,
                FirstSlope = Command.TempCompSla,
                LongestInversion = Inversion.Line,
                RampMilliseconds = 15,
                MeasuresAfterReset = true,
            };

        // The output resistances of PCA9620 Table 36, worst case and typical. Half the frequency doubles them (section 8.4.5).
        internal static PumpStrength CreatePump(int mostMicroamps, int typicalMicroamps, bool halfPumpFrequency)
        {
            int factor = halfPumpFrequency ? 2 : 1;
            var typical = new PumpStrength(typicalMicroamps, ohms: new[] { 850 * factor, 3200 * factor });
            return new PumpStrength(mostMicroamps, ohms: new[] { 1600 * factor, 4500 * factor }, typical);
        }

        internal override void ConfigureDisplay() => Link.Begin(Commands)
            .Add(Command.OscillatorCtrl
                | Bit(Clock == LcdClock.InternalWithOutput, Command.ClockOutput)
                | Bit(Clock == LcdClock.External, Command.ExternalClock))
            .Add(Command.SetMuxMode | ModeCode)
            .Add(Command.SetBiasMode | (_bias == Bias.OneQuarter ? 0b00 : (int)_bias))
            .Add(Command.FrameFrequency | FrequencyCode)
            .Add(Command.InvmodeCpfCtrl
                | Bit(Inversion == Inversion.Frame, Command.FrameInversion)
                | Bit(_halfPumpFrequency, Command.HalfPumpFrequency))
            .Send();

        internal override void AddTemperatureControl(bool compensate) => Link
            .Add(Command.TempFilter | Bit(Filters, 1))
            .Add(Command.TempMsrCtrl | Bit(compensate, Command.Compensate) | Bit(Measures, Command.Measure));

        internal override void WriteVlcd() => AddVlcdCode(Link.Begin(Commands), Command.SetVprMsb, Command.SetVprLsb)
            .Add(Command.ChargePumpCtrl | Bit(Vlcd.PumpEnabled, Command.PumpEnable) | (Vlcd.Multiplier - PumpStrength.MinMultiplier))
            .Send();

        internal override void WriteRam(byte[] bank, int start, int count)
        {
            if (Backplanes == 6)
            {
                // The pointer counts columns, and in 1:6 only every third byte begins one.
                int end = (start + count + 2) / 3 * 3;
                start -= start % 3;
                count = end - start;
            }

            Link.SendRam(Command.LoadDataPointer | (start * 8 / Backplanes), Command.RamData, bank, start, count);
        }

        internal override void WriteDisplayEnable(bool enabled) =>
            Link.Begin(Commands).Add(Command.DisplayEnable | Bit(enabled, 1)).Send();

        // Display, pump and sensor off, and only then back to the internal oscillator, so that the glass never sees DC.
        internal override void SwitchOff() => Link.Begin(Commands)
            .Add(Command.DisplayEnable)
            .Add(Command.ChargePumpCtrl)
            .Add(Command.TempMsrCtrl)
            .Add(Command.OscillatorCtrl)
            .Send();

        internal override int ReadTemperatureCode(int device) => Link.Begin().QueryByte();
    }
}
