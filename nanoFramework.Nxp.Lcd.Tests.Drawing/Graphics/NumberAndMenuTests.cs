using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    [TestClass]
    public class NumberAndMenuTests
    {
        [TestMethod]
        public void AFontOfFiguresAloneGetsAMinusAndAPoint() => Picture.Expect(
            canvas => InFigures(canvas).DrawNumber(0, 0, -125, characters: 5, decimals: 1),
            ".....#..###...###",
            "....##....#...#..",
            "###..#..###...###",
            ".....#..#.......#",
            "....###.###.#.###");

        [TestMethod]
        public void DigitsAreSpacedByTheWidestDigitInAFontWithoutAMinus()
        {
            LcdFrame frame = Frames.Matrix();
            var font = new LcdFont(height: 1, "01%", new byte[] { 3, 0b11000000, 0, 2, 0b10000000, 0, 8, 0xFF, 0 });
            new LcdCanvas(frame) { Font = font }.DrawNumber(0, 0, 100, characters: 3);
            string row = string.Empty;
            for (int x = 0; x < 10; x++)
            {
                row += frame.GetPixel(x, 0) ? "#" : ".";
            }

            Assert.AreEqual("#..##.##..", row);
        }

        [TestMethod]
        public void AFontOfFiguresAloneGetsDashes() => Picture.Expect(
            canvas => InFigures(canvas).DrawNumber(0, 0, 125, characters: 2),
            ".......",
            ".......",
            "###.###");

        [TestMethod]
        public void ANumberIsPaddedWithBlanksEvenIfTheFontHasOnlyABoxForThem() => Picture.Expect(
            canvas =>
            {
                canvas.Font = new LcdFont(2, 2, "1\uFFFD", new byte[] { 0x80, 0x80, 0xC0, 0xC0 });
                canvas.DrawNumber(0, 0, 1, characters: 3);
            },
            "....#",
            "....#");

        [TestMethod]
        public void AFontWhoseGlyphsHaveNoWidthDrawsNothing() => Picture.Expect(canvas =>
        {
            canvas.Font = new LcdFont(16, "a", new byte[] { 0, 0 });
            canvas.DrawText(0, 0, "a");
        });

        [TestMethod]
        public void LeadingZerosFollowTheMinus()
        {
            Same(canvas => canvas.DrawText(0, 0, "09"), canvas => WithZeros(canvas).DrawNumber(0, 0, 9, 2));
            Same(canvas => canvas.DrawText(0, 0, "-00.5"), canvas => WithZeros(canvas).DrawNumber(0, 0, -5, 5, 1));
            Same(canvas => canvas.DrawText(0, 0, "---"), canvas => WithZeros(canvas).DrawNumber(0, 0, -5, 3, 1));

            static LcdCanvas WithZeros(LcdCanvas canvas)
            {
                canvas.LeadingZeros = true;
                return canvas;
            }
        }

        [TestMethod]
        public void InverseDrawingIsTheSameHoweverOftenItIsDone() => Picture.Expect(
            canvas =>
            {
                InFigures(canvas).IsInverse = true;
                for (int i = 0; i < 2; i++)
                {
                    canvas.DrawText(1, 0, "1");
                    canvas.DrawNumber(5, 0, 2, characters: 1);
                    canvas.DrawBitmap(10, 0, 3, 2, new byte[] { 0b1000_0000, 0b0100_0000 });
                }
            },
            ".#.##...#..##",
            "...####.#.#.#",
            ".#.##...#....",
            ".#.##.###....",
            "....#...#....");

        [TestMethod]
        public void ScrollingTextLeavesOnTheLeftAndComesInFromTheRight()
        {
            // The text is 12 pixels wide and the window 10, so the motion repeats after 22 steps.
            LcdFrame frame = Frames.Matrix();
            LcdCanvas window = InFigures(new LcdCanvas(frame, 0, 0, 10, 1));
            Check("125", 0, ".#..###.##");
            Check("125", 1, "#..###.###");
            Check("125", 10, "#.........");
            Check("125", 12, "..........");
            Check("125", 15, "........#.");
            Check("125", 22, ".#..###.##");
            Check("125", -1, "..#..###.#");
            Check("2", 7, "###.......");

            void Check(string text, int step, string row)
            {
                window.ScrollText(0, text, step);
                Picture.Expect(frame, 0, 0, row);
            }
        }

        private static void Same(Picture.Drawing expected, Picture.Drawing actual)
        {
            LcdFrame frame = Frames.Matrix();
            expected(new LcdCanvas(frame));
            var rows = new string[7];
            for (int y = 0; y < rows.Length; y++)
            {
                rows[y] = string.Empty;
                for (int x = 0; x < 40; x++)
                {
                    rows[y] += frame.GetPixel(x, y) ? "#" : ".";
                }
            }

            Assert.Contains("#", rows[3]);
            Picture.Expect(actual, rows);
        }

        // A proportional font of 1, 2 and 5, each 3 x 5 with a gap after it.
        private static LcdCanvas InFigures(LcdCanvas canvas)
        {
            canvas.Font = new LcdFont(5, "125", new byte[]
            {
                4, 0x40, 0xC0, 0x40, 0x40, 0xE0, 0,
                4, 0xE0, 0x20, 0xE0, 0x80, 0xE0, 0,
                4, 0xE0, 0x80, 0xE0, 0x20, 0xE0, 0,
            });
            return canvas;
        }
    }
}
