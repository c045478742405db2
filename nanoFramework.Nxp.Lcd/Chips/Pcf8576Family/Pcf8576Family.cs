using System;
using Command = nanoFramework.Nxp.Lcd.Pcf8576Command;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// A chip with the PCF8576's five commands, or up to eight at one address: up to 4 backplanes, write-only, on I2C.
    /// The members of the family differ in their number of columns and their address.
    /// </summary>
    public abstract class Pcf8576Family : LcdDriver
    {
        private const int MostDevices = 8;
        private const int SelectDevice = Command.Continue | Command.DeviceSelect;

        private readonly int _columns;
        private readonly int _columnsPerByte;
        private readonly int _firstSubaddress;
        private readonly bool _isCascade;

        // A write that ends before this column leaves the chip selected. In a cascade none does.
        private readonly int _deselectingColumn;
        private int _modeSet;
        private int _blinkSelect = Command.BlinkSelect;

        // A lone chip whose subaddress counter is known to match its pins needs no device-select.
        private bool _isSelected;

        // The enable bit of the next mode-set. Before the first, an earlier program may have left the display on.
        private bool _isShowing = true;

        // In 1:3, the frame's last byte as the chip has it, or -1 if that is unknown.
        private int _lastPairSent;

        internal Pcf8576Family(LcdBus bus, Pcf8576FamilySettings settings, string name, int columns, int firstAddress)
            : base(bus, Describe(settings, name, columns, firstAddress))
        {
            _columns = columns;
            _columnsPerByte = columns / Layout.PageLength;
            bool halfBias = settings.Resolve(settings.Bias, Bias.OneThird) == Bias.OneHalf;
            _modeSet = Command.ModeSet | (halfBias ? Command.HalfBias : 0) | ModeCode;
            int highest = MostDevices - settings.DeviceCount;
            _firstSubaddress = Require.InRange(settings.Subaddress, 0, highest, nameof(settings.Subaddress));
            _isCascade = settings.DeviceCount > 1;
            _deselectingColumn = _isCascade ? 0 : columns;
        }

        /// <inheritdoc cref="Pca9620Family.BankCount"/>
        public int BankCount => Ram.Banks.Length;

        private int ModeSet => _modeSet | (_isShowing ? Command.Enable : 0);

        /// <inheritdoc cref="Pca9620Family.SelectBanks"/>
        public void SelectBanks(int input, int output) => SwitchBanks(input, output);

        /// <summary>Lets the chip blink by itself, with no further bus traffic.</summary>
        /// <param name="rate">The rate.</param>
        /// <param name="alternateBanks">Whether it alternates between two banks instead of going blank. Static and 1:2 only.</param>
        /// <exception cref="ArgumentException">The rate is unknown, or there are no two free banks to alternate.</exception>
        /// <exception cref="LcdException">The bus failed. The rate is kept, and sent with the next repair.</exception>
        public void SetBlink(BlinkRate rate, bool alternateBanks = false)
        {
            RequireNotDisposed();
            Require.InRange((int)rate, 0, (int)BlinkRate.Slow, nameof(rate));
            if (alternateBanks && (BankCount < 2 || Ram.DoubleBuffered))
            {
                throw Require.Refusal(nameof(alternateBanks), "needs static or 1:2 mode without double buffering");
            }

            _blinkSelect = Command.BlinkSelect | (alternateBanks ? Command.AlternateBanks : 0) | (int)rate;
            if (Reach())
            {
                Link.Begin(_blinkSelect).Send();
            }
        }

        internal void SavePower(bool saving) => _modeSet |= saving ? Command.PowerSaving : 0;

        // There is no reset command. After power-on a PCA85162 needs nine clock pulses and may not acknowledge the
        // first access (its sections 13.1 and 13.2): one harmless write covers both.
        internal override void Wake()
        {
            Link.Bus.Wait(1);
            Link.Begin(Command.DeviceSelect | _firstSubaddress).SendUnacknowledged();
        }

        internal override void Knock()
        {
            Wake();
            base.Knock();
        }

        internal override void StartUp()
        {
            _isShowing = false;
            Wake();
            Rewrite();
        }

        // Commands reach every chip of a cascade, so a start-up for one would switch all the others off.
        internal override void Restart()
        {
            if (!_isCascade)
            {
                _isShowing = false;
            }

            Rewrite();
        }

        // The mode decides how RAM bytes are unpacked, so it goes first, although it carries the enable bit.
        // A display that is off stays off until the frame is in.
        internal override void Rewrite()
        {
            _isShowing &= IsDisplayEnabled;
            _isSelected = false;
            _lastPairSent = -1;
            Link.Begin(Command.Continue | ModeSet).Add(_blinkSelect).Send();
            FrameWriter.WriteAll();
            WriteDisplayEnable(IsDisplayEnabled);
        }

        internal override void ShutDown(bool isInitialized)
        {
            if (!isInitialized)
            {
                Wake();
            }

            WriteDisplayEnable(false);
        }

        internal override void WriteDisplayEnable(bool enabled)
        {
            _isShowing = enabled;
            Link.Begin(ModeSet).Send();
        }

        internal override void WriteBankSelect(int input, int output) =>
            Link.Begin(Command.BankSelect | (input << 1) | output).Send();

        internal override void WriteRam(byte[] bank, int start, int count)
        {
            int first = start * _columnsPerByte;
            int end = first + (count * _columnsPerByte);
            if (Backplanes == 3)
            {
                WriteOverlapping(bank, first, end);
                return;
            }

            int select = SelectDevice | (_firstSubaddress + (first / _columns));
            Link.BeginRam(select, Command.LoadDataPointer | (first % _columns), bank, start, count);
            SendData(first, end);
        }

        private static ChipDescription Describe(Pcf8576FamilySettings settings, string name, int columns, int firstAddress)
        {
            // PCA85162 Table 6 and section 6.6.5.
            ChipMode mode = ChipMode.Choose(
                settings,
                new ChipMode(DriveMode.Static, code: 0b01, bankCount: 2),
                new ChipMode(DriveMode.Multiplex2, code: 0b10, bankCount: 2),
                new ChipMode(DriveMode.Multiplex3, code: 0b11, bankCount: 1),
                new ChipMode(DriveMode.Multiplex4, code: 0b00, bankCount: 1));
            int devices = Require.InRange(settings.DeviceCount, 1, MostDevices, nameof(settings.DeviceCount));
            return new ChipDescription(name, mode, RamLayout.Columns(columns, mode.Backplanes, devices))
            {
                DeviceCount = devices,
                Subaddress = settings.Subaddress,
                FirstAddress = firstAddress,
                LastAddress = firstAddress + 1,
                DoubleBuffered = settings.DoubleBuffered,

                // Bytes cost more here: the older chips take only 100 kHz, and in 1:3 each byte has to be packed.
                LongGap = mode.Backplanes == 3 ? 4 : 12,
            };
        }

        /// <summary>Packs a 1:3 byte: two whole columns, and BP0 and BP1 of a third.</summary>
        private static int Pack(byte[] bank, int column) =>
            (ColumnBits(bank, column) << 5) | (ColumnBits(bank, column + 1) << 2) | (ColumnBits(bank, column + 2) >> 1);

        // Bits past the last column are dropped, or reach the first one: after eight chips, and perhaps on a PCF8562.
        private static int ColumnBits(byte[] bank, int column)
        {
            // The frame keeps two columns in a byte, each in the top three bits of its half.
            int pair = bank[column / 2 % bank.Length];
            return (column % 2 == 0 ? pair >> 5 : pair >> 1) & 0b111;
        }

        /// <summary>
        /// In 1:3 a stream of bytes skips BP2 of every third column, so a second stream, two columns on, fills those in
        /// (PCA85162 section 6.6.4). BP2 of the last column needs a byte of its own that runs over into the next chip.
        /// </summary>
        private void WriteOverlapping(byte[] bank, int first, int end)
        {
            int lastPair = first - (first % _columns) + _columns - 2;
            int stop = end < lastPair ? end : lastPair;
            for (int from = first; from <= first + 2 && from < stop; from += 2)
            {
                PointAt(from);
                int column = from;
                while (column < stop)
                {
                    Link.Add(Pack(bank, column));
                    column += 3;
                }

                SendData(from, column);
            }

            if (end == SegmentCount)
            {
                WriteLastPair(bank, lastPair);
            }
            else if (end > lastPair)
            {
                PointAt(lastPair).Add(Pack(bank, lastPair));
                SendData(lastPair, end);
            }
        }

        /// <summary>
        /// After the last chip there is none to acknowledge a byte that runs over, so only BP2 of the last column is
        /// trusted to one. The rest of the last two columns goes in the byte that starts a column earlier.
        /// </summary>
        private void WriteLastPair(byte[] bank, int column)
        {
            const int Corner = 0x02;
            int pair = bank[column / 2];
            int changed = _lastPairSent < 0 ? 0xFF : pair ^ _lastPairSent;
            if ((changed & ~Corner) != 0)
            {
                PointAt(column - 1).Add(Pack(bank, column - 1));
                SendData(column - 1, SegmentCount);
            }

            if ((changed & Corner) != 0)
            {
                _isSelected = false;
                PointAt(column).Add(Pack(bank, column)).SendUnacknowledged();
            }

            _lastPairSent = pair;
        }

        private int SubaddressOf(int column) => _firstSubaddress + (column / _columns);

        private ChipLink PointAt(int column) =>
            Link.Begin(SelectDevice | SubaddressOf(column)).Add(Command.LoadDataPointer | (column % _columns));

        private void SendData(int firstColumn, int endColumn)
        {
            LcdException? failure = Link.SendOrGetFailure(optional: _isSelected ? 1 : 0);

            // Reaching the last column advances the subaddress counter (PCA85162 section 6.6.2).
            _isSelected = endColumn < _deselectingColumn;
            if (failure != null)
            {
                ReportFailedData(failure, SubaddressOf(firstColumn));
            }
        }

        // Every chip acknowledges a command, but only the one at the subaddress acknowledges data (PCA85162 section 7.7).
        private void ReportFailedData(LcdException failure, int subaddress)
        {
            if (failure.Reason == LcdFailureReason.BusStuck)
            {
                throw failure;
            }

            if (Link.Begin(Command.DeviceSelect | subaddress).Probe())
            {
                string message = $"0x{Link.Bus.I2cAddress:X2} takes commands, but no chip takes data at subaddress {subaddress}: "
                    + "check the pins A2 to A0 against the setting Subaddress, and that no chip of a cascade is missing.";
                failure = new LcdException(failure.Reason, message, failure.InnerException);
            }

            if (!_isCascade)
            {
                throw failure;
            }

            // A chip that is missing must not freeze the others.
            Supervisor.NoteRamFailure(failure);
        }
    }
}
