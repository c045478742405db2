namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// All that the driver believes about its chip. The table in docs/architecture.md has a row for each state, and
    /// their order means nothing.
    /// </summary>
    internal enum ChipState
    {
        /// <summary>Nothing has been sent to it.</summary>
        New,

        /// <summary>It holds everything that was sent.</summary>
        InStep,

        /// <summary>The same, but a restart did not end its report of a reset or a wrong EMC code.</summary>
        AlarmStuck,

        /// <summary>It may lack something that was sent, or a new trace does.</summary>
        Behind,

        /// <summary>A write was given up, so it may have lost power.</summary>
        Silent,

        /// <summary>It shows what an earlier program left, and is owed the whole takeover.</summary>
        TakeoverOwed,

        /// <summary>The same, but a write was given up, so it may have lost power.</summary>
        TakeoverSilent,

        /// <summary>It is owed the whole start-up.</summary>
        StartOwed,

        /// <summary>It is owed the power-down, and may have lost power.</summary>
        StopOwed,

        /// <summary>The power-down went out on SPI, where nothing acknowledges.</summary>
        StopSent,

        /// <summary>It is powered down.</summary>
        Stopped,

        /// <summary>The bus is released.</summary>
        Disposed,
    }
}
