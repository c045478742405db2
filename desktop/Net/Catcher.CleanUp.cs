using System;

namespace nanoFramework.Nxp.Lcd
{
    internal static partial class Catcher
    {
        /// <summary>Runs every step, whatever the steps throw. On .NET that needs no other thread.</summary>
        internal static void CleanUp(params Action[] steps) => RunEach(steps);
    }
}
