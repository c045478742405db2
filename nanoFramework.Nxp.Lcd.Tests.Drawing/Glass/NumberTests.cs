using System;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    [TestClass]
    public class NumberTests
    {
        [TestMethod]
        public void AnIntegerShowsWholeOrAsOverflow()
        {
            Check(0, "   0");
            Check(1234, "1234");
            Check(5678, "5678");
            Check(90, "  90");
            Check(-7, "  -7");
            Check(-999, "-999");
            Check(10000, "----");
            Check(12345, "----");
            Check(-1000, "----");
            Check(int.MaxValue, "----");
            Check(int.MinValue, "----");

            static void Check(int value, string expected)
            {
                var glass = FourDigitGlass.Create();
                glass.Field.Show(value);
                Assert.AreEqual(expected, glass.Read());
            }
        }

        [TestMethod]
        public void RoundingCarriesAndKeepsOneMinusSign()
        {
            Assert.AreEqual("-10.0", Shown(-9.96, 1));
            Assert.AreEqual("  10", Shown(9.8999, 0));
            Assert.AreEqual("1.000", Shown(0.9996, 3));
        }

        [TestMethod]
        public void WhatRoundsToZeroHasNoMinusSign()
        {
            Assert.AreEqual("  0.0", Shown(-0.04, 1));
            Assert.AreEqual("   0", Shown(-0.49999999999999994, 0));
        }

        [TestMethod]
        public void HalvesRoundAwayFromZero()
        {
            Assert.AreEqual("   3", Shown(2.5, 0));
            Assert.AreEqual("-0.13", Shown(-0.125, 2));
        }

        [TestMethod]
        public void WhatIsNoNumberOrRoundsPastTheFieldOverflows()
        {
            Assert.AreEqual("----", Shown(double.NaN, 1));
            Assert.AreEqual("----", Shown(double.PositiveInfinity, 0));
            Assert.AreEqual("----", Shown(double.NegativeInfinity, 2));
            Assert.AreEqual("----", Shown(4294967297.0, 0));
            Assert.AreEqual("----", Shown(999.96, 1));
            Assert.AreEqual("----", Shown(-0.5, 3));
        }

        [TestMethod]
        public void FixedPointCountsInItsLastDigit()
        {
            Check(1234, 2, "12.34");
            Check(5, 2, " 0.05");
            Check(-5, 2, "-0.05");
            Check(0, 3, "0.000");
            Check(42, 0, "  42");

            static void Check(int value, int decimals, string expected)
            {
                var glass = FourDigitGlass.Create();
                glass.Field.ShowFixed(value, decimals);
                Assert.AreEqual(expected, glass.Read());
            }
        }

        [TestMethod]
        public void ANumberWhosePointTheGlassLacksIsRefusedAndNothingChanges()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.Show(42);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => glass.Field.ShowFixed(1, 4));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => glass.Field.ShowFixed(1, -1));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => glass.Field.Show(1.0, -2));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => glass.Field.Show(1.0, int.MaxValue));
            Assert.AreEqual("  42", glass.Read());

            SegmentField pointless = glass.AddField("Pointless", Frames.Digit(22, 7), Frames.Digit(24, 7));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => pointless.Show(1.5, 1));
        }

        [TestMethod]
        public void HexUsesSmallBAndD()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.ShowHex(0xABCD);
            Assert.AreEqual("AbCd", glass.Read());
            glass.Field.ShowHex(0xEF);
            Assert.AreEqual("  EF", glass.Read());
            glass.Field.ShowHex(uint.MaxValue);
            Assert.AreEqual("----", glass.Read());
        }

        [TestMethod]
        public void LeadingZerosGoAfterTheMinusSign()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.Show(7);
            glass.Field.LeadingZeros = true;
            glass.Field.Show(7);
            Assert.AreEqual("0007", glass.Read());
            glass.Field.ShowFixed(-7, 1);
            Assert.AreEqual("-00.7", glass.Read());
        }

        [TestMethod]
        public void ALeftAlignedNumberTakesItsPointAlong()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.Alignment = FieldAlignment.Left;
            glass.Field.ShowFixed(15, 1);
            Assert.AreEqual("1.5  ", glass.Read());
            glass.Field.ShowFixed(26, 1);
            Assert.AreEqual("2.6  ", glass.Read());
            glass.Field.Show(-12);
            Assert.AreEqual("-12 ", glass.Read());
        }

        [TestMethod]
        public void ATimeStaysAtItsColon()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.Alignment = FieldAlignment.Left;
            glass.Field.ShowTime(0, 5);
            Assert.AreEqual(" 0:05", glass.Read());
            glass.Field.ShowTime(0, 5, colon: false);
            Assert.AreEqual(" 005", glass.Read());
            glass.Field.ShowTime(23, 59);
            Assert.AreEqual("23:59", glass.Read());
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => glass.Field.ShowTime(1, 100));
        }

        [TestMethod]
        public void ACounterIsRightAcrossEveryChangeOfLengthAndSign()
        {
            var glass = FourDigitGlass.Create();
            foreach (int value in new[] { -101, -100, -99, -10, -9, -1, 0, 1, 9, 10, 99, 100, 999, 1000, 1999, 2000, 999, 9, -9 })
            {
                glass.Field.Show(value);
                Assert.AreEqual(value.ToString().PadLeft(4), glass.Read());
            }
        }

        private static string Shown(double value, int decimals)
        {
            var glass = FourDigitGlass.Create();
            glass.Field.Show(value, decimals);
            return glass.Read();
        }
    }
}
