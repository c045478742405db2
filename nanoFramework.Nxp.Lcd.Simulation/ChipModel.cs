using System;

namespace nanoFramework.Nxp.Lcd.Simulation
{
    /// <summary>
    /// A simulated LCD driver and its board, to hand to a driver in place of a real bus. It decodes the bytes it gets,
    /// keeps registers, RAM and time, answers reads and records each data-sheet rule that is broken.
    /// A new model has just been powered. A cascade is one model with one wide glass.
    /// </summary>
    public abstract partial class ChipModel : LcdBus
    {
        private bool _settingsChanged;
        private bool _lastWriteWasCut;

        internal ChipModel(string name, int i2cAddress, CommandTable commands, int deviceCount)
            : base(i2cAddress)
        {
            Name = name;
            Commands = commands;
            Chips = new Chip[deviceCount];
            Rules = new RuleLog(this);
            Referee = new Referee(this);
        }

        /// <summary>Gets the simulated time since the model was made.</summary>
        public long Milliseconds => Microseconds / 1000;

        /// <summary>Gets how many transfers were made, failed ones included.</summary>
        public int TransferCount { get; private set; }

        /// <summary>Gets the bytes of all those transfers, each with its address or subaddress byte.</summary>
        public int ByteCount { get; private set; }

        /// <summary>Gets the data-sheet rules broken so far, each once, with chip and section.</summary>
        public string[] BrokenRules => Rules.ToArray();

        /// <summary>Gets or sets who hears each command, data run, read and broken rule as it happens.</summary>
        public TraceHandler? Listener { get; set; }

        /// <summary>Gets or sets whether time is judged. If not, every wait that a data sheet asks for counts as over.</summary>
        public bool JudgeTiming { get; set; } = true;

        internal override bool RunsApplicationCode => Listener != null;

        internal string Name { get; }

        internal CommandTable Commands { get; }

        internal Chip[] Chips { get; }

        internal RuleLog Rules { get; }

        internal Referee Referee { get; }

        internal long Microseconds { get; private set; }

        /// <inheritdoc/>
        public override LcdBusStatus Write(byte[] buffer, int offset, int count)
        {
            int arriving = BeginTransfer(buffer, offset, count);
            bool acknowledged = arriving >= 0 && Receive(buffer, offset, offset + arriving);
            if (arriving >= 0)
            {
                _lastWriteWasCut = _faulted;
                if (_faulted)
                {
                    Abandon();
                }
                else if (_settingsChanged)
                {
                    Referee.JudgeSettings();
                }

                _settingsChanged = false;
            }

            Referee.NoteWrite(failed: _faulted || !acknowledged);
            return EndTransfer(acknowledged);
        }

        /// <inheritdoc/>
        public override LcdBusStatus Read(byte[] buffer, int offset, int count)
        {
            int arriving = BeginTransfer(buffer, offset, count);
            byte[]? answer = arriving >= 0 && ReadPath != ReadPath.Refused ? Answer(arriving) : null;
            bool complete = answer != null && !_faulted;
            if (complete)
            {
                Array.Copy(answer!, 0, buffer, offset, count);
                Listener?.Invoke(TraceKind.Read, Chips[0].DescribeRead(answer!));
            }

            if (complete ? ReadPath != ReadPath.Wired : I2cAddress == Spi)
            {
                for (int i = 0; i < count; i++)
                {
                    buffer[offset + i] = (byte)(ReadPath == ReadPath.StuckLow ? 0 : ReadPath == ReadPath.Noisy ? NextNoise() : 0xFF);
                }
            }

            Referee.NoteRead(toldOfReset: complete && ReadPath == ReadPath.Wired && ShowsResetFlag(count));
            return EndTransfer(complete);
        }

        /// <summary>Replays a read from a capture: the listener hears what the real chip answered.</summary>
        /// <param name="buffer">Holds the answer.</param>
        /// <param name="offset">Its first byte.</param>
        /// <param name="count">Its length.</param>
        public void ReplayRead(byte[] buffer, int offset, int count)
        {
            int arriving = BeginTransfer(buffer, offset, count);
            byte[]? answer = arriving >= 0 ? Answer(arriving) : null;
            if (answer != null)
            {
                Array.Copy(buffer, offset, answer, 0, arriving);
                Listener?.Invoke(TraceKind.Read, Chips[0].DescribeRead(answer));
            }

            EndTransfer(answer != null);
        }

        /// <summary>Advances simulated time, and returns at once.</summary>
        /// <param name="milliseconds">The time.</param>
        public override void Wait(int milliseconds) => WaitMicroseconds(milliseconds * 1000L);

        /// <inheritdoc/>
        public override bool TryGetSimulatedTime(out long microseconds)
        {
            microseconds = Microseconds;
            return true;
        }

        /// <summary>Advances simulated time, and returns at once.</summary>
        /// <param name="microseconds">The time.</param>
        public void WaitMicroseconds(long microseconds)
        {
            // The limit, over 100,000 years, leaves room to add a deadline to the clock.
            Require(microseconds >= 0 && microseconds <= (long.MaxValue / 2) - Microseconds, nameof(microseconds));
            Microseconds += microseconds;

            int before = VlcdMillivolts;
            Observe();
            if (VlcdMillivolts != before && !_lastWriteWasCut)
            {
                Referee.JudgePump();
            }
        }

        /// <summary>
        /// Joins a capture in mid-run. The chip counts as started and showing, its registers and RAM are unknown until
        /// they are written, and no rule is judged on what is unknown.
        /// </summary>
        /// <param name="backplanes">The drive mode to assume until one is set, or 0 for the chip's highest.</param>
        public void JoinMidRun(int backplanes = 0)
        {
            Require(backplanes == 0 || Chips[0].FindMode(backplanes) >= 0, nameof(backplanes), "The chip has no such drive mode.");
            Referee.Join();
            MissesAccess = false;
            foreach (Chip chip in Chips)
            {
                chip.Join();
                if (backplanes != 0 && backplanes != chip.Backplanes)
                {
                    chip.Registers[Register.Mode] = chip.FindMode(backplanes);
                }
            }

            Observe();
        }

        internal static void Require(bool valid, string name, string message = "The value is out of range.")
        {
            if (!valid)
            {
                throw new ArgumentOutOfRangeException(name, message);
            }
        }

        internal static int CheckCascade(int deviceCount, int most)
        {
            Require(deviceCount >= 1 && deviceCount <= most, nameof(deviceCount), "A cascade has 1 to " + most + " chips.");
            return deviceCount;
        }

        internal long After(long microseconds) => Microseconds + microseconds;

        internal bool HasPassed(long time) => Microseconds >= time || !JudgeTiming;

        /// <summary>Gives the data-sheet section that states a rule, or null if this chip has no such rule.</summary>
        internal abstract string? Section(Rule rule);
    }
}
