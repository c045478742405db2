using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>A chip with a charge pump and a temperature sensor: the PCA9620, PCA8547, PCA8530 or PCA8539.</summary>
    public abstract partial class ChargePumpDriver : LcdDriver
    {
        /// <summary>The control byte after which every byte is a command (of register 00, where there are several).</summary>
        internal const int Commands = 0x00;

        internal readonly VlcdRegulator Vlcd;
        internal readonly TemperatureSource Temperature;
        internal readonly int FrequencyCode;
        internal readonly Inversion Inversion;
        internal readonly LcdClock Clock;
        internal readonly bool CanRead;
        internal readonly bool Measures;
        internal readonly bool Filters;

        private readonly PumpDescription _chip;
        private readonly int _capacitorNanofarads;

        internal ChargePumpDriver(LcdBus bus, ChipDescription chip, PumpDescription pump, ChargePumpSettings settings)
            : base(bus, chip)
        {
            Require.InRange((int)settings.Inversion, 0, (int)pump.LongestInversion, nameof(settings.Inversion));
            Require.InRange((int)settings.Clock, 0, (int)LcdClock.External, nameof(settings.Clock));
            Require.InRange(settings.VlcdCapacitorNanofarads, 100, 10_000, nameof(settings.VlcdCapacitorNanofarads));

            _chip = pump;
            _capacitorNanofarads = settings.VlcdCapacitorNanofarads;
            FrequencyCode = pump.FrequencyCode(settings.FrameFrequencyHertz);
            FrameFrequencyHertz = pump.Frequencies[FrequencyCode];
            Inversion = settings.Inversion;
            Clock = settings.Clock;
            CanRead = settings.CanRead;
            Measures = settings.MeasureTemperature;
            Vlcd = settings.CreateRegulator(pump.Equation);
            Temperature = new TemperatureSource(this);
            Monitor = pump.HasStatus && CanRead ? new StatusMonitor(this, pump.DeviceCount) : null;

            // The filter starts from 20 °C and takes up to 30 s to reach the truth (PCA9620 section 8.4.7). A curve would
            // follow it there and back, and has its hysteresis against jitter.
            Filters = settings.FilterTemperature && !FollowsSensor;
        }

        /// <summary>Gets the step of the chip's frame frequency that was taken, to the nearest hertz.</summary>
        public int FrameFrequencyHertz { get; }

        /// <summary>Gets the V_LCD asked for at 20 °C, or 0 with an external supply.</summary>
        public int VlcdMillivolts => Vlcd.Millivolts;

        private bool FollowsSensor => Vlcd.Supply.Curve != null && Measures && CanRead;

        /// <summary>Trims the contrast: sets V_LCD at 20 °C. Slopes or a curve move with it.</summary>
        /// <param name="millivolts">The voltage.</param>
        /// <exception cref="ArgumentException">It would be out of bounds at some temperature. Nothing changes.</exception>
        /// <exception cref="InvalidOperationException">The supply is external or direct.</exception>
        public void SetVlcd(int millivolts)
        {
            RequireNotDisposed();
            Vlcd.Set(millivolts, nameof(millivolts));
            if (Reach())
            {
                WriteVlcd();
            }
        }

        /// <summary>Works out, by the data sheet's equations, the V_LCD that the chip makes at a temperature.</summary>
        /// <param name="celsius">The temperature.</param>
        /// <returns>The voltage with either kind of compensation applied, or 0 with an external supply.</returns>
        public int PredictVlcdMillivolts(double celsius) => Vlcd.Predict(celsius);

        /// <summary>Reads the chip's temperature; in a cascade, the master's.</summary>
        /// <param name="celsius">The temperature, or NaN.</param>
        /// <returns>
        /// <see langword="false"/> if the chip is not running, not measuring, has no reading yet, can't be read or does not
        /// answer. <see cref="Supervise()"/> reports a fault.
        /// </returns>
        public bool TryReadTemperature(out double celsius) => TryReadSensor(0, out celsius);

        /// <inheritdoc/>
        public override LcdHealth Supervise() => Report(() => SuperviseAndCompensate(FollowsSensor));

        /// <summary>Supervises, with software compensation following the application's temperature instead of the chip's.</summary>
        /// <param name="celsius">The glass's temperature. NaN, for no reading, keeps the last voltage.</param>
        /// <returns>What it found.</returns>
        public LcdHealth Supervise(double celsius)
        {
            if (VlcdCurve.IsTemperature(celsius))
            {
                Temperature.Given = celsius;
            }

            return Report(() => SuperviseAndCompensate(fromSensor: false));
        }

        internal static int Bit(bool set, int mask) => set ? mask : 0;

        internal static LcdException NoReply() =>
            new(LcdFailureReason.ChipMissing, "Reads fail or give only ones or zeros: check the chip and its data output.");

        /// <summary>Writes clock, drive mode, bias, frame frequency and inversion.</summary>
        internal abstract void ConfigureDisplay();

        /// <summary>
        /// Adds to the link's transfer the commands that switch the sensor, its filter and hardware compensation.
        /// </summary>
        internal abstract void AddTemperatureControl(bool compensate);

        /// <summary>Writes the voltage code, then the pump's switch and multiplier.</summary>
        internal abstract void WriteVlcd();

        /// <summary>Switches off display, pump and sensor, in that order.</summary>
        internal abstract void SwitchOff();

        /// <summary>Reads TD in a query that the link can repeat, or gives <see cref="TemperatureSource.NoReading"/>.</summary>
        internal abstract int ReadTemperatureCode(int device);

        /// <summary>Reads the status once, on a chip that has one. Null means that no live chip gave the reply.</summary>
        internal virtual ChipReport? ReadReport(int device) => null;

        /// <summary>After a healthy status, checks or rewrites the next part of what the status does not cover.</summary>
        internal virtual LcdHealth Patrol() => LcdHealth.Healthy;

        internal sealed override void ForgetTemperature() => Temperature.Forget();

        /// <summary>
        /// Adds the two halves of the voltage code. With the low half cleared first, V_LCD never passes above both
        /// the old and the new value, whatever the chip held and wherever the transfer is cut.
        /// </summary>
        internal ChipLink AddVlcdCode(ChipLink transfer, int setMsb, int setLsb) =>
            transfer.Add(setLsb).Add(setMsb | (Vlcd.Code >> 4)).Add(setLsb | (Vlcd.Code & 0x0F));

        /// <summary>Gives CPC, which counts from x2, on a chip whose direct mode has the given code.</summary>
        internal int MultiplierCode(int directMode) =>
            Vlcd.Multiplier == LcdSupply.DirectMultiplier ? directMode : Vlcd.Multiplier - PumpStrength.MinMultiplier;

        internal bool TryReadSensor(int device, out double celsius)
        {
            RequireNotDisposed();
            double reading = double.NaN;
            Catcher.Run(Link.Bus, () =>
            {
                if (Measures && CanRead && Reach())
                {
                    reading = Temperature.Read(device, steers: false);
                }
            });
            celsius = reading;
            return !double.IsNaN(celsius);
        }

        internal void RequireReadable()
        {
            RequireStarted();
            if (!CanRead)
            {
                throw new InvalidOperationException("The CanRead setting is false.");
            }
        }

        private LcdHealth SuperviseAndCompensate(bool fromSensor)
        {
            LcdHealth health = Supervisor.TakeNextStep();
            if (!Supervisor.IsRunning)
            {
                return health;
            }

            if (!fromSensor)
            {
                Follow(Temperature.Given);
                return health;
            }

            double celsius = Temperature.Read(0, steers: true);
            if (double.IsNaN(celsius))
            {
                // On a chip without a status, nothing else tells the application that compensation stands still.
                return health == LcdHealth.Unverified ? LcdHealth.ReadPathFault : health;
            }

            Temperature.Given = double.NaN;
            Follow(celsius);
            return health;
        }

        private void Follow(double celsius)
        {
            if (Vlcd.Follow(celsius))
            {
                WriteVlcd();
            }
        }
    }
}
