using System;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    [TestClass]
    public class ShapeTests
    {
        [TestMethod]
        public void PixelsTakeEachInk() => Picture.Expect(
            canvas =>
            {
                canvas.FillRectangle(0, 0, 3, 1);
                canvas.DrawPixel(0, 0, Ink.Off);
                canvas.DrawPixel(2, 0, Ink.Invert);
                canvas.DrawPixel(3, 0, Ink.Invert);
                canvas.DrawPixel(5, 1);
                canvas.DrawPixel(-1, 0);
                canvas.DrawPixel(0, 18);
            },
            ".#.#..",
            ".....#");

        [TestMethod]
        public void LinesIncludeBothEnds() => Picture.Expect(
            canvas =>
            {
                canvas.DrawLine(6, 2, 0, 0);
                canvas.DrawLine(9, 0, 8, 3);
                canvas.DrawLine(6, 4, 2, 4);
                canvas.DrawLine(0, 4, 0, 2);
            },
            "##.......#",
            "..###....#",
            "#....##.#.",
            "#.......#.",
            "#.#####...");

        [TestMethod]
        public void ALineWithFarOffEndsIsClipped()
        {
            LcdFrame frame = Frames.Matrix();
            new LcdCanvas(frame, 0, 0, 3, 3).DrawLine(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue);
            Picture.Expect(frame, 0, 0, "#..", ".#.", "..#");
        }

        [TestMethod]
        public void AnInvertedOutlineKeepsItsCorners() => Picture.Expect(
            canvas => canvas.DrawRectangle(3, 1, 9, 4, Ink.Invert),
            "............",
            "...#########",
            "...#.......#",
            "...#.......#",
            "...#########");

        [TestMethod]
        public void RectanglesFillEraseAndInvert() => Picture.Expect(
            canvas =>
            {
                canvas.FillRectangle(-5, -5, 17, 8);
                canvas.FillRectangle(1, 1, 2, 1, Ink.Off);
                canvas.FillRectangle(9, 2, 5, 2, Ink.Invert);
                canvas.FillRectangle(20, 0, -3, 2);
                canvas.FillRectangle(int.MaxValue, 0, int.MaxValue, 2);
            },
            "############..",
            "#..#########..",
            "#########...##",
            ".........#####");

        [TestMethod]
        public void ABitmapReplacesWhatWasUnderIt() => Picture.Expect(
            canvas =>
            {
                canvas.FillRectangle(0, 0, 15, 4);
                canvas.DrawBitmap(3, 1, 10, 2, new byte[] { 0b10000001, 0b01111111, 0b01100000, 0b10000000 });
            },
            "###############",
            "####......#.###",
            "###.##.....#.##",
            "###############");

        [TestMethod]
        public void AWindowHasItsOwnOriginAndEdges()
        {
            LcdFrame frame = Frames.Segment(DriveMode.Multiplex6);
            new LcdCanvas(frame).FillRectangle(0, 1, 7, 5);
            var window = new LcdCanvas(frame, 1, 2, 5, 3);
            window.Clear();
            window.DrawBitmap(-1, -1, 8, 3, new byte[] { 0xFF, 0b01000000, 0b00010100 });
            Picture.Expect(
                frame,
                0,
                1,
                "#######",
                "##....#",
                "#..#.##",
                "#.....#",
                "#######");
        }

        [TestMethod]
        public void AFieldIsRedrawnAfterACanvasHasCrossedIt()
        {
            LcdFrame frame = Frames.Segment(DriveMode.Multiplex4);
            var glass = new FourDigitGlass(frame);
            glass.Field.Show(1234);
            new LcdCanvas(frame).FillRectangle(0, 0, 9, 4, Ink.Invert);
            glass.Field.Show(1234);
            Assert.AreEqual("1234", glass.Read());
        }

        [TestMethod]
        public void AShortBitmapOrAWindowOutsideTheFrameIsRefused()
        {
            LcdFrame frame = Frames.Matrix();
            Assert.ThrowsException(typeof(ArgumentException), () => new LcdCanvas(frame).DrawBitmap(0, 0, 9, 2, new byte[3]));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => _ = new LcdCanvas(frame, 90, 0, 11, 1));
            Assert.ThrowsException(typeof(ArgumentNullException), () => _ = new LcdCanvas(null));
        }
    }
}
