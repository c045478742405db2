using System.Device.Gpio;

namespace nanoFramework.Nxp.Lcd
{
    internal sealed partial class ControlLines
    {
        private static ControlLines? _ofThisBoard;

        // Every controller stands for the same pins. The lines get one of their own, since the caller's may be disposed.
        internal static ControlLines Of(GpioController _)
        {
            _ofThisBoard ??= new ControlLines(new GpioController());
            return _ofThisBoard;
        }
    }
}
