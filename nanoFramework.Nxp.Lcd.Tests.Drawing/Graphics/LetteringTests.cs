using System;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    [TestClass]
    public class LetteringTests
    {
        [TestMethod]
        public void TextStartsAtAnyPixelAndAMissingGlyphIsABox() => Picture.Expect(
            canvas => canvas.DrawText(2, 1, "Hi°Ж"),
            ".........................",
            "..#...#...#.....#...#####",
            "..#...#........#.#..#...#",
            "..#...#..##.....#...#...#",
            "..#####...#.........#...#",
            "..#...#...#.........#...#",
            "..#...#...#.........#...#",
            "..#...#..###........#####");

        [TestMethod]
        public void TextIsClippedOnTheLeftAndAtTheTop() => Picture.Expect(
            canvas => canvas.DrawText(-14, -3, "xxHL"),
            "###.#....",
            "..#.#....",
            "..#.#....",
            "..#.#####");

        [TestMethod]
        public void TextIsClippedOnTheRightAndAtTheBottom()
        {
            LcdFrame frame = Frames.Matrix();
            new LcdCanvas(frame).DrawText(91, 14, "TEXT");
            Picture.Expect(
                frame,
                91,
                14,
                "#####.###",
                "..#...#..",
                "..#...#..",
                "..#...###");
        }

        [TestMethod]
        public void DoubledTextHasFourPixelsForEach() => Picture.Expect(
            canvas => canvas.DrawText(1, 0, "4+", doubled: true),
            ".##....##..............",
            ".##....##..............",
            ".##....##........##....",
            ".##....##........##....",
            ".##....##........##....",
            ".##....##........##....",
            ".##########..##########",
            ".##########..##########",
            ".......##........##....",
            ".......##........##....",
            ".......##........##....",
            ".......##........##....",
            ".......##..............",
            ".......##..............");

        [TestMethod]
        public void AUserFontShowsWhatItLacksAsBlank() => Picture.Expect(
            canvas =>
            {
                canvas.FillRectangle(0, 0, 10, 2);
                canvas.Font = new LcdFont(3, 2, "→a", new byte[] { 0b11000000, 0b01000000, 0b10000000, 0b11000000 });
                canvas.DrawText(0, 0, "a?→");
            },
            "#.....##.#",
            "##.....#.#");

        [TestMethod]
        public void LinesAreAlignedOneUnderTheOther()
        {
            Picture.Expect(
                canvas =>
                {
                    canvas.Font = new LcdFont(1, "€i", new byte[] { 4, 0b11100000, 0, 2, 0b10000000, 0 });
                    Assert.AreEqual(8, canvas.MeasureText("€\ni€i\n"));
                    canvas.DrawText(1, 0, "€i\r\ni");
                    canvas.DrawText(4, 2, "€\ni€i", TextAlignment.Center);
                    canvas.DrawText(8, 4, "i\n\n€", TextAlignment.Right);
                },
                ".###.#..",
                ".#......",
                "..###...",
                "#.###.#.",
                "......#.",
                "........",
                "....###.");
        }

        [TestMethod]
        public void AFontWithAGlyphForTheLineFeedDrawsIt() => Picture.Expect(
            canvas =>
            {
                canvas.Font = new LcdFont(3, 1, "\t\n", new byte[] { 0b10000000, 0b11000000 });
                canvas.DrawText(0, 0, "\n\t");
            },
            "##.#");

        [TestMethod]
        public void AProportionalNumberKeepsItsColumnsAndAGlyphMayHangOver() => Picture.Expect(
            canvas =>
            {
                canvas.Font = new LcdFont(1, "01.", new byte[] { 4, 0b11100000, 0, 2, 0b10000000, 0, 1, 0, 1, 0xFF, 1, 1 });
                canvas.DrawNumber(0, 0, 100, 4, 1);
                canvas.DrawNumber(0, 2, 11, 4, 1);
            },
            ".#..###..###.",
            ".......#.....",
            ".....#....#..",
            ".......#.....");

        [TestMethod]
        public void ANumberLooksLikeItsText()
        {
            Check(0, 0, "    0");
            Check(-5, 2, "-0.05");
            Check(123, 1, " 12.3");
            Check(-9999, 0, "-9999");
            Check(-10000, 0, "-----");
            Check(10000, 1, "-----");
            Check(int.MinValue, 0, "-----");

            static void Check(int value, int decimals, string text)
            {
                LcdFrame frame = Frames.Matrix();
                var canvas = new LcdCanvas(frame);
                canvas.DrawNumber(0, 0, value, 5, decimals);
                canvas.DrawText(0, 7, text);
                for (int i = 0; i < 30 * 7; i++)
                {
                    Assert.AreEqual(frame.GetPixel(i % 30, 7 + (i / 30)), frame.GetPixel(i % 30, i / 30));
                }
            }
        }

        [TestMethod]
        public void BadFontsAndNumberFormatsAreRefused()
        {
            var canvas = new LcdCanvas(Frames.Matrix());
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new LcdFont(9, 2, "ab", new byte[4]));
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new LcdFont(1, "a", new byte[] { 2, 0, 1 }));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => _ = new LcdFont(0, 2, "a", new byte[2]));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => canvas.DrawNumber(0, 0, 1, 3, 2));
            Assert.ThrowsException(typeof(ArgumentNullException), () => canvas.DrawText(0, 0, null));
        }
    }
}
