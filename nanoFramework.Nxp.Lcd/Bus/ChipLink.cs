using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// Builds a transfer in one reused buffer, delivers it and says how that went. A transfer that fails is sent again
    /// from its first byte, so one that sets the data pointer sets it anew.
    /// </summary>
    internal sealed class ChipLink
    {
        internal const int Attempts = 3;

        /// <summary>The longest transfer: a PCA8539 bank and its addressing. STM32 firmware wraps I2C lengths over 255.</summary>
        internal const int Capacity = 128 + 5;

        /// <summary>The control byte that announces one command, with another control byte after it.</summary>
        internal const byte OneCommand = 0x80;

        /// <summary>What a failed read of one byte gives: all ones, as an undriven line does.</summary>
        internal const int NoReply = 0xFF;

        /// <summary>How often a reply must come again before it is acted on. Noise does that once in four billion tries.</summary>
        internal const int Confirmations = 4;

        internal readonly bool IsSpi;

        /// <summary>The driver's bus, if it is on a platform device.</summary>
        internal readonly DeviceBus? Device;

        /// <summary>The driver's bus, or a tracing bus around it. It can be exchanged at any time, so keep no copy.</summary>
        internal LcdBus Bus;

        private readonly byte[] _bytes = new byte[Capacity];
        private readonly byte[] _oneByte = new byte[1];
        private readonly Action _givenUp;
        private readonly Action _interrupted;
        private int _length;
        private int _held;
        private bool _hasAnswered;

        // A stuck bus stalls an ESP32 for a second at each attempt, so one that is known to be down gets only one.
        private int _attempts = Attempts;

        /// <param name="bus">The bus.</param>
        /// <param name="givenUp">Is told of each write that is given up, before the exception is thrown.</param>
        /// <param name="interrupted">Is told when the bus throws an exception of its own, which then passes through.</param>
        internal ChipLink(LcdBus bus, Action givenUp, Action interrupted)
        {
            Bus = bus;
            IsSpi = bus.I2cAddress == LcdBus.Spi;
            _givenUp = givenUp;
            _interrupted = interrupted;
            Device = bus as DeviceBus;
        }

        /// <summary>Tells whether a reply is the same as the bytes of another array from an offset on.</summary>
        internal static bool AreEqual(byte[] reply, byte[] other, int offset)
        {
            for (int i = 0; i < reply.Length; i++)
            {
                if (reply[i] != other[offset + i])
                {
                    return false;
                }
            }

            return true;
        }

        internal ChipLink Begin()
        {
            _length = 0;
            return this;
        }

        internal ChipLink Begin(int first)
        {
            _bytes[0] = (byte)first;
            _length = 1;
            return this;
        }

        internal ChipLink Add(int value)
        {
            _bytes[_length] = (byte)value;
            _length++;
            return this;
        }

        internal ChipLink Add(byte[] values)
        {
            Array.Copy(values, 0, _bytes, _length, values.Length);
            _length += values.Length;
            return this;
        }

        /// <summary>Adds a command behind a control byte of its own, so that another control byte can follow.</summary>
        internal ChipLink AddFramed(int command) => Add(OneCommand).Add(command);

        /// <summary>Puts a command in front of the next <see cref="SendRam"/>, so that both arrive or neither does.</summary>
        internal void Hold(int command)
        {
            int held = _held;
            _bytes[held] = OneCommand;
            _bytes[held + 1] = (byte)command;
            _held = held + 2;
        }

        /// <summary>Sends what is held, the command that sets the data pointer, and RAM bytes; or throws.</summary>
        /// <param name="pointer">That command.</param>
        /// <param name="ramData">The control byte that announces RAM bytes.</param>
        /// <param name="data">Holds the RAM bytes.</param>
        /// <param name="offset">The first of them.</param>
        /// <param name="count">Their number.</param>
        internal void SendRam(int pointer, int ramData, byte[] data, int offset, int count)
        {
            byte[] bytes = _bytes;
            int held = _held;
            _held = 0;
            bytes[held] = OneCommand;
            bytes[held + 1] = (byte)pointer;
            bytes[held + 2] = (byte)ramData;
            Array.Copy(data, offset, bytes, held + 3, count);
            _length = held + 3 + count;
            LcdException? failure = SendOrGetFailure(optional: 0);
            if (failure != null)
            {
                throw failure;
            }
        }

        /// <summary>Makes a transfer of two commands and RAM bytes, for a chip that has no control byte.</summary>
        internal void BeginRam(int first, int second, byte[] data, int offset, int count)
        {
            _bytes[0] = (byte)first;
            _bytes[1] = (byte)second;
            Array.Copy(data, offset, _bytes, 2, count);
            _length = 2 + count;
        }

        /// <summary>Sends the transfer, or throws.</summary>
        internal void Send()
        {
            LcdException? failure = SendOrGetFailure(optional: 0);
            if (failure != null)
            {
                throw failure;
            }
        }

        /// <summary>Sends the transfer, and gives null or the reason why it was given up.</summary>
        /// <param name="optional">How many leading bytes only a further attempt needs.</param>
        internal LcdException? SendOrGetFailure(int optional)
        {
            LcdBusStatus status = Write(optional);
            for (int attemptsMade = 1; status != LcdBusStatus.Success; attemptsMade++)
            {
                if (attemptsMade >= _attempts)
                {
                    return GiveUp(status);
                }

                status = Write(0);
            }

            _attempts = Attempts;
            _hasAnswered = true;
            return null;
        }

        /// <summary>Sends the transfer once, and tells whether it was acknowledged.</summary>
        internal bool Probe() => Write(0) == LcdBusStatus.Success;

        /// <summary>Sends the transfer once, where the chip may take it without an acknowledge.</summary>
        internal void SendUnacknowledged()
        {
            if (Write(0) == LcdBusStatus.BusError)
            {
                throw GiveUp(LcdBusStatus.BusError);
            }
        }

        /// <summary>
        /// Throws unless the chip takes a write that changes nothing: a control byte alone, or in the PCF8576 family a
        /// data pointer.
        /// </summary>
        internal void Knock() => Begin(0).Send();

        /// <summary>Queries one byte, or gives <see cref="NoReply"/>. After a reply, a further call repeats the query.</summary>
        internal int QueryByte() => TryQuery(_oneByte) ? _oneByte[0] : NoReply;

        /// <summary>Sends the transfer, unless it is empty, and then reads. It throws if the chip takes no writes either.</summary>
        /// <returns>Whether the read worked.</returns>
        internal bool TryQuery(byte[] reply)
        {
            LcdBusStatus status = LcdBusStatus.Success;
            bool wasWritten = false;
            for (int attempt = 0; attempt < _attempts; attempt++)
            {
                status = _length == 0 ? LcdBusStatus.Success : Write(0);
                if (status == LcdBusStatus.Success)
                {
                    wasWritten = true;
                    if (Read(reply) == LcdBusStatus.Success)
                    {
                        return true;
                    }
                }
            }

            if (!wasWritten)
            {
                throw GiveUp(status);
            }

            // The reads have used up the attempts. One write tells whether the chip is still there.
            _attempts = 1;
            Knock();
            return false;
        }

        private LcdBusStatus Write(int first)
        {
            try
            {
                return Bus.Write(_bytes, first, _length - first);
            }
            catch (Exception)
            {
                _interrupted();
                throw;
            }
        }

        private LcdBusStatus Read(byte[] reply)
        {
            try
            {
                return Bus.Read(reply, 0, reply.Length);
            }
            catch (Exception)
            {
                _interrupted();
                throw;
            }
        }

        private LcdException GiveUp(LcdBusStatus status)
        {
            _attempts = 1;
            _givenUp();
            Exception? cause = Device?.Failure;
            if (status == LcdBusStatus.BusError)
            {
                string message = cause == null
                    ? "The bus is stuck: check pull-ups and shorts."
                    : "The bus or its adapter failed: " + cause.Message;
                return new LcdException(LcdFailureReason.BusStuck, message, cause);
            }

            if (_hasAnswered)
            {
                return new LcdException(
                    LcdFailureReason.StoppedAnswering,
                    $"0x{Bus.I2cAddress:X2} no longer answers: check its supply and wiring.",
                    cause);
            }

            return new LcdException(
                LcdFailureReason.ChipMissing,
                $"No chip answers at 0x{Bus.I2cAddress:X2}: check its supply, wiring and address pins.",
                cause);
        }
    }
}
