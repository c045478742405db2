namespace nanoFramework.Nxp.Lcd.Simulation
{
    /// <summary>One chip on the board: its registers and RAM, and what it drives onto the glass.</summary>
    internal abstract class Chip
    {
        protected Chip(ChipModel board, int index, int segments, Ram ram)
        {
            Board = board;
            Index = index;
            Segments = segments;
            Ram = ram;
            Registers = new RegisterFile(board.Commands);
        }

        public ChipModel Board { get; }

        /// <summary>Gets the chip's place in its cascade.</summary>
        public int Index { get; }

        public int Segments { get; }

        public Ram Ram { get; }

        public RegisterFile Registers { get; }

        public ChargePump? Pump { get; protected set; }

        public Thermometer? Thermometer { get; protected set; }

        /// <summary>Gets whether the chip had all it needs to show its RAM at the last <see cref="Update"/>.</summary>
        public bool IsDriving { get; private set; }

        /// <summary>Gets whether the display has been on since the last reset.</summary>
        public bool WasEnabled { get; private set; }

        /// <summary>Gets whether RAM data and reads are meant for this chip.</summary>
        public bool IsSelected => Registers[Register.Device] == Board.FirstDevice + Index;

        public bool HasVlcd => Registers[Register.PumpEnable] != 0 || Board.ExternalVlcdMillivolts > 0;

        /// <summary>Gets whether V_LCD is the pump's to make, and the pump has sagged too far for anything to show.</summary>
        public bool IsStarved => Board.ExternalVlcdMillivolts == 0 && Pump != null && Pump.HasCollapsed;

        public bool HasClock => !NeedsClock || Board.ExternalClock || !Board.JudgeWiring;

        /// <summary>Gets whether drive mode and bias hold values that the data sheet defines.</summary>
        public virtual bool HasMode => true;

        /// <summary>Gets whether a read is known to give the temperature.</summary>
        public virtual bool ReadsTemperature => Thermometer != null;

        public abstract int Backplanes { get; }

        /// <summary>Gets the nominal frame frequency with the internal clock, in whole hertz.</summary>
        public abstract int FrameHertz { get; }

        /// <summary>Gets the lowest and the highest external V_LCD, in millivolts.</summary>
        public abstract int[] VlcdRange { get; }

        /// <summary>Gets the lowest external V_LCD with the present settings.</summary>
        public virtual int LowestExternalMillivolts => VlcdRange[0];

        /// <summary>Gets what the RAM that is on show holds.</summary>
        public abstract RamContent ShownContent { get; }

        /// <summary>Gets the name of the hidden RAM that the last picture data went to, if it did.</summary>
        public abstract string? HiddenData { get; }

        /// <summary>Gets whether the chip stands still unless the board applies a clock to CLK.</summary>
        protected virtual bool NeedsClock => Registers[Register.ExternalOscillator] != 0;

        public abstract bool Shows(int segment, int backplane);

        public abstract int[] GetRam();

        /// <summary>Takes a byte of RAM data, and tells whether this chip acknowledges it.</summary>
        public abstract bool Store(int value);

        /// <summary>Says where the next byte of RAM data goes.</summary>
        public abstract string DescribePointer();

        /// <summary>Judges the pointer before a run of RAM data.</summary>
        public virtual void JudgePointer()
        {
        }

        /// <summary>Notes that a transfer ended early.</summary>
        public virtual void LosePointer()
        {
        }

        /// <summary>Judges what this kind of chip alone asks of its settings.</summary>
        public virtual void JudgeSettings()
        {
        }

        /// <summary>Fills in the bytes of a read.</summary>
        public virtual void Answer(byte[] answer)
        {
            int value = ReadByte();
            for (int i = 0; i < answer.Length; i++)
            {
                answer[i] = (byte)value;
            }
        }

        /// <summary>Tells whether a read of so many bytes includes the reset flag.</summary>
        public virtual bool ReadsResetFlag(int count) => Registers[Register.ReadStatus] != 0;

        public virtual string DescribeRead(byte[] answer) =>
            Wording.Read(answer, answer.Length == 0 ? null : Thermometer?.Describe(answer[0]));

        /// <summary>Says what a register's value means, where this chip differs from the others.</summary>
        public virtual string? Explain(Register register, int value) => null;

        /// <summary>Gives what temperature compensation adds to V_LCD.</summary>
        public virtual double OffsetMillivolts() => 0;

        public virtual void Reset()
        {
            Registers.Reset();
            Thermometer?.Reset();
            WasEnabled = false;
        }

        public virtual void LoseRam() => Ram.Scramble();

        /// <summary>Forgets all, and assumes a chip that shows its RAM.</summary>
        public virtual void Join()
        {
            Reset();
            Ram.Forget();
            Registers.Forget();
            Registers[Register.DisplayEnable] = 1;
            Registers[Register.Device] = Board.FirstDevice;
            Pump?.Join();
            Thermometer?.Join();
            WasEnabled = true;
        }

        /// <summary>Gives a mode code that drives so many backplanes, or -1.</summary>
        public int FindMode(int backplanes)
        {
            int present = Registers[Register.Mode];
            int found = -1;
            for (int code = 0; code < 1 << Board.Commands.WidthOf(Register.Mode); code++)
            {
                Registers[Register.Mode] = code;
                found = Backplanes == backplanes ? code : found;
            }

            Registers[Register.Mode] = present;
            return found;
        }

        /// <summary>Obeys a command, and tells whether a setting changed.</summary>
        public virtual bool Execute(Command command, int code)
        {
            if (command.Effect == Effect.Initialize)
            {
                Reset();
            }
            else if (command.Effect == Effect.ClearResetFlag)
            {
                Set(Register.ResetFlag, 0, 1);
            }

            bool changed = false;
            for (Field? field = command.FirstField; field != null; field = field.Next)
            {
                int position = field.RegisterPosition;
                changed |= Set(field.Register, field.ValueIn(code) << position, field.Mask << position);
            }

            return changed;
        }

        /// <summary>Writes the masked bits of a register, and tells whether a setting changed.</summary>
        public bool Set(Register register, int value, int mask)
        {
            int before = Registers[register];
            bool changed = Registers.Write(register, value, mask);
            if (changed && Registers[register] != before)
            {
                OnChanged(register);
            }

            return changed && register < Register.InputBank;
        }

        /// <summary>Catches up with registers, wiring and time, and gives V_LCD in millivolts.</summary>
        public int Update()
        {
            bool running = Board.IsRunning;
            if (running)
            {
                Thermometer?.Update();
            }

            IsDriving = running && Registers[Register.DisplayEnable] != 0 && HasVlcd && !IsStarved && HasClock && HasMode;
            return Pump != null && Pump.IsRunning ? Pump.Millivolts : Board.ExternalVlcdMillivolts;
        }

        protected virtual int ReadByte() => Thermometer!.Read();

        protected virtual void OnChanged(Register register)
        {
            if (register == Register.DisplayEnable)
            {
                WasEnabled = true;
            }
            else if (register == Register.PumpEnable)
            {
                Pump?.BeginRamp();
            }
            else if (register == Register.Measurement)
            {
                Thermometer?.Restart();
            }
        }
    }
}
