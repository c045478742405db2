namespace nanoFramework.Nxp.Lcd.Benchmarks
{
    /// <summary>A bus that counts transfers, and their bytes with the address.</summary>
    internal sealed class CountingBus : NullBus
    {
        internal int Bytes;
        internal int Transfers;

        internal CountingBus(int i2cAddress)
            : base(i2cAddress)
        {
        }

        public override LcdBusStatus Write(byte[] buffer, int offset, int count)
        {
            Bytes += 1 + count;
            Transfers++;
            return LcdBusStatus.Success;
        }

        internal void Reset()
        {
            Bytes = 0;
            Transfers = 0;
        }
    }
}
