using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// An LCD driver chip, or a cascade of them: draw on it, then <see cref="Flush"/>. It owns its bus and belongs to
    /// one thread. Whatever uses the bus can throw an <see cref="LcdException"/>, except <see cref="Supervise"/> and
    /// <see cref="Dispose"/>.
    /// </summary>
    public abstract class LcdDriver : LcdFrame, IDisposable
    {
        internal readonly ChipLink Link;
        internal readonly RamBanks Ram;
        internal readonly FrameWriter FrameWriter;
        internal readonly Supervisor Supervisor;

        private readonly ChipDescription _chip;

        internal LcdDriver(LcdBus bus, ChipDescription chip)
            : base(chip.Layout)
        {
            Require.NotNull(bus, nameof(bus));
            _chip = chip;
            Supervisor = new Supervisor(this);
            Link = new ChipLink(bus, Supervisor.NoteWriteGivenUp, Supervisor.NoteBehind);
            Ram = new RamBanks(this, chip.Mode.BankCount, chip.LongGap, chip.DoubleBuffered);
            FrameWriter = new FrameWriter(this, Ram);
        }

        internal delegate LcdHealth Supervision();

        /// <summary>Gets whether the display is meant to be on.</summary>
        public bool IsDisplayEnabled { get; private set; }

        /// <summary>
        /// Gets or sets who gets a line of text for each transfer and pin change, for <c>nxplcd watch</c> and <c>nxplcd decode</c>.
        /// Setting it gives a line that names the chip. On a running driver, the next <see cref="Flush"/> or
        /// <see cref="Supervise"/> then sends the settings and the whole picture again. While it is null it costs nothing.
        /// </summary>
        public LcdTraceHandler? Trace
        {
            get => (Link.Bus as TracingBus)?.Handler;
            set
            {
                if (value == Trace)
                {
                    return;
                }

                Link.Bus = TracingBus.Around(Link.Bus, value, _chip.ToString());
                if (Link.Bus is TracingBus tracing)
                {
                    Supervisor.NoteNewTrace();
                    tracing.NameChip(isLate: Supervisor.State != ChipState.New);
                }
            }
        }

        /// <summary>Gets the drive mode's bits in the command that sets it.</summary>
        internal int ModeCode => _chip.Mode.Code;

        /// <summary>Gets or sets what reads the chip's status: null if it has none, or can't be read.</summary>
        internal StatusMonitor? Monitor { get; set; }

        /// <summary>
        /// Runs the whole start-up sequence, from any state, with the frame in RAM before the display comes on.
        /// If it throws because of the bus, the next <see cref="Flush"/> or <see cref="Supervise"/> runs it again.
        /// </summary>
        public void Start()
        {
            PrepareToShow();
            Supervisor.Start();
            ThrowIfRamFailed();
        }

        /// <summary>
        /// Takes over a chip that is still showing after the host's deep sleep or reboot: writes the settings and the
        /// frame without blanking, and leaves the reset pin alone. Draw first. If the chip reports a reset, or this
        /// driver has powered it down, it does what <see cref="Start"/> does. If it throws because of the bus, the next
        /// call that reaches the chip finishes the job.
        /// </summary>
        public void Resume()
        {
            PrepareToShow();
            Supervisor.Resume();
            ThrowIfRamFailed();
        }

        /// <summary>
        /// Sends what changed, and nothing if nothing did. After a failure it sends everything. While the chip is
        /// powered down it sends nothing, and the frame waits for <see cref="Start"/>.
        /// </summary>
        /// <exception cref="InvalidOperationException">The driver has never been started.</exception>
        public void Flush()
        {
            Supervisor supervisor = Supervisor;
            if (supervisor.State is not (ChipState.InStep or ChipState.AlarmStuck))
            {
                FlushEverything();
                return;
            }

            if (Dirty == 0)
            {
                return;
            }

            RamBanks ram = Ram;
            int[] runs = ram.Changes.Runs;
            byte[] bank = ram.InputBytes;
            int used = ram.Commit();
            for (int i = 0; i < used; i += 2)
            {
                WriteRam(bank, runs[i], runs[i + 1]);
            }

            if (supervisor.RamFailure != null)
            {
                throw supervisor.RamFailure;
            }

            if (ram.FlipPending)
            {
                FrameWriter.ShowNewest();
            }
        }

        /// <summary>Blanks the display or shows it again. RAM and V_LCD stay as they are.</summary>
        /// <param name="enabled">Whether it shows.</param>
        /// <exception cref="InvalidOperationException">The driver is not started.</exception>
        public void SetDisplayEnabled(bool enabled)
        {
            RequireStarted();
            IsDisplayEnabled = enabled;
            Supervisor.CatchUp();
            WriteDisplayEnable(enabled);
        }

        /// <summary>
        /// Finds and repairs a reset or corrupted chip, and steps software compensation. Call it from the application's
        /// loop, about once a second. It never wakes a display that is off on purpose.
        /// </summary>
        /// <returns>What it found.</returns>
        public virtual LcdHealth Supervise() => Report(Supervisor.TakeNextStep);

        /// <summary>
        /// Runs the power-down sequence, from any state. It must come before the supplies are removed. The frame and
        /// all settings are kept for <see cref="Start"/>. If the bus fails, a wired reset or PD pin switches the
        /// display off all the same; without one, <see cref="Supervise"/> or <see cref="Dispose"/> tries again.
        /// </summary>
        public void PowerDown()
        {
            if (Supervisor.State == ChipState.Disposed)
            {
                return;
            }

            _chip.CheckAddress(Link.Bus.I2cAddress);
            IsDisplayEnabled = false;
            Link.Device?.LetGoOfPins();
            ForgetTemperature();
            Supervisor.Stop();
        }

        /// <summary>
        /// Powers the chip down and releases the bus device. It never throws. On nanoFramework it does that on a
        /// short-lived thread, and waits for it.
        /// </summary>
        public void Dispose()
        {
            if (Supervisor.State != ChipState.Disposed)
            {
                Catcher.CleanUp(PowerDownForGood, Supervisor.NoteDisposed, Link.Bus.Dispose);
            }
        }

        // The sequences that the supervisor chooses among. ChargePumpDriver and Pcf8576Family have them for their chips.

        /// <summary>Takes the chip from any state to a lit display.</summary>
        internal abstract void StartUp();

        /// <summary>Starts a chip again that has lost power.</summary>
        internal virtual void Restart() => StartUp();

        /// <summary>Writes every register and RAM byte again, without blanking.</summary>
        internal abstract void Rewrite();

        /// <summary>The same, over whatever an earlier program has set.</summary>
        internal virtual void TakeOver() => Rewrite();

        /// <summary>Sends the power-down commands.</summary>
        /// <param name="isInitialized">Whether the chip is known to have kept its power since it was set up.</param>
        internal abstract void ShutDown(bool isInitialized);

        /// <summary>Ends the power-down with the pins, and tells whether one of them has switched the chip off.</summary>
        /// <param name="mayBeOn">Whether the commands may have been lost.</param>
        internal virtual bool CutOff(bool mayBeOn) => false;

        /// <summary>Gets a chip that may just have been powered ready for its first transfer.</summary>
        internal abstract void Wake();

        /// <summary>Throws unless the chip answers. It changes nothing.</summary>
        internal virtual void Knock() => Link.Knock();

        /// <summary>Drops the temperature that the application gave, which a power-down outdates.</summary>
        internal virtual void ForgetTemperature()
        {
        }

        // The commands that differ from chip to chip.

        /// <summary>Sets the data pointer and sends bytes of a bank that lie within one page.</summary>
        internal abstract void WriteRam(byte[] bank, int start, int count);

        internal abstract void WriteDisplayEnable(bool enabled);

        /// <summary>Chooses the banks to write and to show. Chips with banks have it.</summary>
        internal virtual void WriteBankSelect(int input, int output)
        {
        }

        /// <summary>Gives the one command that chooses the bank to write. Chips with banks and SPI have it.</summary>
        /// <param name="input">That bank.</param>
        /// <param name="output">The bank that is showing, for a chip whose command names both.</param>
        internal virtual int InputBankCommand(int input, int output) => 0;

        internal void SwitchBanks(int input, int output)
        {
            RequireNotDisposed();
            Ram.Select(input, output);
            if (Reach())
            {
                FrameWriter.SelectBanks();
            }
        }

        /// <summary>Gets the chip ready for a changed setting or a read. False means that a start-up has to come first.</summary>
        internal bool Reach()
        {
            if (!Supervisor.IsStarted || Supervisor.State == ChipState.StartOwed)
            {
                return false;
            }

            Supervisor.CatchUp();
            return true;
        }

        internal void RequireStarted()
        {
            RequireNotDisposed();
            if (!Supervisor.IsStarted)
            {
                throw new InvalidOperationException("Call Start first.");
            }
        }

        internal void RequireNotDisposed()
        {
            if (Supervisor.State == ChipState.Disposed)
            {
                throw new ObjectDisposedException(nameof(LcdDriver));
            }
        }

        /// <summary>Gives what a supervision finds, or that the chip does not answer.</summary>
        internal LcdHealth Report(Supervision supervise)
        {
            LcdHealth health = LcdHealth.NotAnswering;
            Catcher.Run(Link.Bus, () => health = supervise());
            return health;
        }

        private void PowerDownForGood()
        {
            if (Supervisor.State is not (ChipState.New or ChipState.Stopped))
            {
                PowerDown();
            }

            // SPI has no acknowledge, and this is the last chance to send it a second time.
            if (Supervisor.State == ChipState.StopSent)
            {
                PowerDown();
            }
        }

        private void PrepareToShow()
        {
            RequireNotDisposed();
            _chip.CheckAddress(Link.Bus.I2cAddress);
            IsDisplayEnabled = true;
            Link.Device?.HoldPins();
            Ram.Commit();
        }

        private void FlushEverything()
        {
            if (Supervisor.State is ChipState.StopOwed or ChipState.StopSent or ChipState.Stopped)
            {
                // The input bank keeps the picture for the next start-up, even if another bank is selected before that.
                Ram.Commit();
                return;
            }

            RequireStarted();
            Ram.Commit();
            Supervisor.CatchUp();
            ThrowIfRamFailed();
        }

        private void ThrowIfRamFailed()
        {
            if (Supervisor.RamFailure != null)
            {
                throw Supervisor.RamFailure;
            }
        }
    }
}
