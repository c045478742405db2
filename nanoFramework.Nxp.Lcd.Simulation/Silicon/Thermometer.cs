namespace nanoFramework.Nxp.Lcd.Simulation
{
    /// <summary>A chip's temperature sensor and its digital filter, without jitter or error.</summary>
    internal sealed class Thermometer
    {
        public const int NoReading = 0xFF;

        private const double ResetCelsius = 20;

        // The data sheets give only the longest delay: 30 s from 20 °C to any temperature, so to 105 °C (PCA9620 section 8.4.7).
        private const double FilterCelsiusPerSecond = 3;

        // The slope codes' coefficients, in eighths of a V_LCD step for each step of TD. All four chips share them.
        private static readonly sbyte[] Eighths = { 0, -1, -2, -4, -10, 1, 2, 4 };

        private readonly Chip _chip;
        private readonly bool _isFine;
        private long _due;
        private bool _hasMeasured;
        private long _measuredAt;
        private double _measured;

        // The filter runs whether or not its output is selected.
        private double _filtered;

        /// <summary>Creates a sensor.</summary>
        /// <param name="chip">Its chip.</param>
        /// <param name="isFine">
        /// The kind in the PCA8530 and PCA8539, which has smaller steps, a fixed period and a code for "no reading".
        /// </param>
        public Thermometer(Chip chip, bool isFine)
        {
            _chip = chip;
            _isFine = isFine;
        }

        /// <summary>Gets TD[7:0].</summary>
        public int Code
        {
            get
            {
                if (_isFine && !_hasMeasured)
                {
                    return NoReading;
                }

                int nearest = (int)(((Celsius + 40) / CelsiusPerCode) + 0.5);
                int highest = _isFine ? NoReading - 1 : 0xFF;
                if (nearest < 0)
                {
                    return 0;
                }

                return nearest > highest ? highest : nearest;
            }
        }

        /// <summary>Gets the temperature at the last measurement, or what the filter has made of it.</summary>
        public double Celsius => _chip.Registers[Register.Filter] != 0 ? _filtered : _measured;

        /// <summary>Gets whether nothing has been measured since the last reset.</summary>
        public bool HoldsResetValue { get; private set; }

        private double CelsiusPerCode => _isFine ? 0.6275 : 0.9375;

        private bool IsOn => _chip.Registers[Register.Measurement] != 0;

        public int MillivoltsPerCelsius(Register slope) => Eighths[_chip.Registers[slope]] * (_isFine ? 6 : 4);

        /// <summary>Gives the V_LCD offset at the measured code.</summary>
        /// <param name="limits">The codes that bound the regions of slope A, B and so on.</param>
        public double OffsetMillivolts(int[] limits) =>
            _isFine && Code == NoReading ? 0 : SumSlopes(Code, limits) * ChargePump.StepMillivolts / 8;

        /// <summary>Adds up the slopes, in eighths, from the middle limit (20 °C) to a point. Outside the limits it is flat.</summary>
        public double SumSlopes(double point, int[] limits)
        {
            int regions = limits.Length - 1;
            double sum = 0;
            for (int i = 0; i < regions; i++)
            {
                double reached = point < limits[i] ? limits[i] : point > limits[i + 1] ? limits[i + 1] : point;
                int origin = limits[i < regions / 2 ? i + 1 : i];
                sum += (reached - origin) * Eighths[_chip.Registers[Register.SlopeA + i]];
            }

            return sum;
        }

        public void Reset()
        {
            _measured = ResetCelsius;
            _filtered = ResetCelsius;
            HoldsResetValue = true;
            Restart();
        }

        /// <summary>Follows TME being switched.</summary>
        public void Restart()
        {
            _hasMeasured = false;
            _measuredAt = _chip.Board.Microseconds;
            _due = _chip.Board.After(_isFine ? 8000 : 5000);
        }

        public void Join()
        {
            _chip.Registers[Register.Measurement] = 1;
            _due = _chip.Board.Microseconds;
            _filtered = _chip.Board.Celsius;
        }

        public void Update()
        {
            ChipModel board = _chip.Board;
            if (!IsOn || !_chip.HasClock || !board.HasPassed(_due))
            {
                return;
            }

            _measured = board.Celsius;
            _filtered = Filter(board);
            _measuredAt = board.Microseconds;
            _hasMeasured = true;
            HoldsResetValue = false;

            // Every second, or every 200 frames (PCA9620 Table 29).
            long period = _isFine ? 1_000_000 : 200_000_000 / _chip.FrameHertz;
            if (board.Microseconds >= _due)
            {
                _due += (((board.Microseconds - _due) / period) + 1) * period;
            }
        }

        public int Read()
        {
            Update();
            if (!_hasMeasured && !_isFine)
            {
                _chip.Board.Rules.Break(Rule.NoMeasurement);
            }

            return Code;
        }

        public double CelsiusOf(int code) => (code * CelsiusPerCode) - 40;

        public string Describe(int code) =>
            _isFine && code == NoReading ? "no temperature yet" : Wording.Celsius(CelsiusOf(code));

        private double Filter(ChipModel board)
        {
            // The fine sensor has no value before its first measurement, so its filter starts from that.
            if (!board.JudgeTiming || (_isFine && !_hasMeasured))
            {
                return _measured;
            }

            double most = FilterCelsiusPerSecond * (board.Microseconds - _measuredAt) / 1_000_000;
            if (_measured > _filtered + most)
            {
                return _filtered + most;
            }

            return _measured < _filtered - most ? _filtered - most : _measured;
        }
    }
}
