namespace nanoFramework.Nxp.Lcd.Simulation
{
    /// <summary>
    /// A simulated chip with the PCF8576's five commands, or a cascade of up to eight: up to 4 backplanes, write-only,
    /// on I2C. <see cref="ChipModel.ExternalVlcdMillivolts"/> is the voltage that the glass sees, and starts at 5000.
    /// </summary>
    public abstract class Pcf8576FamilyModel : ChipModel
    {
        // The PCF8576D's typical clock (Table 19), and the clock that blinks at exactly 2, 1 and 0.5 Hz (Table 8).
        internal const int TypicalHertz = 1850;
        internal const int NominalHertz = 1536;

        internal Pcf8576FamilyModel(
            string name, int i2cAddress, int deviceCount, int columns, int[] vlcdRange, int clockHertz, bool savesPower = false, int firstAddress = 0x38)
            : base(name, i2cAddress, Table9(columns, savesPower), CheckCascade(deviceCount, 8))
        {
            Require(
                (i2cAddress & ~1) == firstAddress,
                nameof(i2cAddress),
                "The " + name + " is at I2C address " + Wording.Opcode(0, firstAddress) + " or " + Wording.Opcode(0, firstAddress + 1) + ".");
            for (int i = 0; i < deviceCount; i++)
            {
                Chips[i] = new Pcf8576FamilyChip(this, i, columns, vlcdRange, clockHertz);
            }

            base.Reset(losesRam: true);
            ExternalVlcdMillivolts = 5000;
        }

        /// <summary>
        /// Gets or sets the first chip's pins A2, A1 and A0, read as a binary number. The default is 0. Further chips
        /// have the subaddresses after it.
        /// </summary>
        public int Subaddress
        {
            get => FirstDevice;
            set
            {
                Require(value >= 0 && value <= 8 - Chips.Length, nameof(Subaddress), "Every chip's subaddress must be 0 to 7.");
                FirstDevice = value;
            }
        }

        /// <summary>Gets the lowest V_LCD at 1/3 bias: above 3 V (PCF8576D Table 18, note 1).</summary>
        internal virtual int LowestMillivoltsAtThirdBias => 3001;

        // There is no control byte: each command says whether another follows (PCF8576D section 6.12).
        internal override bool Receive(byte[] buffer, int next, int end)
        {
            for (bool more = true; more && next < end; next++)
            {
                more = (buffer[next] & ContinueBit) != 0;
                Execute(0, buffer[next] & ~ContinueBit);
            }

            // A controller stops at a byte that no chip acknowledges. A capture may come from a longer cascade.
            return Store(buffer, next, end, stopsAtNack: JudgeWiring);
        }

        internal override byte[]? Answer(int count)
        {
            Rules.Break(Rule.WriteOnly);
            return null;
        }

        internal override string? Section(Rule rule)
        {
            string? section = rule switch
            {
                Rule.TooEarly => "6.1",
                Rule.PointerNotSet => "6.10.1",
                Rule.UnknownCommand or Rule.UnusedValue or Rule.PastEndOfRam => "6.12",
                Rule.WriteOnly => "7.7",
                Rule.ExternalVlcd => "11",
                _ => null,
            };
            return section == null ? null : section + " of the PCF8576D data sheet";
        }

        private static CommandTable Table9(int columns, bool savesPower)
        {
            CommandTable table = new CommandTable()
                .Row(0b111_0000, "blink-select").With(Register.BlinkMode, "AB", at: 2).With(Register.BlinkRate, "BF", 2)
                .Row(0b111_1000, "bank-select").With(Register.InputBank, "I", at: 1).With(Register.OutputBank, "O")
                .Row(0b100_0000, "mode-set", ignoredBits: 0b001_0000);
            if (savesPower)
            {
                // LP saves power by slowing the chip's clock.
                table.With(Register.Frequency, "LP", at: 4);
            }

            return table.With(Register.DisplayEnable, "E", at: 3).With(Register.Bias, "B", at: 2).With(Register.Mode, "M", 2)
                .Row(0b110_0000, "device-select").With(Register.Device, "A", 3)
                .Row(0b000_0000, "load-data-pointer").With(Register.Pointer, "P", columns > 32 ? 6 : 5, unused: -1L << columns);
        }
    }
}
