using System.Device.Gpio;
using System.Runtime.CompilerServices;

namespace nanoFramework.Nxp.Lcd
{
    internal sealed partial class ControlLines
    {
        private static readonly ConditionalWeakTable<GpioController, ControlLines> ByController = new();

        // Each controller has pins of its own: one may be a Raspberry Pi's, and another a USB adapter's.
        internal static ControlLines Of(GpioController gpio) => ByController.GetValue(gpio, key => new ControlLines(key));
    }
}
