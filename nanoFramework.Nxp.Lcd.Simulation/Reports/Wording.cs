namespace nanoFramework.Nxp.Lcd.Simulation
{
    /// <summary>Puts commands and bytes into words for the listener.</summary>
    internal static class Wording
    {
        public static string Describe(Chip chip, Command command, int code)
        {
            string text = command.Name;
            for (Field? field = command.FirstField; field != null; field = field.Next)
            {
                string? meaning = field.IsUnusedIn(code) ? "unused value" : Meaning(chip, field.Register);
                string assignment = Assignment(chip.Board.Commands, field, code);
                text += (field == command.FirstField ? ": " : ", ") + (meaning == null ? assignment : meaning + " (" + assignment + ")");
            }

            return text;
        }

        public static string Assignment(CommandTable commands, Field field, int code)
        {
            int width = commands.WidthOf(field.Register);
            int low = field.RegisterPosition;

            // A register that takes two commands is always split above bit 3.
            string bits = field.Mask == (1 << width) - 1 ? string.Empty : low == 0 ? "[3:0]" : "[" + (width - 1) + ":" + low + "]";
            return commands.NameOf(field.Register) + bits + " = " + field.ValueIn(code);
        }

        public static string Opcode(int select, int code) =>
            "0x" + code.ToString("X2") + (select == 0 ? string.Empty : " with RS = 1" + (select & 1));

        public static string Device(ChipModel model, int device) =>
            (model is Pcf8576FamilyModel ? "subaddress " : "device address ")
            + device
            + (model.HasDevice(device) ? string.Empty : ", which no chip has");

        public static string Bytes(int count) => count + (count == 1 ? " byte" : " bytes");

        public static string Read(byte[] answer, string? meaning) =>
            (answer.Length == 0 ? "read nothing" : "read " + Hex(answer, 0, answer.Length)) + (meaning == null ? string.Empty : ": " + meaning);

        public static string OnOff(string what, int bit) => StatusWords.OnOff(what, bit != 0);

        public static string Status(int display, int pump, int ready, int reset) =>
            StatusWords.Flags(display != 0, pump != 0, ready != 0, reset != 0);

        public static string Celsius(double celsius)
        {
            int tenths = (int)(((celsius < 0 ? -celsius : celsius) * 10) + 0.5);
            return (celsius < 0 && tenths > 0 ? "-" : string.Empty) + (tenths / 10) + "." + (tenths % 10) + " °C";
        }

        public static string Hex(byte[] buffer, int next, int end)
        {
            var text = new char[((end - next) * 3) - 1];
            for (int i = 0; next < end; next++, i += 3)
            {
                text[i] = Digit(buffer[next] >> 4);
                text[i + 1] = Digit(buffer[next] & 0xF);
                if (i > 0)
                {
                    text[i - 1] = ' ';
                }
            }

            return new string(text);
        }

        private static char Digit(int value) => (char)(value < 10 ? '0' + value : 'A' + value - 10);

        private static string? Meaning(Chip chip, Register register)
        {
            int value = chip.Registers[register];
            return !chip.Registers.IsKnown(register) ? null : chip.Explain(register, value) ?? register switch
            {
                Register.DisplayEnable => OnOff("display", value),
                Register.Mode => chip.Backplanes == 1 ? "static drive" : "1:" + chip.Backplanes + " multiplex",
                Register.Bias => "1/" + (value < 2 ? 4 : value) + " bias",
                Register.Frequency => chip.FrameHertz + " Hz",
                Register.Inversion => value == 0 ? "frame inversion" : value + "-line inversion",
                Register.Mirror => OnOff("mirroring", value),
                Register.OutputBank => "show bank " + value,
                Register.ExternalOscillator => value != 0 ? "external clock" : "internal oscillator",
                Register.ClockOut => OnOff("clock output", value),
                Register.SyncOut => OnOff("SYNC1 output", value),
                Register.PumpEnable => OnOff("charge pump", value),
                Register.PumpMultiplier => chip.Pump!.Multiplier == 1 ? "direct mode" : chip.Pump.Multiplier + " x V_DD2",
                Register.PumpFrequency => value != 0 ? "pump at 500 kHz" : "pump at 1 MHz",
                Register.Vlcd => "V_LCD now " + chip.Pump!.ProgrammedMillivolts + " mV",
                Register.Compensation => OnOff("compensation", value),
                Register.Measurement => OnOff("measurement", value),
                Register.Filter => OnOff("filter", value),
                >= Register.SlopeA and <= Register.SlopeF => chip.Thermometer!.MillivoltsPerCelsius(register) + " mV/°C",
                Register.InputBank => "write to bank " + value,
                Register.Device => Device(chip.Board, value),
                Register.Pointer => "column " + value,
                Register.Increment => value != 0 ? "address steps up" : "address steps down",
                Register.ReadStatus => value != 0 ? "read status" : "read temperature",
                Register.Crc => value != 0 ? "CRC-8 checksum" : "XOR checksum",
                _ => null,
            };
        }
    }
}
