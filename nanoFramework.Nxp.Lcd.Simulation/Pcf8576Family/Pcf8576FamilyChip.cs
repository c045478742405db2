namespace nanoFramework.Nxp.Lcd.Simulation
{
    /// <summary>
    /// One chip of the PCF8576 family: columns of 4 rows, with blinking and without pump or sensor.
    /// Sections and tables are the PCF8576D's.
    /// </summary>
    internal sealed class Pcf8576FamilyChip : ColumnChip
    {
        private readonly Pcf8576FamilyModel _model;
        private readonly int _clockHertz;
        private long _blinkStart;

        public Pcf8576FamilyChip(Pcf8576FamilyModel board, int index, int columns, int[] vlcdRange, int clockHertz)
            : base(board, index, columns, rows: 4)
        {
            _model = board;
            VlcdRange = vlcdRange;
            _clockHertz = clockHertz;
        }

        // The mode code is the number of backplanes, with 00 for four (Table 11).
        public override int Backplanes => ((Registers[Register.Mode] + 3) & 3) + 1;

        public override int FrameHertz => _clockHertz / 24;

        public override int[] VlcdRange { get; }

        // Static drive uses no bias.
        public override int LowestExternalMillivolts =>
            Backplanes > 1 && Registers[Register.Bias] == 0 ? _model.LowestMillivoltsAtThirdBias : VlcdRange[0];

        public override RamContent ShownContent => AlternatesBanks ? base.ShownContent | OtherBank : base.ShownContent;

        public RamContent OtherBank => Survey(BankRow(Register.OutputBank) ^ 2);

        public bool AlternatesBanks => Registers[Register.BlinkRate] != 0 && Registers[Register.BlinkMode] != 0 && Backplanes <= 2;

        public override bool Shows(int segment, int backplane)
        {
            int rate = Registers[Register.BlinkRate];
            if (rate == 0)
            {
                return base.Shows(segment, backplane);
            }

            // A blink takes 768, 1536 or 3072 clocks (Table 8), and starts with the normal picture.
            long halfPeriod = (192_000_000L << rate) / _clockHertz;
            return (((Board.Microseconds - _blinkStart) / halfPeriod) & 1) == 0
                ? base.Shows(segment, backplane)
                : AlternatesBanks && Bit(segment, (BankRow(Register.OutputBank) ^ 2) + backplane);
        }

        public override string? Explain(Register register, int value) => register switch
        {
            Register.Bias => value != 0 ? "1/2 bias" : "1/3 bias",
            Register.BlinkMode => value != 0 ? "alternate banks" : "whole display",
            Register.Frequency => Wording.OnOff("power saving", value),

            // The chips with LP divide a much faster clock, by a ratio that LP changes.
            Register.BlinkRate when value != 0 && Board.Commands.WidthOf(Register.Frequency) != 0 => "blink every " + (250 << value) + " ms",
            Register.BlinkRate => value != 0 ? "blink at clock / " + (384 << value) : "blinking off",
            _ => null,
        };

        protected override int BankRow(Register bank) => Backplanes <= 2 ? Registers[bank] * 2 : 0;

        protected override int BankNumber(int firstRow) => firstRow / 2;

        // The subaddress counter steps when the pointer overflows (section 6.10.2).
        protected override int PassEnd(ref int bitsLeft)
        {
            Registers[Register.Device] = (Registers[Register.Device] + 1) & 7;
            return 0;
        }

        protected override void OnChanged(Register register)
        {
            base.OnChanged(register);
            if (register == Register.BlinkRate)
            {
                _blinkStart = Board.Microseconds;
            }
        }
    }
}
