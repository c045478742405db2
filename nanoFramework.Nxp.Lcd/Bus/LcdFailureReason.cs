namespace nanoFramework.Nxp.Lcd
{
    /// <summary>What an <see cref="LcdException"/> looks like from the bus.</summary>
    public enum LcdFailureReason
    {
        /// <summary>No chip answers at an address that it could have.</summary>
        ChipMissing,

        /// <summary>The I2C address is not one that this chip can have.</summary>
        WrongAddress,

        /// <summary>The chip answered earlier and no longer does, or it takes commands but refuses its data.</summary>
        StoppedAnswering,

        /// <summary>The controller timed out or reported a bus error.</summary>
        BusStuck,

        /// <summary>The PCA8539's checksum of a verified write differs from that of the bytes sent.</summary>
        ChecksumMismatch,
    }
}
