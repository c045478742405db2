using Command = nanoFramework.Nxp.Lcd.Pca8539Command;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>Reads and writes the PCA8539's memories, and verifies writes where that is asked for.</summary>
    internal sealed class Pca8539Memory
    {
        internal const int BankLength = 128;

        /// <summary>Read_reg_select with the checksum mode, which every use of that command must keep.</summary>
        internal readonly int ReadSelect;

        private const int Polynomial = 0x31;

        // The addresses in each memory, by Pca8539Ram (PCA8539 Table 13).
        private static readonly byte[] Sizes = { 80, BankLength, BankLength, 104, 80 };

        private readonly ChipLink _link;
        private readonly byte[] _reported = new byte[1];

        // The checksum after a byte, by the XOR of that byte and the checksum before it. Null when nothing is verified.
        private readonly byte[]? _checksumSteps;

        internal Pca8539Memory(ChipLink link, WriteVerification verification)
        {
            _link = link;
            bool crc = verification == WriteVerification.Crc8;
            ReadSelect = Command.ReadRegSelect | (crc ? Command.Crc8 : 0);
            if (verification != WriteVerification.None)
            {
                _checksumSteps = new byte[256];
                for (int value = 0; value < _checksumSteps.Length; value++)
                {
                    _checksumSteps[value] = (byte)(crc ? Crc8(value) : value);
                }
            }
        }

        /// <summary>Checks that every address that a buffer would touch exists.</summary>
        internal static void RequireWithin(Pca8539Ram ram, int address, byte[] buffer, AddressStep step)
        {
            Require.InRange((int)ram, 0, (int)Pca8539Ram.GeneralPurpose2, nameof(ram));
            Require.InRange((int)step, 0, (int)AddressStep.Decrement, nameof(step));
            Require.NotNull(buffer, nameof(buffer));
            int size = Sizes[(int)ram];
            Require.InRange(address, 0, size - 1, nameof(address));
            Require.InRange(buffer.Length, 1, step == AddressStep.Increment ? size - address : address + 1, "buffer.Length");
        }

        /// <summary>Checks values for the second general-purpose RAM, which is five bits wide.</summary>
        internal static void RequireValuesFit(Pca8539Ram ram, byte[] buffer)
        {
            if (ram == Pca8539Ram.GeneralPurpose2)
            {
                foreach (byte value in buffer)
                {
                    Require.InRange(value, 0, 31, nameof(buffer));
                }
            }
        }

        internal static bool IsGeneralPurpose(Pca8539Ram ram) => ram is Pca8539Ram.GeneralPurpose1 or Pca8539Ram.GeneralPurpose2;

        /// <summary>Begins a transfer that a read of RAM bytes can follow.</summary>
        internal ChipLink PointAt(Pca8539Ram ram, int address) =>
            _link.Begin().AddFramed(Command.SelMemBank | (int)ram).AddFramed(Command.SetMemAddr | address).Add(Command.RamData);

        /// <summary>Reads the checksum and as many status registers as fit in the reply.</summary>
        internal bool TryQueryStatus(byte[] reply) =>
            _link.Begin(ChargePumpDriver.Commands).Add(ReadSelect | Command.Status).TryQuery(reply);

        /// <summary>Writes, and tells whether the checksum agreed or was not asked for.</summary>
        internal bool Write(Pca8539Ram ram, int address, byte[] data, int offset, int count)
        {
            for (int attempt = 0; attempt < ChipLink.Attempts; attempt++)
            {
                _link.Hold(Command.SelMemBank | (int)ram);
                _link.SendRam(Command.SetMemAddr | address, Command.RamData, data, offset, count);
                if (_checksumSteps == null || ChecksumIs(Checksum(_checksumSteps, data, offset, count)))
                {
                    return true;
                }
            }

            return false;
        }

        private static int Crc8(int value)
        {
            for (int bit = 0; bit < 8; bit++)
            {
                value = (value & 0x80) != 0 ? (value << 1) ^ Polynomial : value << 1;
            }

            return value;
        }

        private static int Checksum(byte[] steps, byte[] data, int offset, int count)
        {
            int checksum = 0;
            for (int i = offset; i < offset + count; i++)
            {
                checksum = steps[checksum ^ data[i]];
            }

            return checksum;
        }

        private bool ChecksumIs(int expected) => TryQueryStatus(_reported) && _reported[0] == expected;
    }
}
