namespace nanoFramework.Nxp.Lcd
{
    /// <summary>Takes a line of a driver's trace. If it throws, the line is lost and the driver carries on.</summary>
    /// <param name="line">One transfer or pin change, or the chip's name, without a line break.</param>
    public delegate void LcdTraceHandler(string line);
}
