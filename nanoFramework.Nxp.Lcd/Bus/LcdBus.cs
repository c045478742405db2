using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// All that a driver needs from the board: transfers, two pins and a way to wait.
    /// The chip models derive from it, and so can a transport of your own.
    /// </summary>
    public abstract partial class LcdBus : IDisposable
    {
        /// <summary>The <see cref="I2cAddress"/> of an SPI bus.</summary>
        public const int Spi = -1;

        /// <summary>Creates a bus.</summary>
        /// <param name="i2cAddress">The chip's 7-bit I2C address, or <see cref="Spi"/>.</param>
        protected LcdBus(int i2cAddress) => I2cAddress = i2cAddress;

        /// <summary>Gets the chip's 7-bit I2C address, or <see cref="Spi"/>.</summary>
        public int I2cAddress { get; }

        /// <summary>Gets whether a transfer may run code that is not the library's or the platform's.</summary>
        internal virtual bool RunsApplicationCode => true;

        /// <summary>Sends one transfer. The bus puts the I2C address or SPI subaddress byte in front.</summary>
        /// <param name="buffer">Holds the bytes.</param>
        /// <param name="offset">The first byte to send.</param>
        /// <param name="count">How many to send, 1 to 133.</param>
        /// <returns>How the transfer went.</returns>
        public abstract LcdBusStatus Write(byte[] buffer, int offset, int count);

        /// <summary>Reads in one transfer the bytes that follow the I2C address or SPI subaddress byte.</summary>
        /// <param name="buffer">Takes the bytes.</param>
        /// <param name="offset">Where the first goes.</param>
        /// <param name="count">How many to read, 1 to 133.</param>
        /// <returns>How the transfer went.</returns>
        public abstract LcdBusStatus Read(byte[] buffer, int offset, int count);

        /// <summary>Drives one of the chip's control pins.</summary>
        /// <param name="pin">The pin.</param>
        /// <param name="high">Its new level.</param>
        /// <returns><see langword="false"/> if the pin is not wired.</returns>
        public virtual bool TrySetPin(ControlPin pin, bool high) => false;

        /// <summary>
        /// Gets the time of a bus whose <see cref="Wait"/> only simulates it, for the driver's trace.
        /// A bus that wraps a model passes this on.
        /// </summary>
        /// <param name="microseconds">The simulated time, which never falls.</param>
        /// <returns><see langword="false"/> if the bus lives in real time.</returns>
        public virtual bool TryGetSimulatedTime(out long microseconds)
        {
            microseconds = 0;
            return false;
        }

        /// <summary>Releases the device and pins behind the bus.</summary>
        public virtual void Dispose()
        {
        }
    }
}
