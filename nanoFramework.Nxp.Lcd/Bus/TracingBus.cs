using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// Passes everything on to another bus, and writes a line such as <c>[lcd1 #7 real 0.031250 38 W 00 3A OK]</c> for each
    /// transfer and pin change, and now and then one that names the chip. Users keep these lines, so their form, which
    /// docs/decode.md gives, must not change.
    /// </summary>
    internal sealed class TracingBus : LcdBus
    {
        // The name comes again and again, for a reader who joins later and for a log that has lost its start.
        private const int LinesBetweenNames = 16;

        private readonly LcdBus _bus;
        private readonly TraceClock _clock;
        private readonly string _address;
        private readonly string _chip;
        private readonly char[] _hexDigits = "0123456789ABCDEF".ToCharArray();
        private long _lineCount;

        private TracingBus(LcdBus bus, LcdTraceHandler handler, string chip)
            : base(bus.I2cAddress)
        {
            _bus = bus;
            _clock = new TraceClock(bus);
            _address = I2cAddress == Spi ? "SPI" : I2cAddress.ToString("X2");
            _chip = chip;
            Handler = handler;
        }

        internal LcdTraceHandler Handler { get; private set; }

        /// <summary>Gives the bus to use in place of this one, traced or not, so that the handler gets its lines.</summary>
        /// <param name="bus">The bus in use.</param>
        /// <param name="handler">Gets the lines, or is null for none.</param>
        /// <param name="chip">The words that name the chip.</param>
        internal static LcdBus Around(LcdBus bus, LcdTraceHandler? handler, string chip)
        {
            if (bus is not TracingBus tracing)
            {
                return handler == null ? bus : new TracingBus(bus, handler, chip);
            }

            if (handler == null)
            {
                return tracing._bus;
            }

            tracing.Handler = handler;
            return tracing;
        }

        /// <summary>Writes the line that names the chip.</summary>
        /// <param name="isLate">Whether the handler has missed what the driver sent so far.</param>
        internal void NameChip(bool isLate) => Print("[lcd1 chip " + _address + " " + _chip + (isLate ? " late]" : "]"));

        public override LcdBusStatus Write(byte[] buffer, int offset, int count) =>
            Transfer(isRead: false, buffer, offset, count);

        public override LcdBusStatus Read(byte[] buffer, int offset, int count) =>
            Transfer(isRead: true, buffer, offset, count);

        public override bool TrySetPin(ControlPin pin, bool high)
        {
            if (!_bus.TrySetPin(pin, high))
            {
                return false;
            }

            string name = pin == ControlPin.Reset ? "RESET" : "PD";
            Emit(_clock.Read(), name + (high ? " HIGH" : " LOW"));
            return true;
        }

        public override void Wait(int milliseconds) => _clock.Wait(milliseconds);

        public override bool TryGetSimulatedTime(out long microseconds) => _bus.TryGetSimulatedTime(out microseconds);

        public override void Dispose() => _bus.Dispose();

        private static string Result(LcdBusStatus status) => status switch
        {
            LcdBusStatus.Success => " OK",
            LcdBusStatus.NotAcknowledged => " NACK",
            _ => " ERROR",
        };

        // The line is not written in a finally block, which the nanoCLR would forget if the handler threw. See Catcher.
        private LcdBusStatus Transfer(bool isRead, byte[] buffer, int offset, int count)
        {
            string time = _clock.Read();
            LcdBusStatus status;
            try
            {
                status = isRead ? _bus.Read(buffer, offset, count) : _bus.Write(buffer, offset, count);
            }
            catch (Exception)
            {
                Emit(time, Describe(isRead, buffer, offset, count, LcdBusStatus.BusError));
                throw;
            }

            Emit(time, Describe(isRead, buffer, offset, count, status));
            return status;
        }

        private string Describe(bool isRead, byte[] buffer, int offset, int count, LcdBusStatus status)
        {
            // After a failed read the buffer holds an older answer.
            bool hasBytes = !isRead || status == LcdBusStatus.Success;
            string bytes = hasBytes ? Hex(buffer, offset, count) : string.Empty;
            return (isRead ? "R" : "W") + bytes + Result(status);
        }

        private string Hex(byte[] buffer, int offset, int count)
        {
            var text = new char[3 * count];
            for (int i = 0; i < count; i++)
            {
                int value = buffer[offset + i];
                text[3 * i] = ' ';
                text[(3 * i) + 1] = _hexDigits[value >> 4];
                text[(3 * i) + 2] = _hexDigits[value & 0xF];
            }

            return new string(text);
        }

        private void Emit(string time, string what)
        {
            if (_lineCount > 0 && _lineCount % LinesBetweenNames == 0)
            {
                NameChip(isLate: false);
            }

            _lineCount++;
            Print("[lcd1 #" + _lineCount.ToString() + " " + time + " " + _address + " " + what + "]");
        }

        private void Print(string line)
        {
            try
            {
                Handler(line);
            }
            catch (Exception)
            {
                // A full log must not stop a power-down halfway. The gap in the numbers tells the reader.
            }
        }
    }
}
