using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// What the chip's RAM should hold: the last flushed picture of each bank. Everything sent comes from here, so a
    /// repair never shows drawing that has not been flushed.
    /// </summary>
    internal sealed class RamBanks
    {
        internal readonly byte[][] Banks;
        internal readonly ChangeFinder Changes;
        internal readonly bool DoubleBuffered;

        /// <summary>The bank that a flush writes.</summary>
        internal int Input;

        /// <summary>The bank that the glass shows.</summary>
        internal int Output;

        /// <summary><c>Banks[Input]</c>, at hand for every flush.</summary>
        internal byte[] InputBytes;

        /// <summary>Double buffering: the input bank holds a newer picture than the one shown.</summary>
        internal bool FlipPending;

        private readonly LcdFrame _frame;

        // Double buffering: the blocks in which the two banks may differ.
        private int _lagging;

        internal RamBanks(LcdFrame frame, int bankCount, int longGap, bool doubleBuffered)
        {
            Require.That(!doubleBuffered || bankCount > 1, nameof(DoubleBuffered), "needs a drive mode with two RAM banks");
            _frame = frame;
            DoubleBuffered = doubleBuffered;
            Input = doubleBuffered ? 1 : 0;
            Changes = new ChangeFinder(frame, longGap);
            Banks = new byte[bankCount][];
            for (int bank = 0; bank < bankCount; bank++)
            {
                Banks[bank] = new byte[frame.Bytes.Length];
            }

            InputBytes = Banks[Input];
        }

        /// <summary>
        /// Takes the frame into the input bank and leaves in <see cref="Changes"/> what that bank lacked. If sending those
        /// changes fails, they are not found again: the supervisor then has the whole bank rewritten.
        /// </summary>
        /// <returns>The number of entries in its runs.</returns>
        internal int Commit()
        {
            LcdFrame frame = _frame;
            int drawn = frame.Dirty;
            frame.Dirty = 0;
            int suspect = drawn;
            if (DoubleBuffered)
            {
                if (!FlipPending && Changes.Find(Banks[Output], drawn) == 0)
                {
                    return 0;
                }

                suspect = drawn | _lagging;
                if (FlipPending)
                {
                    // The hidden bank was ahead already, and now gets further ahead.
                    _lagging |= drawn;
                }
                else
                {
                    // The hidden bank catches up with the shown one, and passes it by what is new.
                    _lagging = drawn;
                    FlipPending = true;
                }
            }

            byte[] bank = InputBytes;
            int used = Changes.Find(bank, suspect);
            Array.Copy(frame.Bytes, 0, bank, 0, bank.Length);
            return used;
        }

        internal void Select(int input, int output)
        {
            if (DoubleBuffered)
            {
                throw new InvalidOperationException("Double buffering selects the banks itself.");
            }

            Require.InRange(output, 0, Banks.Length - 1, nameof(output));
            Require.InRange(input, 0, Banks.Length - 1, nameof(input));
            Input = input;
            Output = output;
            InputBytes = Banks[input];

            // The frame may differ from this bank anywhere.
            _frame.Dirty = -1;
        }

        /// <summary>Double buffering: gives both banks the newest picture, with a flip still to come.</summary>
        internal void CopyNewestToBothBanks()
        {
            int newest = FlipPending ? Input : Output;
            Array.Copy(Banks[newest], Banks[1 - newest], InputBytes.Length);
            _lagging = 0;
            FlipPending = true;
        }

        /// <summary>Exchanges the banks if the hidden one is newer. Call it once that bank has been delivered whole.</summary>
        internal void Flip()
        {
            if (FlipPending)
            {
                FlipPending = false;
                Output = Input;
                Input = 1 - Output;
                InputBytes = Banks[Input];
            }
        }
    }
}
