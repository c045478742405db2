using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    [TestClass]
    public class SteadyReadingTests
    {
        [TestMethod]
        public void ANumberStaysUntilTheValueLeavesTheDeadBand()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.DeadBand = 0.25;
            Check(88.4, 0, "  88");
            Check(88.75, 0, "  88");
            Check(87.25, 0, "  88");
            Check(88.76, 0, "  89");
            Check(88.3, 0, "  89");
            Check(88, 0, "  88");
            Check(8.87, 1, "  8.9");
            Check(8.83, 1, "  8.9");
            Check(double.NaN, 1, "----");
            Check(8.83, 1, "  8.8");
            Check(-0.1, 1, " -0.1");
            Check(-0.03, 1, " -0.1");

            void Check(double value, int decimals, string expected)
            {
                glass.Field.Show(value, decimals);
                Assert.AreEqual(expected, glass.Read());
            }
        }

        [TestMethod]
        public void AFittedReadingStandsStillAlsoWhereItsPointMoves()
        {
            var rig = new Rig(9620, backplanes: 4);
            SegmentField field = new LcdGlass(rig.Lcd).AddField("Trip", Frames.Digit(0, 7, LcdGlass.Point(1, 3)), Frames.Digit(2, 7));
            field.DeadBand = 0.3;
            rig.Lcd.Start();
            double[] readings = { 8.44, 8.46, 8.49, 9.9, 9.96, 9.99, 9.94, 9.9, 10, 10.7, 10.9 };
            string[] shown = { "8.4", "8.4", "8.5", "9.9", "9.9", "10", "10", "9.9", "10", "10", "11" };
            for (int i = 0; i < readings.Length; i++)
            {
                field.ShowFitted(readings[i]);
                rig.Lcd.Flush();
                Assert.AreEqual(shown[i], rig.Model.TextOf(field));
            }
        }

        [TestMethod]
        public void WithNoDeadBandAHalfStillRoundsAway()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.Show(88.0, 0);
            glass.Field.Show(88.5, 0);
            Assert.AreEqual("  89", glass.Read());
        }

        [TestMethod]
        public void AReadingIsHeldThroughAClearedFrameButNotThroughOtherContent()
        {
            LcdFrame frame = Frames.Segment(DriveMode.Multiplex4);
            var glass = new FourDigitGlass(frame);
            glass.Field.DeadBand = 0.25;
            glass.Field.Show(88);
            frame.Clear();
            glass.Field.Show(88.6, 0);
            Assert.AreEqual("  88", glass.Read());

            glass.Field.Show("HI");
            glass.Field.Show(88.6, 0);
            Assert.AreEqual("  89", glass.Read());

            glass.Field.Clear();
            glass.Field.Show(88.4, 0);
            Assert.AreEqual("  88", glass.Read());
        }

        [TestMethod]
        public void ABarStaysUntilTheValueLeavesTheDeadBand()
        {
            var glass = FourDigitGlass.Create();
            glass.Bar.DeadBand = 0.25;
            Check(40, "##...");
            Check(55, "##...");
            Check(56, "###..");
            Check(45, "###..");
            Check(44, "##...");
            Check(999, "#####");

            void Check(int percent, string expected)
            {
                glass.Bar.Show(percent, 0, 100);
                Assert.AreEqual(expected, glass.ReadBar());
            }
        }

        [TestMethod]
        public void ADeadBandIsBelowAHalf()
        {
            var glass = FourDigitGlass.Create();
            foreach (double band in new[] { -0.01, 0.5, double.NaN })
            {
                Fails.Naming(() => glass.Field.DeadBand = band, "DeadBand");
                Fails.Naming(() => glass.Bar.DeadBand = band, "DeadBand");
            }
        }

        [TestMethod]
        public void AScaleMayFall()
        {
            var glass = FourDigitGlass.Create();
            Check(200, ".....");
            Check(180, ".....");
            Check(146, "#....");
            Check(78, "###..");
            Check(10, "#####");
            Check(0, "#####");

            void Check(int ohms, string expected)
            {
                glass.Bar.Show(ohms, 180, 10);
                Assert.AreEqual(expected, glass.ReadBar());
            }
        }

        [TestMethod]
        public void AScaleMayBeInVolts()
        {
            var glass = FourDigitGlass.Create();
            Check(2.1, "##...");
            Check(2.5, "###..");
            Check(double.PositiveInfinity, "#####");
            Check(double.NaN, ".....");
            Check(4.5, "#####");
            Check(double.NegativeInfinity, ".....");
            Fails.Naming(() => glass.Bar.Show(1, 0.5, double.NaN), "scale");
            Fails.Naming(() => glass.Bar.Show(1, 0.5, double.PositiveInfinity), "scale");

            void Check(double volts, string expected)
            {
                glass.Bar.Show(volts, 0.5, 4.5);
                Assert.AreEqual(expected, glass.ReadBar());
            }
        }

        [TestMethod]
        public void TheLampTestKeepsABlinkingPartLitUntilItIsDrawn()
        {
            var glass = FourDigitGlass.Create();
            glass.Bell.IsBlinking = true;
            glass.Field.BlinkDigits(0, 2);
            glass.LampTest();
            glass.Blink(1);
            Assert.IsTrue(glass.ReadBell());
            Assert.AreEqual("8.8.:8.8", glass.Read());

            glass.Bell.Show();
            glass.Field.Show(1234);
            Assert.IsFalse(glass.ReadBell());
            Assert.AreEqual("  34", glass.Read());

            glass.Blink(2);
            Assert.IsTrue(glass.ReadBell());
            Assert.AreEqual("1234", glass.Read());
        }
    }
}
