using System.Device.Gpio;
using System.Runtime.CompilerServices;
using nanoFramework.Nxp.Lcd.Desktop;

namespace nanoFramework.Nxp.Lcd
{
    internal sealed partial class ControlLines
    {
        private static readonly ConditionalWeakTable<Firmware, ControlLines> ByBoard = new();

        // As on a real board, but one process has many.
        internal static ControlLines Of(GpioController _) =>
            ByBoard.GetValue(Firmware.Current, _ => new ControlLines(new GpioController()));
    }
}
