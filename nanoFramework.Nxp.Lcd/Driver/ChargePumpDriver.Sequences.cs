namespace nanoFramework.Nxp.Lcd
{
    // The data sheets' flowcharts, which are the same for all these chips.
    public abstract partial class ChargePumpDriver
    {
        // The same on both chips that have the flag (Table 5 of each).
        private const int ClearResetFlagCommand = 0x1F;

        private const int PowerOnMilliseconds = 1;
        private const int ResetPulseMilliseconds = 1;
        private const int CalibrationMilliseconds = 10;

        // Every wait costs a tick, so a ready flag gets just two chances to end the ramp: after the time for 100 nF,
        // and after that for 300 nF, the least that the sheets of such chips recommend.
        private static readonly byte[] LooksAtReadyFlag = { 1, 3 };

        internal sealed override void StartUp()
        {
            Reset();

            // Cleared this early, the flag also tells of a power loss during the rest of the start-up.
            ClearResetFlag();
            ConfigureDisplay();
            ConfigureTemperature();
            ChooseVlcd();
            WriteVlcd();
            WriteFrame();
            WaitForVlcd();
            EnableDisplay();
        }

        // The earlier program's slopes on this voltage code, or these slopes on its code, could pass the glass's limit.
        // So compensation is off until both are in place.
        internal sealed override void TakeOver()
        {
            ConfigureDisplay();
            StopCompensationAndWriteSlopes();
            ChooseVlcd();
            WriteVlcd();
            StartCompensation();
            WriteFrame();
            WaitForVlcd();
            EnableDisplay();
        }

        internal sealed override void Rewrite()
        {
            ConfigureDisplay();
            ConfigureTemperature();
            WriteVlcd();
            WriteFrame();
            EnableDisplay();
        }

        internal sealed override void ShutDown(bool isInitialized)
        {
            // A chip that may have been without power must hear Initialize first (PCA9620 section 8.3.1).
            if (!isInitialized)
            {
                Reset();
            }

            SwitchOff();
        }

        internal sealed override bool CutOff(bool mayBeOn)
        {
            // PD switches everything off, whether or not the commands arrived (PCA8539 section 8.2.5).
            if (TrySetPowerDownPin(high: true))
            {
                return true;
            }

            if (!mayBeOn || !TryPulseReset())
            {
                return false;
            }

            // An SPI bus may be sound after all, and then the sensor can be stopped again.
            if (_chip.MeasuresAfterReset && Link.IsSpi)
            {
                ShutDown(isInitialized: false);
            }

            return true;
        }

        internal sealed override void Wake()
        {
            TrySetPowerDownPin(high: false);
            Link.Bus.Wait(PowerOnMilliseconds);
        }

        internal void ClearResetFlag()
        {
            if (_chip.HasStatus)
            {
                Link.Begin(Commands).Add(ClearResetFlagCommand).Send();
            }
        }

        /// <summary>Writes the slopes, and switches measurement and compensation.</summary>
        internal void ConfigureTemperature()
        {
            Link.Begin(_chip.TemperatureCommands);
            AddSlopes();
            AddTemperatureControl(compensate: Vlcd.Equation.HasSlopes);
            Link.Send();
        }

        private void Reset()
        {
            TrySetPowerDownPin(high: false);
            TryPulseReset();
            Link.Bus.Wait(PowerOnMilliseconds);
            Link.Begin(Commands).Add(_chip.Initialize).Send();
            Link.Bus.Wait(CalibrationMilliseconds);
            Link.Begin(Commands).Add(_chip.OtpRefresh).Send();
            Link.Bus.Wait(CalibrationMilliseconds);
        }

        private void StopCompensationAndWriteSlopes()
        {
            Link.Begin(_chip.TemperatureCommands);
            AddTemperatureControl(compensate: false);
            AddSlopes();
            Link.Send();
        }

        private void StartCompensation()
        {
            if (Vlcd.Equation.HasSlopes)
            {
                Link.Begin(_chip.TemperatureCommands);
                AddTemperatureControl(compensate: true);
                Link.Send();
            }
        }

        private void AddSlopes()
        {
            const int OpcodeStep = 8;
            int command = _chip.FirstSlope;
            foreach (byte code in Vlcd.Equation.SlopeCodes)
            {
                Link.Add(command | code);
                command += OpcodeStep;
            }

            foreach (byte code in _chip.BreakPointCodes)
            {
                Link.Add(command | code);
                command += OpcodeStep;
            }
        }

        // By the present temperature, or else 20 °C: never by the one from before the chip went dark.
        private void ChooseVlcd()
        {
            Vlcd.Forget();
            double celsius = Temperature.Given;
            if (double.IsNaN(celsius) && FollowsSensor)
            {
                celsius = Temperature.ReadFirst();
            }

            Vlcd.Follow(celsius);
        }

        // A display that is meant to be off may have missed that command, and must not show the new frame.
        private void WriteFrame()
        {
            if (!IsDisplayEnabled)
            {
                WriteDisplayEnable(false);
            }

            FrameWriter.WriteAll();
        }

        private void EnableDisplay()
        {
            if (IsDisplayEnabled)
            {
                WriteDisplayEnable(true);
            }
        }

        // The ramp grows with the capacitor, so time is counted here in ramps of 100 nF.
        private void WaitForVlcd()
        {
            if (!Vlcd.PumpEnabled)
            {
                return;
            }

            int ramps = (_capacitorNanofarads + 99) / 100;
            int waited = 0;
            foreach (int look in LooksAtReadyFlag)
            {
                if (Monitor == null || look >= ramps)
                {
                    break;
                }

                Link.Bus.Wait((look - waited) * _chip.RampMilliseconds);
                waited = look;
                if (Monitor.ConfirmsVlcdReady())
                {
                    return;
                }
            }

            Link.Bus.Wait((ramps - waited) * _chip.RampMilliseconds);
        }

        private bool TrySetPowerDownPin(bool high) => _chip.HasPowerDownPin && Link.Bus.TrySetPin(ControlPin.PowerDown, high);

        private bool TryPulseReset()
        {
            if (!Link.Bus.TrySetPin(ControlPin.Reset, false))
            {
                return false;
            }

            Link.Bus.Wait(ResetPulseMilliseconds);
            Link.Bus.TrySetPin(ControlPin.Reset, true);
            return true;
        }
    }
}
