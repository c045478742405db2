using System;
using System.Threading;

namespace nanoFramework.Nxp.Lcd
{
    internal static partial class Catcher
    {
        // Far longer than any power-down. It ends the wait if the application's bus needs a lock that the caller holds.
        private const int MostMilliseconds = 10_000;

        /// <summary>Runs every step, whatever the steps throw or catch, on a thread that the caller waits for.</summary>
        internal static void CleanUp(params Action[] steps)
        {
            var thread = new Thread(() => RunEach(steps));
            thread.Start();
            thread.Join(MostMilliseconds);
        }
    }
}
