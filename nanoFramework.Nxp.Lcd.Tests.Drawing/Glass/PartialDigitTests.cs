using nanoFramework.TestFramework;
using static nanoFramework.Nxp.Lcd.LcdGlass;

namespace nanoFramework.Nxp.Lcd.Tests
{
    /// <summary>Half digits, tied strokes, signs, and drawing on a piece of a part.</summary>
    [TestClass]
    public class PartialDigitTests
    {
        [TestMethod]
        public void ThreeAndAHalfDigitsEndAt1999()
        {
            FourDigitGlass glass = Meter(SignAt(21, 0));
            int[] values = { 1998, 1999, 2000, 7, -1999, -2000, -7 };
            string[] shown = { "1998", "1999", " ---", "   7", "-1999", " ---", "-   7" };
            for (int i = 0; i < values.Length; i++)
            {
                glass.Field.Show(values[i]);
                Assert.AreEqual(shown[i], glass.Read());
            }
        }

        [TestMethod]
        public void AHalfDigitIsNeitherAZeroNorAMinus()
        {
            FourDigitGlass glass = Meter(Colon(22, 0));
            glass.Field.Show(-199);
            Assert.AreEqual(" ---", glass.Read());
            glass.Field.LeadingZeros = true;
            glass.Field.Show(5);
            Assert.AreEqual(" 005", glass.Read());
            glass.Field.Show(-5);
            Assert.AreEqual(" -05", glass.Read());
        }

        [TestMethod]
        public void ShowFittedTakesAsManyDecimalsAsFit()
        {
            FourDigitGlass glass = Meter(SignAt(21, 0));
            double[] values = { 1.999, 1.9996, -12.5, 0.5, 1234.5, 1999.5, double.NaN };
            string[] shown = { "1.999", " 2.00", "-12.50", " 0.50", "1235", " ---", " ---" };
            for (int i = 0; i < values.Length; i++)
            {
                glass.Field.ShowFitted(values[i]);
                Assert.AreEqual(shown[i], glass.Read());
            }
        }

        [TestMethod]
        public void TextUsesTheSignAndStepsOverTheHalfDigit()
        {
            FourDigitGlass glass = Meter(SignAt(21, 0));
            glass.Field.Show("-1.234");
            Assert.AreEqual("-1.234", glass.Read());
            glass.Field.Show("2.5");
            Assert.AreEqual(" 2.5 ", glass.Read());
            Assert.IsTrue(glass.Field.CanShow("-19:99"));
            Assert.IsFalse(glass.Field.CanShow("2000") || glass.Field.CanShow("1:999") || glass.Field.CanShow("10000") || glass.Field.CanShow("5%"));
            Assert.AreEqual(" 2.5 ", glass.Read());
        }

        // As on the tens of minutes of a Casio F-91W.
        [TestMethod]
        public void TiedTopAndBottomFormEveryFigureButSeven()
        {
            var glass = FourDigitGlass.StartingWith(At(7, 0), At(7, 1), At(7, 2), At(7, 0), At(8, 0), At(8, 1), At(8, 2));
            for (int value = 1000; value < 10_000; value += 1000)
            {
                glass.Field.Show(value);
                Assert.AreEqual(value == 7000 ? "----" : value.ToString(), glass.Read());
            }

            glass.Field.SetSegments(0, Segments.A);
            Assert.AreEqual("[AD]000", glass.Read());
        }

        [TestMethod]
        public void ADigitThatCannotFormADashStaysBlank()
        {
            // G is tied to A, C, D and F, so a dash would light a 5.
            GlassElement tied = At(7, 0);
            var glass = FourDigitGlass.StartingWith(tied, At(7, 1), tied, tied, At(8, 0), tied, tied);
            glass.Field.Show(10_000);
            Assert.AreEqual(" ---", glass.Read());
            glass.Field.Show("--1-");
            Assert.AreEqual(" -1-", glass.Read());
            Assert.IsFalse(glass.Field.CanShow("--1-"));
        }

        [TestMethod]
        public void TheSignScrollsOutWithItsNumberAndComesBackWithIt()
        {
            FourDigitGlass glass = FourDigitGlass.StartingWith(Frames.Digit(7, 7, SignAt(21, 0)));
            int[] steps = { 0, 1, 4, 7, 8, 10, 11 };
            string[] shown = { "-12 H", "2 HE", "ELP ", "    ", "-   1", "- 12 ", "-12 H" };
            for (int i = 0; i < steps.Length; i++)
            {
                glass.Field.Scroll("-12 HELP", steps[i]);
                Assert.AreEqual(shown[i], glass.Read());
            }
        }

        [TestMethod]
        public void OnlyTheChosenDigitsBlink()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.ShowTime(12, 34);
            glass.Field.BlinkDigits(0, 2);
            glass.Blink(1);
            glass.Field.ShowTime(13, 35);
            Assert.AreEqual("  :35", glass.Read());
            glass.Field.BlinkDigits(2, 2);
            Assert.AreEqual("13:  ", glass.Read());
            glass.Field.BlinkDigits(0, 0);
            Assert.AreEqual("13:35", glass.Read());
        }

        [TestMethod]
        public void ABarShowsRangesAndSingleSteps()
        {
            var glass = FourDigitGlass.Create();
            glass.Bar.ShowRange(2, 2);
            Assert.AreEqual("..##.", glass.ReadBar());
            glass.Bar.ShowRange(2, -9);
            glass.Bar.SetStep(4, true);
            Assert.AreEqual("##..#", glass.ReadBar());
            glass.Bar.Show(1);
            Assert.AreEqual("#....", glass.ReadBar());
        }

        [TestMethod]
        public void WhatMakesNoSenseIsRefused()
        {
            var glass = FourDigitGlass.Create();
            Fails.Naming(() => glass.Field.BlinkDigits(3, 2), "count");
            Fails.Naming(() => glass.Field.BlinkDigits(-1, 1), "first");
            Fails.Naming(() => glass.Field.SetSegments(4, Segments.A), "digit");
            Fails.Naming(() => glass.Bar.SetStep(5, true), "step");
            Fails.Naming(() => glass.AddIcon("Oil", NoStroke), "Oil", "NoStroke");
            Fails.Naming(() => glass.AddField("Trip", Frames.Digit(30, 7), Digit(SignAt(40, 0))), "Trip digit 2", "sign");
            Fails.Naming(() => glass.AddField("Trip", Digit(NoStroke, NoStroke, NoStroke, NoStroke, NoStroke, NoStroke, NoStroke)), "no strokes");
        }

        private static FourDigitGlass Meter(GlassElement extra) =>
            FourDigitGlass.StartingWith(NoStroke, At(7, 1), At(7, 1), NoStroke, NoStroke, NoStroke, NoStroke, Point(8, 3), extra);
    }
}
