using System;

namespace nanoFramework.Nxp.Lcd.Samples.Walk
{
    /// <summary>
    /// Lights one element at a time, on any driver, and prints a line of a pin table for it that lacks only the name.
    /// Before the first element and after the last, everything is lit.
    /// </summary>
    internal sealed class ElementWalk
    {
        private readonly LcdDriver _lcd;
        private readonly int _elementCount;

        // The element that is lit, counted backplane by backplane through each segment; or the count, for all of them.
        private int _place;

        public ElementWalk(LcdDriver lcd)
        {
            _lcd = lcd;
            _elementCount = lcd.SegmentCount * lcd.BackplaneCount;
            _place = _elementCount;
        }

        /// <summary>Starts the chip with everything lit.</summary>
        public void Start()
        {
            Draw();
            Send(_lcd.Start);
        }

        /// <summary>Moves one element on, or with -1 one back.</summary>
        public void Step(int direction)
        {
            int places = _elementCount + 1;
            _place = (_place + direction + places) % places;
            Draw();
            Send(_lcd.Flush);
        }

        // The lines that are no part of the table begin with #.
        private static void Send(Action send)
        {
            try
            {
                send();
            }
            catch (LcdException failure)
            {
                Console.WriteLine("# " + failure.Message);
            }
        }

        private void Draw()
        {
            int backplanes = _lcd.BackplaneCount;
            if (_place == _elementCount)
            {
                new LcdCanvas(_lcd).FillRectangle(0, 0, _lcd.SegmentCount, backplanes);
                Console.WriteLine("# Every element is lit.");
                return;
            }

            int segment = _place / backplanes;
            int backplane = _place % backplanes;
            _lcd.Clear();
            _lcd.SetPixel(segment, backplane, true);
            Console.WriteLine($"S{segment}, BP{backplane}, ");
        }
    }
}
