using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>Catches exceptions in ways that the nanoCLR survives when a caller's <c>finally</c> block is running.</summary>
    /// <remarks>
    /// On leaving a <c>catch</c> block, the interpreter forgets the handlers that the thread is running, up to the first
    /// one that encloses that block. So it forgets a caller's <c>finally</c> or <c>using</c>, and then crashes or loses the
    /// caller's exception. Two places are safe: inside a <c>finally</c> block of the same method, and on another thread.
    /// </remarks>
    internal static partial class Catcher
    {
        /// <summary>Runs work on a bus, up to its end or an <see cref="LcdException"/>.</summary>
        internal static void Run(LcdBus bus, Action work)
        {
            if (bus.RunsApplicationCode)
            {
                // A finally block of ours would be forgotten in its turn, if that code caught something.
                RunUnsheltered(work);
                return;
            }

            try
            {
                // Only the finally block is wanted.
            }
            finally
            {
                try
                {
                    work();
                }
                catch (LcdException)
                {
                    // The supervisor's state holds what is still owed.
                }
            }
        }

        private static void RunUnsheltered(Action work)
        {
            try
            {
                work();
            }
            catch (LcdException)
            {
                // As in Run.
            }
        }

        private static void RunEach(Action[] steps)
        {
            foreach (Action step in steps)
            {
                try
                {
                    step();
                }
                catch (Exception)
                {
                    // The chip is out of reach, and there is nobody left to tell.
                }
            }
        }
    }
}
