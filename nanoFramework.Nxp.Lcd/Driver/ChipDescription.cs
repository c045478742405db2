namespace nanoFramework.Nxp.Lcd
{
    /// <summary>The facts about a chip, in one drive mode, that the shared driver code works from.</summary>
    internal sealed class ChipDescription
    {
        internal readonly string Name;
        internal readonly ChipMode Mode;
        internal readonly RamLayout Layout;

        /// <summary>The chips in the cascade.</summary>
        internal int DeviceCount = 1;

        /// <summary>The subaddress of the first of them.</summary>
        internal int Subaddress;

        /// <summary>The lowest I2C address that the chip can have.</summary>
        internal int FirstAddress;

        /// <summary>The highest.</summary>
        internal int LastAddress;

        /// <summary>Whether it comes with SPI too.</summary>
        internal bool HasSpi;

        /// <summary>
        /// The fewest unchanged bytes that a flush leaves out. On a board, the interpreter and the addressing
        /// of one more transfer take about as long as 24 bytes at 400 kHz (docs/performance.md).
        /// </summary>
        internal int LongGap = 24;

        /// <summary>Whether flushing alternates between the first two banks.</summary>
        internal bool DoubleBuffered;

        internal ChipDescription(string name, ChipMode mode, RamLayout layout)
        {
            Name = name;
            Mode = mode;
            Layout = layout;
        }

        /// <summary>Gives the words that name the chip in a trace.</summary>
        public override string ToString() => $"{Name} backplanes={Mode.Backplanes} devices={DeviceCount} subaddress={Subaddress}";

        /// <summary>Keeps a start-up from going to some other device.</summary>
        internal void CheckAddress(int address)
        {
            bool isPossible = address == LcdBus.Spi ? HasSpi : address >= FirstAddress && address <= LastAddress;
            if (!isPossible)
            {
                throw new LcdException(
                    LcdFailureReason.WrongAddress,
                    $"Wrong address: this chip has a 7-bit I2C address from 0x{FirstAddress:X2} to 0x{LastAddress:X2}.");
            }
        }
    }
}
