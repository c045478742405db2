namespace nanoFramework.Nxp.Lcd
{
    /// <summary>Where the temperature comes from: the application, or the chip's sensor once its reading is credible.</summary>
    internal sealed class TemperatureSource
    {
        /// <summary>The code for no reading, which is also what an undriven line gives.</summary>
        internal const int NoReading = ChipLink.NoReply;

        /// <summary>What the application last gave, unless the sensor has taken over or a power-down came since; or NaN.</summary>
        internal double Given = double.NaN;

        // The first measurement takes 5 or 8 ms (PCA9620 section 8.4.7, PCA8530 section 8.10.4.1).
        private const int MeasurementMilliseconds = 10;

        // The code for -40 °C, which is also what a line that is stuck low gives.
        private const int ColdestCode = 0;

        // A change of up to this many degrees from one reading to the next is no surprise.
        private const double SmallStep = 10;

        // A steady temperature may read one code high, and the next time one code low.
        private const int JitterCodes = 2;

        private readonly ChargePumpDriver _driver;
        private double _lastConfirmed = VlcdEquation.PivotCelsius;
        private int _lastCode;

        internal TemperatureSource(ChargePumpDriver driver)
        {
            _driver = driver;
            _lastCode = driver.Vlcd.Equation.Sensor.ResetCode;
        }

        internal void Forget()
        {
            Given = double.NaN;
            _lastConfirmed = VlcdEquation.PivotCelsius;
        }

        /// <summary>Waits for a reading for a display's first voltage, which may have to last for the host's whole sleep.</summary>
        /// <returns>The temperature, or NaN.</returns>
        internal double ReadFirst()
        {
            _driver.Link.Bus.Wait(MeasurementMilliseconds);
            _lastConfirmed = VlcdEquation.PivotCelsius;
            double celsius = double.NaN;
            for (int attempt = 0; attempt < ChipLink.Attempts && double.IsNaN(celsius); attempt++)
            {
                celsius = Read(0, steers: true);
            }

            return celsius;
        }

        /// <summary>
        /// Reads the sensor. A reading that would move V_LCD, or one that jumps on SPI, must come again and again.
        /// </summary>
        /// <param name="device">The chip's place in the cascade.</param>
        /// <param name="steers">Whether V_LCD is to follow the reading.</param>
        /// <returns>The temperature, or NaN.</returns>
        internal double Read(int device, bool steers)
        {
            int code = ReadMeasuredCode(device, steers);
            if (code == NoReading)
            {
                return double.NaN;
            }

            double celsius = _driver.Vlcd.Equation.Sensor.ToCelsius(code);
            double step = celsius - _lastConfirmed;
            bool jumps = _driver.Link.IsSpi && (step > SmallStep || step < -SmallStep);
            StatusMonitor? monitor = _driver.Monitor;
            if (code == ColdestCode && jumps && monitor == null)
            {
                // No readings have led down to it, and no status can show that the line is alive.
                return double.NaN;
            }

            bool needsConfirming = jumps || (steers && _driver.Vlcd.WouldFollow(celsius));
            if (needsConfirming && !IsRepeated(code))
            {
                return double.NaN;
            }

            if ((needsConfirming || code == ColdestCode) && monitor != null && !monitor.VouchesFor(device, code))
            {
                return double.NaN;
            }

            if (needsConfirming)
            {
                _lastConfirmed = celsius;
            }

            return celsius;
        }

        private static bool AreWithin(int codes, int code, int other) => code >= other - codes && code <= other + codes;

        // After a brown-out that nothing has noticed, a PCA9620 or PCA8547 says 20 °C until it has measured again.
        private int ReadMeasuredCode(int device, bool steers)
        {
            int code = _driver.ReadTemperatureCode(device);
            if (code == NoReading)
            {
                return code;
            }

            if (code == _driver.Vlcd.Equation.Sensor.ResetCode)
            {
                bool hasJumped = !AreWithin(JitterCodes, code, _lastCode);
                bool wouldMoveVlcd = steers && _driver.Vlcd.WouldFollow(VlcdEquation.PivotCelsius);
                if (hasJumped || wouldMoveVlcd)
                {
                    _driver.Link.Bus.Wait(MeasurementMilliseconds);
                    code = _driver.ReadTemperatureCode(device);
                }
            }

            _lastCode = code;
            return code;
        }

        // The sensor may step between two reads, so readings one code apart agree.
        private bool IsRepeated(int code)
        {
            for (int read = 0; read < ChipLink.Confirmations; read++)
            {
                // The link still holds the transfer that asks for the temperature.
                int again = _driver.Link.QueryByte();
                if (again == NoReading || !AreWithin(1, again, code))
                {
                    return false;
                }
            }

            return true;
        }
    }
}
