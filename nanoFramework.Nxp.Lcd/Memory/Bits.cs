namespace nanoFramework.Nxp.Lcd
{
    /// <summary>A table that saves the interpreter a loop over bits.</summary>
    internal static class Bits
    {
        private static byte[]? _alikeAtLowEnd;

        /// <summary>Gets, for each byte, how many of its low bits are alike: 3 for both xxxx0111 and xxxx1000.</summary>
        internal static byte[] AlikeAtLowEnd => _alikeAtLowEnd ??= Count();

        private static byte[] Count()
        {
            var counts = new byte[256];
            for (int value = 0; value < counts.Length; value++)
            {
                int count = 1;
                while (count < 8 && ((value >> count) & 1) == (value & 1))
                {
                    count++;
                }

                counts[value] = (byte)count;
            }

            return counts;
        }
    }
}
