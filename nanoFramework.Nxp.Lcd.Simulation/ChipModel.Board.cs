namespace nanoFramework.Nxp.Lcd.Simulation
{
    // How the chip is wired and supplied.
    public abstract partial class ChipModel
    {
        private int _externalVlcdMillivolts;
        private int _vdd2Millivolts = 3300;
        private int _vlcdCapacitorNanofarads = 100;
        private int _loadMicroamps;
        private bool _externalClock;
        private bool _judgeWiring = true;
        private double _celsius = 20;
        private bool _powered = true;

        /// <summary>Gets or sets the V_LCD that the board supplies. The default is 0, for none, or 5000 in the PCF8576 family.</summary>
        public int ExternalVlcdMillivolts
        {
            get => _externalVlcdMillivolts;
            set
            {
                Require(value >= 0, nameof(ExternalVlcdMillivolts));
                _externalVlcdMillivolts = value;
                Observe();
            }
        }

        /// <summary>Gets or sets the charge pump's supply. The default is 3300.</summary>
        public int Vdd2Millivolts
        {
            get => _vdd2Millivolts;
            set
            {
                Require(value >= 0 && value <= 100_000, nameof(Vdd2Millivolts));
                _vdd2Millivolts = value;
                Observe();
            }
        }

        /// <summary>Gets or sets the capacitor on VLCD, which sets how long the pump takes. The default is 100.</summary>
        public int VlcdCapacitorNanofarads
        {
            get => _vlcdCapacitorNanofarads;
            set
            {
                Require(value > 0, nameof(VlcdCapacitorNanofarads));
                _vlcdCapacitorNanofarads = value;
            }
        }

        /// <summary>Gets or sets what the glass and the board draw from the pump, besides the chip's own current. The default is 0.</summary>
        public int LoadMicroamps
        {
            get => _loadMicroamps;
            set
            {
                Require(value >= 0 && value <= 100_000, nameof(LoadMicroamps));
                _loadMicroamps = value;
                Observe();
            }
        }

        /// <summary>Gets or sets whether a clock is applied to CLK. A chip with an OSC pin is then strapped for it.</summary>
        public bool ExternalClock
        {
            get => _externalClock;
            set
            {
                _externalClock = value;
                Observe();
            }
        }

        /// <summary>Gets or sets whether the chip's reset and power-down pins are wired. The default is true.</summary>
        public bool PinsWired { get; set; } = true;

        /// <summary>Gets or sets how the chip's data output is wired.</summary>
        public ReadPath ReadPath { get; set; }

        /// <summary>Gets or sets the chip's temperature, which it sees at its next measurement. The default is 20.</summary>
        public double Celsius
        {
            get => _celsius;
            set
            {
                Require(!double.IsNaN(value) && value >= -273.15 && value <= 1000, nameof(Celsius));
                _celsius = value;
                Observe();
            }
        }

        /// <summary>
        /// Gets or sets whether the wiring is known. Turn it off for a capture: no rule about supplies or clocks is
        /// judged, a clock counts as present and the pump reaches any voltage.
        /// </summary>
        public bool JudgeWiring
        {
            get => _judgeWiring;
            set
            {
                _judgeWiring = value;
                Observe();
            }
        }

        /// <summary>Gets or sets whether the chip has power. It comes back freshly reset, with random RAM.</summary>
        public bool Powered
        {
            get => _powered;
            set
            {
                if (value != _powered)
                {
                    _powered = value;
                    Rules.HostIsMisled |= !value;
                    Restart(losesRam: true);
                }
            }
        }

        /// <summary>Gets how often the chip was reset after the model was made: by command, by pin or by power.</summary>
        public int ResetCount { get; private set; }

        /// <summary>Gets or sets the device address that the first chip is strapped to. The others follow it.</summary>
        internal int FirstDevice { get; set; }

        internal bool InReset { get; private set; }

        internal bool InPowerDown { get; private set; }

        internal bool IsRunning => _powered && !InReset && !InPowerDown;

        /// <inheritdoc/>
        public override bool TrySetPin(ControlPin pin, bool high)
        {
            if (!PinsWired || !HasPin(pin))
            {
                return false;
            }

            if (pin == ControlPin.Reset && InReset == high)
            {
                InReset = !high;
                Restart(losesRam: false);
            }
            else if (pin == ControlPin.PowerDown && InPowerDown != high)
            {
                InPowerDown = high;
                Referee.AwaitPowerOnReset();
                Restart(losesRam: true);
            }

            return true;
        }

        internal bool HasDevice(int device) => device >= FirstDevice && device < FirstDevice + Chips.Length;

        internal virtual bool HasPin(ControlPin pin) => false;

        /// <summary>Brings the chips to the state they have after power-on or a reset by pin.</summary>
        internal virtual void Reset(bool losesRam)
        {
            foreach (Chip chip in Chips)
            {
                chip.Reset();
                if (losesRam)
                {
                    chip.LoseRam();
                }
            }

            Referee.NoteReset(losesRam);
            StrayDevice = -1;
            Observe();
        }

        private void Restart(bool losesRam)
        {
            Reset(losesRam);
            if (IsRunning)
            {
                ResetCount++;
            }
        }
    }
}
