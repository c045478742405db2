namespace nanoFramework.Nxp.Lcd.Simulation
{
    /// <summary>
    /// A chip whose RAM has a column for each segment. Data fills a column from backplane 0 up, MSB first, and moves
    /// on to the next. A column is one RAM word, with row 0 as its highest bit.
    /// </summary>
    internal abstract class ColumnChip : Chip
    {
        // In 1:6 a byte can end in the middle of a column.
        private int _pointerRow;
        private int _lastPictureRow;

        protected ColumnChip(ChipModel board, int index, int columns, int rows)
            : base(board, index, columns, new Ram(columns, rows, index))
        {
        }

        public override RamContent ShownContent => Survey(BankRow(Register.OutputBank));

        public override string? HiddenData =>
            _lastPictureRow >= 0 && Registers.IsKnown(Register.OutputBank) && (Survey(_lastPictureRow) & RamContent.Ones) != 0
                ? "bank " + BankNumber(_lastPictureRow) + ", but bank " + BankNumber(BankRow(Register.OutputBank)) + " is shown"
                : null;

        /// <summary>Gets or sets whether the host has set the pointer as the data sheet asks.</summary>
        protected bool PointerIsSet { get; set; }

        public override bool Shows(int segment, int backplane) => Bit(segment, BankRow(Register.OutputBank) + backplane);

        public override int[] GetRam()
        {
            int backplanes = Backplanes;
            int firstRow = BankRow(Register.OutputBank);

            // In 1:3 a byte stands for three whole columns, less their last bit.
            int stride = backplanes == 3 ? 9 : 8;
            int total = Segments * backplanes;
            var bytes = new int[(total + stride - 1) / stride];
            for (int i = 0; i < bytes.Length; i++)
            {
                int value = -1;
                for (int bit = 0, place = i * stride; bit < 8 && place < total; bit++, place++)
                {
                    int column = place / backplanes;
                    int mask = 1 << (Ram.Width - 1 - firstRow - (place % backplanes));
                    if ((Ram.WrittenBits(column) & mask) != 0)
                    {
                        value = (value < 0 ? 0 : value) | ((Ram[column] & mask) != 0 ? 0x80 >> bit : 0);
                    }
                }

                bytes[i] = value;
            }

            return bytes;
        }

        public override bool Store(int value)
        {
            bool selected = IsSelected;
            if (!Registers.IsKnown(Register.Pointer))
            {
                return selected;
            }

            int backplanes = Backplanes;
            int firstRow = BankRow(Register.InputBank);
            int column = Registers[Register.Pointer];
            int columns = Segments;
            int rowsFromBank = Ram.Width - firstRow;
            if (selected)
            {
                _lastPictureRow = firstRow;
            }

            for (int left = 8; left > 0 && column < columns;)
            {
                int taken = backplanes - _pointerRow < left ? backplanes - _pointerRow : left;
                left -= taken;
                _pointerRow += taken;
                if (selected)
                {
                    int shift = rowsFromBank - _pointerRow;
                    Ram.Write(column, (value >> left) << shift, ((1 << taken) - 1) << shift);
                }

                if (_pointerRow == backplanes || backplanes == 3)
                {
                    _pointerRow = 0;
                    if (++column == columns)
                    {
                        column = PassEnd(ref left);
                        selected = left > 0 ? IsSelected : selected;
                    }
                }
            }

            Registers[Register.Pointer] = column;
            return selected;
        }

        public override string DescribePointer()
        {
            string place = Registers.IsKnown(Register.Pointer) ? "column " + Registers[Register.Pointer] : "an unknown column";
            int firstRow = BankRow(Register.InputBank);
            int device = Registers[Register.Device];
            return place
                + (firstRow == 0 ? string.Empty : " of bank " + BankNumber(firstRow))
                + (IsSelected && Board.Chips.Length == 1 ? string.Empty : " of " + Wording.Device(Board, device));
        }

        public override void JudgePointer()
        {
            if (!PointerIsSet)
            {
                Board.Rules.Break(Rule.PointerNotSet);
            }
            else if (Registers.IsKnown(Register.Pointer) && Registers[Register.Pointer] >= Segments)
            {
                Board.Rules.Break(Rule.PastEndOfRam);
            }
        }

        public override void LosePointer() => PointerIsSet = false;

        public override void Reset()
        {
            base.Reset();
            PointerIsSet = true;
            _pointerRow = 0;
            _lastPictureRow = -1;
        }

        public override void Join()
        {
            base.Join();
            PointerIsSet = true;
        }

        public override bool Execute(Command command, int code)
        {
            if (command.FirstField != null && command.FirstField.Register == Register.Pointer)
            {
                PointerIsSet = true;
                _pointerRow = 0;
            }

            return base.Execute(command, code);
        }

        /// <summary>Gives the first RAM row of the input or output bank. Banks are numbered by that row.</summary>
        protected virtual int BankRow(Register bank)
        {
            int backplanes = Backplanes;
            return backplanes > 4 ? 0 : Registers[bank] & ~(backplanes - 1);
        }

        protected virtual int BankNumber(int firstRow) => firstRow;

        /// <summary>Gives the column after the last. It may drop the bits that are left of the byte.</summary>
        protected virtual int PassEnd(ref int bitsLeft) => Segments;

        protected bool Bit(int column, int row) => ((Ram[column] >> (Ram.Width - 1 - row)) & 1) != 0;

        protected RamContent Survey(int firstRow)
        {
            int fromFirstRow = (1 << (Ram.Width - firstRow)) - 1;
            return Ram.Survey(Segments, fromFirstRow & ~(fromFirstRow >> Backplanes));
        }

        protected override void OnChanged(Register register)
        {
            base.OnChanged(register);
            if (register == Register.Mode)
            {
                _pointerRow = 0;
            }
        }
    }
}
