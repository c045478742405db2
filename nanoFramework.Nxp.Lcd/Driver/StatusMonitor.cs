namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// Decides what to believe of a chip that can report. A report that calls for action counts only once further reads
    /// bear it out.
    /// </summary>
    internal sealed class StatusMonitor
    {
        private readonly ChargePumpDriver _driver;
        private readonly int _deviceCount;

        internal StatusMonitor(ChargePumpDriver driver, int deviceCount)
        {
            _driver = driver;
            _deviceCount = deviceCount;
        }

        /// <summary>Reads the status of each chip, and gives the gravest finding. It repairs nothing.</summary>
        /// <param name="isDisplayOn">Whether the chip with that finding has its display on.</param>
        internal LcdHealth ReadHealth(out bool isDisplayOn)
        {
            isDisplayOn = false;
            LcdHealth gravest = LcdHealth.Healthy;
            for (int device = 0; device < _deviceCount && gravest != LcdHealth.WasReset; device++)
            {
                ChipReport? report = _driver.ReadReport(device);
                LcdHealth found = report == null ? LcdHealth.ReadPathFault : Believe(device, report);
                if (Gravity(found) > Gravity(gravest))
                {
                    gravest = found;
                    isDisplayOn = report != null && report.IsDisplayOn;
                }
            }

            return gravest;
        }

        /// <inheritdoc cref="ChargePumpDriver.Patrol"/>
        internal LcdHealth Patrol() => _driver.Patrol();

        internal void ClearResetFlag() => _driver.ClearResetFlag();

        /// <summary>Tells whether every pump has reached its voltage, so that the wait for it can end.</summary>
        internal bool ConfirmsVlcdReady()
        {
            for (int device = 0; device < _deviceCount; device++)
            {
                ChipReport? report = _driver.ReadReport(device);
                bool isReady = report != null && IsSound(report) && report.HoldsSettings && report.IsVlcdReady;
                if (!isReady || !IsRepeated(device, report!))
                {
                    return false;
                }
            }

            return true;
        }

        /// <summary>Tells whether the status shows that the line which gave a temperature code works.</summary>
        internal bool VouchesFor(int device, int temperatureCode)
        {
            ChipReport? report = _driver.ReadReport(device);
            return report != null && (IsOrdinary(report) || !report.Echoes(temperatureCode));
        }

        private static bool IsSound(ChipReport report) => !report.WasReset && !report.HasWrongEmcCode;

        // The status of a chip that is running or starting may equal the temperature code by chance.
        private static bool IsOrdinary(ChipReport report)
        {
            bool isStarting = !report.IsDisplayOn && !report.IsVlcdReady;
            return IsSound(report) && (report.HoldsSettings || isStarting);
        }

        // In a cascade, what calls for a restart counts most, and a low V_LCD least.
        private static int Gravity(LcdHealth found) => found switch
        {
            LcdHealth.WasReset => 4,
            LcdHealth.WrongEmcCode => 3,
            LcdHealth.Corrupted or LcdHealth.ReadPathFault => 2,
            LcdHealth.VlcdNotReached => 1,
            _ => 0,
        };

        private LcdHealth Believe(int device, ChipReport report)
        {
            LcdHealth found = Judge(report);
            if (found == LcdHealth.Healthy)
            {
                return found;
            }

            bool isEcho = report.IsOneByte && !IsOrdinary(report) && report.Echoes(_driver.ReadTemperatureCode(device));
            return !isEcho && IsRepeated(device, report) ? found : LcdHealth.ReadPathFault;
        }

        private LcdHealth Judge(ChipReport report)
        {
            if (report.WasReset)
            {
                return LcdHealth.WasReset;
            }

            if (report.HasWrongEmcCode)
            {
                return LcdHealth.WrongEmcCode;
            }

            if (!report.HoldsSettings || report.IsDisplayOn != _driver.IsDisplayEnabled)
            {
                return LcdHealth.Corrupted;
            }

            return _driver.Vlcd.Supply.IsRegulated && !report.IsVlcdReady ? LcdHealth.VlcdNotReached : LcdHealth.Healthy;
        }

        private bool IsRepeated(int device, ChipReport report)
        {
            for (int read = 0; read < ChipLink.Confirmations; read++)
            {
                if (!report.IsSameAs(_driver.ReadReport(device)))
                {
                    return false;
                }
            }

            return true;
        }
    }
}
