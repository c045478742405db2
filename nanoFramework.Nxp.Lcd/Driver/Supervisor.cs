using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// The state machine that decides whether to leave the chip, rewrite it, take it over or start it again. The driver
    /// supplies those sequences. Read <see cref="TakeNextStep"/> beside the table in docs/architecture.md.
    /// </summary>
    /// <remarks>A sequence runs in the state that owes it, and only its end changes that. So one that throws stays owed.</remarks>
    internal sealed class Supervisor
    {
        // These two are fields for the sake of Flush. Only this class sets them.
        internal ChipState State = ChipState.New;

        /// <summary>A RAM write that failed without holding up the rest of the frame. The next whole frame ends it.</summary>
        internal LcdException? RamFailure;

        private readonly LcdDriver _driver;

        internal Supervisor(LcdDriver driver) => _driver = driver;

        /// <summary>Gets whether the chip is set up, and has answered since.</summary>
        internal bool IsRunning => State is ChipState.InStep or ChipState.AlarmStuck or ChipState.Behind;

        /// <summary>Gets whether the application has started the chip, and not powered it down since.</summary>
        internal bool IsStarted => IsRunning
            || State is ChipState.Silent or ChipState.TakeoverOwed or ChipState.TakeoverSilent or ChipState.StartOwed;

        internal void NoteWriteGivenUp()
        {
            if (IsRunning)
            {
                State = ChipState.Silent;
            }
            else if (State == ChipState.TakeoverOwed)
            {
                State = ChipState.TakeoverSilent;
            }
        }

        /// <summary>Notes what is worth a look and a rewrite, but is no evidence of a power loss.</summary>
        internal void NoteBehind()
        {
            if (IsRunning)
            {
                State = ChipState.Behind;
            }
        }

        /// <summary>
        /// Notes that a trace lacks the picture. A chip whose alarm is stuck keeps its state, which spares it a restart.
        /// Supervision rewrites that one anyway.
        /// </summary>
        internal void NoteNewTrace()
        {
            if (State == ChipState.InStep)
            {
                State = ChipState.Behind;
            }
        }

        internal void NoteRamFailure(LcdException failure)
        {
            RamFailure = failure;
            NoteBehind();
        }

        internal void NoteDisposed() => State = ChipState.Disposed;

        internal void Start()
        {
            State = ChipState.StartOwed;
            _driver.FrameWriter.NoteStartUp();
            Run(_driver.StartUp);
        }

        internal void Resume()
        {
            if (State == ChipState.New)
            {
                State = ChipState.TakeoverOwed;
                _driver.FrameWriter.NoteTakeover();
                CatchUp();
            }
            else if (IsStarted)
            {
                NoteBehind();
                CatchUp();
            }
            else
            {
                Start();
            }
        }

        internal void Stop()
        {
            bool isRepeat = State == ChipState.StopSent;
            if (isRepeat && _driver.CutOff(mayBeOn: false))
            {
                // A shared PD pin has come free, and may be high already.
                State = ChipState.Stopped;
                return;
            }

            bool isInitialized = IsRunning || isRepeat;
            State = ChipState.StopOwed;
            try
            {
                _driver.ShutDown(isInitialized);
            }
            catch (Exception failure)
            {
                State = _driver.CutOff(mayBeOn: true) ? ChipState.Stopped : ChipState.StopOwed;
#pragma warning disable CA2200 // The nanoCLR can't rethrow once anything else has been caught, as a trace may do in CutOff.
                throw failure;
#pragma warning restore CA2200
            }

            // Nothing acknowledges on SPI, so there the commands need a pin or a repeat to back them up.
            bool mayBeOn = _driver.Link.IsSpi && !isRepeat;
            bool isCutOff = _driver.CutOff(mayBeOn);
            State = mayBeOn && !isCutOff ? ChipState.StopSent : ChipState.Stopped;
        }

        /// <summary>Gives a started chip what it is known to be owed, or throws.</summary>
        internal void CatchUp()
        {
            if (State is ChipState.InStep or ChipState.AlarmStuck)
            {
                return;
            }

            TakeNextStep();
            if (State == ChipState.StartOwed)
            {
                throw new LcdException(LcdFailureReason.StoppedAnswering, "The chip lost power again while starting.");
            }
        }

        /// <summary>Does what the state calls for, and tells what it found. It throws while the chip does not answer.</summary>
        internal LcdHealth TakeNextStep()
        {
            LcdHealth found;
            switch (State)
            {
                case ChipState.InStep:
                    found = ReadHealthAndTestAlarm();
                    return IsAlarm(found) ? Restart(found) : Maintain(found);

                case ChipState.AlarmStuck:
                    found = ReadHealthAndTestAlarm();
                    if (found == LcdHealth.ReadPathFault)
                    {
                        return Rewrite(found);
                    }

                    return IsAlarm(found) ? Restart(found) : Maintain(found);

                case ChipState.Behind:
                    found = ReadHealthAndTestAlarm();
                    return IsAlarm(found) ? Restart(found) : Rewrite(found);

                case ChipState.Silent:
                    found = KnockAndReadHealth();
                    return IsAlarm(found) || found == LcdHealth.Reconnected ? Restart(found) : Rewrite(found);

                case ChipState.TakeoverOwed:
                    _driver.Wake();
                    found = ReadHealthAndTestAlarm();
                    return IsAlarm(found) ? Restart(found) : TakeOver(found);

                case ChipState.TakeoverSilent:
                    found = KnockAndReadHealth();
                    return IsAlarm(found) || found == LcdHealth.Reconnected ? Restart(found) : TakeOver(found);

                case ChipState.StartOwed:
                    _driver.Knock();
                    return Restart(LcdHealth.Reconnected);

                case ChipState.StopOwed:
                case ChipState.StopSent:
                    Stop();
                    return LcdHealth.Off;

                case ChipState.New:
                case ChipState.Stopped:
                case ChipState.Disposed:
                default:
                    return LcdHealth.Off;
            }
        }

        private static bool IsAlarm(LcdHealth found) => found is LcdHealth.WasReset or LcdHealth.WrongEmcCode;

        /// <summary>
        /// Asks the chip, and lets an alarm stand only if a restart can be expected to end it. To find that out it may
        /// clear the reset flag, and a start-up is then owed.
        /// </summary>
        private LcdHealth ReadHealthAndTestAlarm()
        {
            StatusMonitor? monitor = _driver.Monitor;
            if (monitor == null)
            {
                return LcdHealth.Unverified;
            }

            bool wasStuck = State == ChipState.AlarmStuck;
            LcdHealth found = monitor.ReadHealth(out bool isDisplayOn);
            bool isFalse = found switch
            {
                LcdHealth.WrongEmcCode => wasStuck,
                LcdHealth.WasReset => (wasStuck || isDisplayOn) && !TryClearResetFlag(monitor),
                _ => false,
            };
            return isFalse ? LcdHealth.ReadPathFault : found;
        }

        // A true flag can be cleared. That wipes the chip's evidence, so the state holds it meanwhile.
        private bool TryClearResetFlag(StatusMonitor monitor)
        {
            ChipState before = State;
            State = ChipState.StartOwed;
            monitor.ClearResetFlag();
            if (monitor.ReadHealth(out _) != LcdHealth.WasReset)
            {
                return true;
            }

            State = before;
            return false;
        }

        /// <summary>Throws while the chip stays silent. Once it answers, only its own word spares it the start-up.</summary>
        private LcdHealth KnockAndReadHealth()
        {
            _driver.Knock();
            LcdHealth found = ReadHealth();
            if (found == LcdHealth.Healthy)
            {
                // Elsewhere a good report is believed at once. Here it outweighs evidence, so it is asked for twice.
                found = ReadHealth();
            }

            return found is LcdHealth.Unverified or LcdHealth.ReadPathFault ? LcdHealth.Reconnected : found;
        }

        /// <summary>Leaves a healthy chip but for one small part, and rewrites any other.</summary>
        private LcdHealth Maintain(LcdHealth found)
        {
            State = ChipState.InStep;
            found = Patrol(found);
            return found == LcdHealth.Healthy ? found : Rewrite(found);
        }

        private LcdHealth Rewrite(LcdHealth found)
        {
            Run(_driver.Rewrite);

            // What still disagrees right after a rewrite is not read properly.
            if (State == ChipState.Behind)
            {
                return LcdHealth.ReadPathFault;
            }

            if (found != LcdHealth.Corrupted)
            {
                return found;
            }

            LcdHealth after = Patrol(RecheckAndOweStartOnAlarm());
            return after is LcdHealth.Corrupted or LcdHealth.ReadPathFault ? LcdHealth.ReadPathFault : found;
        }

        private LcdHealth TakeOver(LcdHealth found)
        {
            Run(_driver.TakeOver);
            return found;
        }

        private LcdHealth Restart(LcdHealth found)
        {
            State = ChipState.StartOwed;
            Run(_driver.Restart);
            if (IsAlarm(found) && IsAlarm(ReadHealth()))
            {
                // Either the report is stuck, or the power has failed once more. Testing the alarm in AlarmStuck tells which,
                // and leaves that state or StartOwed.
                if (State == ChipState.InStep)
                {
                    State = ChipState.AlarmStuck;
                }

                RecheckAndOweStartOnAlarm();
            }

            return found;
        }

        /// <summary>Leaves a new power loss to the next call, since the supply may fail at every start.</summary>
        private LcdHealth RecheckAndOweStartOnAlarm()
        {
            LcdHealth found = ReadHealthAndTestAlarm();
            if (IsAlarm(found))
            {
                State = ChipState.StartOwed;
            }

            return found;
        }

        /// <summary>Only reads: it leaves the chip and the state as they are.</summary>
        private LcdHealth ReadHealth() => _driver.Monitor == null ? LcdHealth.Unverified : _driver.Monitor.ReadHealth(out _);

        // Only a chip with a monitor is ever found healthy.
        private LcdHealth Patrol(LcdHealth found) => found == LcdHealth.Healthy ? _driver.Monitor!.Patrol() : found;

        /// <summary>Runs a sequence that writes every setting and the whole frame, and enters the state that it leaves.</summary>
        private void Run(Action sequence)
        {
            RamFailure = null;
            sequence();
            if (RamFailure == null)
            {
                // A rewrite is no cure for a stuck alarm.
                State = State == ChipState.AlarmStuck ? ChipState.AlarmStuck : ChipState.InStep;
            }
            else if (RamFailure.Reason == LcdFailureReason.ChecksumMismatch)
            {
                State = ChipState.Behind;
            }
            else
            {
                State = ChipState.Silent;
                throw RamFailure;
            }
        }
    }
}
