namespace nanoFramework.Nxp.Lcd.Simulation
{
    // From the bytes of a transfer to commands and RAM data for each chip.
    public abstract partial class ChipModel
    {
        // The register selection of RAM data, on every chip with a control byte.
        internal const int DataSelect = 1;

        internal const int ContinueBit = 0x80;

        /// <summary>Takes the register selection out of a control byte.</summary>
        internal virtual int Select(int control) => (control >> 6) & 1;

        internal virtual Command? Decode(int select, int code) => Commands.Find(select, code);

        /// <summary>Takes in the bytes of a write, and tells whether all were acknowledged.</summary>
        internal virtual bool Receive(byte[] buffer, int next, int end)
        {
            while (next < end)
            {
                int control = buffer[next++];
                int select = Select(control);
                int last = (control & ContinueBit) != 0 && next < end ? next + 1 : end;
                if (select == DataSelect)
                {
                    Store(buffer, next, last, stopsAtNack: false);
                    next = last;
                }

                while (next < last)
                {
                    Execute(select, buffer[next++]);
                }
            }

            return true;
        }

        /// <summary>Gives the bytes of a read, or null if it is not acknowledged.</summary>
        internal virtual byte[]? Answer(int count)
        {
            var answer = new byte[count];
            foreach (Chip chip in Chips)
            {
                if (chip.IsSelected)
                {
                    chip.Answer(answer);
                    return answer;
                }
            }

            // No chip drives the line (PCA8530 section 15.2.4).
            for (int i = 0; i < count; i++)
            {
                answer[i] = 0xFF;
            }

            return answer;
        }

        /// <summary>Ends a write that was cut short.</summary>
        internal virtual void Abandon()
        {
            foreach (Chip chip in Chips)
            {
                chip.LosePointer();
            }
        }

        internal void Execute(int select, int code)
        {
            Command? command = Decode(select, code);
            if (command == null)
            {
                Listener?.Invoke(TraceKind.Command, "unknown command " + Wording.Opcode(select, code));
                Referee.JudgeUnknown(select, code);
                return;
            }

            RegisterFile registers = Chips[0].Registers;
            bool wasEnabled = registers[Register.DisplayEnable] != 0;
            bool wasPumping = registers[Register.PumpEnable] != 0;
            bool changed = command.Effect == Effect.Initialize;
            if (changed)
            {
                ResetCount++;
            }

            foreach (Chip chip in Chips)
            {
                changed |= chip.Execute(command, code);
            }

            Listener?.Invoke(TraceKind.Command, Wording.Describe(Chips[0], command, code));
            Referee.JudgeCommand(command, code, wasEnabled, wasPumping);
            if (changed)
            {
                _settingsChanged = true;
                Observe();
            }

            NotePeak();
        }

        /// <summary>Offers a run of RAM data to every chip, and tells whether each byte found one.</summary>
        internal bool Store(byte[] buffer, int next, int end, bool stopsAtNack)
        {
            if (next == end)
            {
                return true;
            }

            Chip first = Chips[0];
            Listener?.Invoke(TraceKind.Data, Wording.Bytes(end - next) + " to " + first.DescribePointer() + ": " + Wording.Hex(buffer, next, end));
            Referee.JudgeFirstCommand();
            first.JudgePointer();

            bool allTaken = true;
            for (; next < end && (allTaken || !stopsAtNack); next++)
            {
                int value = buffer[next];
                int device = first.Registers[Register.Device];
                bool taken = false;
                foreach (Chip chip in Chips)
                {
                    taken |= chip.Store(value);
                }

                allTaken &= taken;
                if (value != 0)
                {
                    StrayDevice = HasDevice(device) ? -1 : device;
                }
            }

            return allTaken;
        }
    }
}
