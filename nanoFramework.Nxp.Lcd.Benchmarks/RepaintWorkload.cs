namespace nanoFramework.Nxp.Lcd.Benchmarks
{
    /// <summary>A PCA8539 screen, cleared, drawn and flushed: two full lines of text that swap places, and a rule between them.</summary>
    internal static class RepaintWorkload
    {
        private static readonly string[] Lines = { "Range     438 km", "Avg 6.4 l/100 km" };

        internal static Step WithCanvas(LcdDriver lcd)
        {
            var canvas = new LcdCanvas(lcd);
            return step =>
            {
                canvas.Clear();
                canvas.DrawText(2, 0, Lines[step & 1]);
                canvas.DrawLine(0, 8, 99, 8);
                canvas.DrawText(2, 11, Lines[~step & 1]);
                lcd.Flush();
            };
        }

        internal static Step PerPixel(LcdDriver lcd)
        {
            var pixels = new PixelText(lcd, LcdFont.Default);
            return step =>
            {
                lcd.Clear();
                pixels.Draw(2, 0, Lines[step & 1]);
                for (int x = 0; x < 100; x++)
                {
                    lcd.SetPixel(x, 8, true);
                }

                pixels.Draw(2, 11, Lines[~step & 1]);
                lcd.Flush();
            };
        }
    }
}
