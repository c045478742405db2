using System;
using nanoFramework.TestFramework;
using static nanoFramework.Nxp.Lcd.LcdGlass;

namespace nanoFramework.Nxp.Lcd.Tests
{
    [TestClass]
    public class GlassTests
    {
        [TestMethod]
        public void ADigitAndAnIconInOneByteLeaveEachOtherAlone()
        {
            var glass = FourDigitGlass.Create();
            glass.Bell.Show();
            glass.Field.Show(8888);
            glass.Field.Show(1111);
            Assert.IsTrue(glass.ReadBell());
            glass.Bell.Show(false);
            Assert.AreEqual("1111", glass.Read());
            glass.Field.Show(8888);
            Assert.IsFalse(glass.ReadBell());
        }

        [TestMethod]
        public void DrawingOverADarkPartLastsAsItDoesOverALitOne()
        {
            for (int step = 0; step < 2; step++)
            {
                LcdFrame frame = Frames.Segment(DriveMode.Multiplex4);
                var glass = new FourDigitGlass(frame);
                glass.Field.Show(1234);
                glass.Field.IsBlinking = true;
                glass.Blink(step);
                new LcdCanvas(frame, 5, 0, 4, 4).Clear();
                new LcdCanvas(frame).DrawBitmap(3, 0, 2, 4, new byte[] { 0x80, 0x80, 0x80, 0x00 });
                frame.SetPixel(1, 0, true);
                new LcdCanvas(frame).DrawPixel(1, 3, Ink.Invert);
                glass.Blink(2);
                Assert.AreEqual("  79", glass.Read());
            }
        }

        [TestMethod]
        public void ADriverInAnotherDriveModeIsRefused()
        {
            Fails.Naming(() => _ = new LcdGlass(Frames.Segment(DriveMode.Multiplex8), DriveMode.Multiplex4), "DriveMode", "1:8", "1:4");
            Assert.AreEqual(1, new LcdGlass(Frames.Segment(DriveMode.Static), DriveMode.Static).AddBar("Level", At(0, 0)).StepCount);
        }

        [TestMethod]
        public void TheSameContentComesBackAfterClear()
        {
            LcdFrame frame = Frames.Segment(DriveMode.Multiplex4);
            var glass = new FourDigitGlass(frame);
            for (int round = 0; round < 4; round++)
            {
                if (round < 2)
                {
                    glass.Field.ShowTime(12, 34);
                }
                else
                {
                    glass.Field.Show("12:34");
                }

                glass.Bar.Show(2);
                glass.Bell.Show();
                Assert.AreEqual("12:34##...", glass.Read() + glass.ReadBar());
                Assert.IsTrue(glass.ReadBell());

                frame.Clear();
                Assert.AreEqual("    .....", glass.Read() + glass.ReadBar());
            }
        }

        [TestMethod]
        public void ClearingAPartLeavesTheOthers()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.ShowTime(12, 34);
            glass.Bell.Show();
            glass.Field.Clear();
            Assert.AreEqual("    ", glass.Read());
            Assert.IsTrue(glass.ReadBell());
            glass.Field.ShowTime(12, 34);
            Assert.AreEqual("12:34", glass.Read());
        }

        [TestMethod]
        public void ShowingAgainMendsWhatOthersDrewOverAField()
        {
            LcdFrame frame = Frames.Segment(DriveMode.Multiplex4);
            var glass = new FourDigitGlass(frame);
            glass.Field.Show(1234);

            frame.SetPixel(7, 0, true);
            glass.Bell.Show();
            glass.Field.Show(1234);
            Assert.AreEqual("1234", glass.Read());

            new FourDigitGlass(frame).Field.Show(8888);
            glass.Field.Show(1235);
            Assert.AreEqual("1235", glass.Read());
        }

        [TestMethod]
        public void TheLampTestLightsTheMappedElementsOnly()
        {
            LcdFrame frame = Frames.Segment(DriveMode.Multiplex4);
            var glass = new FourDigitGlass(frame);
            glass.Field.Show(5);
            glass.Bell.IsBlinking = true;
            glass.Blink(1);

            glass.LampTest();
            Assert.AreEqual("8.8.:8.8#####", glass.Read() + glass.ReadBar());
            Assert.IsTrue(glass.ReadBell());
            Assert.IsFalse(frame.GetPixel(0, 1));

            glass.Field.Show(5);
            Assert.AreEqual("   5", glass.Read());
        }

        [TestMethod]
        public void ABlinkingFieldComesBackWithItsLatestContent()
        {
            var glass = FourDigitGlass.Create();
            glass.Bell.Show();
            glass.Field.ShowFixed(15, 1);
            glass.Field.IsBlinking = true;

            glass.Blink(1);
            glass.Field.ShowFixed(16, 1);
            Assert.AreEqual("    ", glass.Read());
            Assert.IsTrue(glass.ReadBell());

            glass.Blink(2);
            Assert.AreEqual("  1.6", glass.Read());
        }

        [TestMethod]
        public void AnIconThatStopsBlinkingWhileDarkShowsAtOnce()
        {
            var glass = FourDigitGlass.Create();
            glass.Bell.Show();
            glass.Blink(1);
            glass.Bell.IsBlinking = true;
            Assert.IsFalse(glass.ReadBell());
            glass.Bell.IsBlinking = false;
            Assert.IsTrue(glass.ReadBell());
        }

        [TestMethod]
        public void ClearAlsoErasesWhatIsDark()
        {
            LcdFrame frame = Frames.Segment(DriveMode.Multiplex4);
            var glass = new FourDigitGlass(frame);
            glass.Field.IsBlinking = true;
            glass.Field.Show(88);
            glass.Blink(1);
            frame.Clear();
            glass.Blink(2);
            Assert.AreEqual("    ", glass.Read());
        }

        [TestMethod]
        public void ABarFollowsItsLevelAndStopsAtItsEnds()
        {
            Check(false, "###..#....#####.....");
            Check(true, "..#..#........#.....");

            static void Check(bool isPointer, string expected)
            {
                var glass = FourDigitGlass.Create();
                glass.Bar.IsPointer = isPointer;
                string seen = string.Empty;
                foreach (int level in new[] { 3, 1, 99, -1 })
                {
                    glass.Bar.Show(level);
                    seen += glass.ReadBar();
                }

                Assert.AreEqual(expected, seen);
            }
        }

        [TestMethod]
        public void AScaledBarShowsTheNearestStep()
        {
            Check(false, 9, 0, 100, ".....");
            Check(false, 10, 0, 100, "#....");
            Check(false, 0, -40, 60, "##...");
            Check(false, int.MaxValue, int.MinValue, int.MaxValue, "#####");
            Check(true, -5, 0, 100, "#....");
            Check(true, 50, 0, 100, "..#..");
            Check(true, 500, 0, 100, "....#");

            static void Check(bool isPointer, int value, int minimum, int maximum, string expected)
            {
                var glass = FourDigitGlass.Create();
                glass.Bar.IsPointer = isPointer;
                glass.Bar.Show(value, minimum, maximum);
                Assert.AreEqual(expected, glass.ReadBar());
            }
        }

        [TestMethod]
        public void AnEmptyScaleIsRefused() =>
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => FourDigitGlass.Create().Bar.Show(1, 5, 5));

        [TestMethod]
        public void ABadMapIsRefusedByName()
        {
            var glass = FourDigitGlass.Create();
            Assert.Contains("Oil: S8/BP3 is used twice", Refusal(() => glass.AddIcon("Oil", At(8, 3))));
            Assert.Contains("Fuel: S30/BP0 is used twice", Refusal(() => glass.AddBar("Fuel", At(30, 0), At(30, 0))));
            Assert.Contains("Oil: S60/BP0 is outside", Refusal(() => glass.AddIcon("Oil", At(60, 0))));
            Assert.Contains("Oil: S30/BP4 is outside", Refusal(() => glass.AddIcon("Oil", At(30, 4))));
            Assert.Contains("S-1/BP0 is outside", Refusal(() => At(-1, 0)));
            Assert.Contains("Oil has no elements", Refusal(() => glass.AddIcon("Oil")));
            Assert.Contains("Trip digit 1: S20/BP1 is used twice", Refusal(() => glass.AddField("Trip", Frames.Digit(20, 7), Frames.Digit(30, 7))));
            Assert.Contains("Trip digit 2 has 6 segments", Refusal(() => glass.AddField("Trip", Frames.Digit(30, 7), Frames.Digit(32, 6))));

            // None of them kept the elements that it had claimed.
            Assert.AreEqual(2, glass.AddField("Trip", Frames.Digit(30, 7), Frames.Digit(32, 7)).DigitCount);
        }

        private static string Refusal(Action action)
        {
            try
            {
                action();
                return "accepted";
            }
            catch (ArgumentException e)
            {
                return e.Message;
            }
        }
    }
}
