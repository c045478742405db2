using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    /// <summary>Compares a frame with ASCII art.</summary>
    internal static class Picture
    {
        /// <summary>Draws on both kinds of RAM layout, and expects the rows in the top left corner and nothing elsewhere.</summary>
        internal static void Expect(Drawing draw, params string[] rows)
        {
            foreach (LcdFrame frame in new[] { Frames.Matrix(), Frames.Segment(DriveMode.Multiplex8) })
            {
                draw(new LcdCanvas(frame));
                Expect(frame, 0, 0, rows);
            }
        }

        /// <summary>Expects the rows at a position, as far as the frame reaches, and nothing elsewhere.</summary>
        internal static void Expect(LcdFrame frame, int left, int top, params string[] rows)
        {
            var line = new char[frame.SegmentCount];
            for (int y = 0; y < frame.BackplaneCount; y++)
            {
                for (int x = 0; x < line.Length; x++)
                {
                    line[x] = frame.GetPixel(x, y) ? '#' : '.';
                }

                string row = y >= top && y - top < rows.Length ? rows[y - top] : string.Empty;
                Assert.AreEqual(row.PadLeft(left + row.Length, '.').PadRight(line.Length, '.'), new string(line), "Row " + y.ToString());
            }
        }

        internal delegate void Drawing(LcdCanvas canvas);
    }
}
