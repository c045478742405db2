using System;
using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    [TestClass]
    public class TextTests
    {
        [TestMethod]
        public void AReplacementOfYourOwnStandsForEveryCharacterWithNoGlyph()
        {
            var glass = FourDigitGlass.Create();
            glass.DefineGlyph('+', Segments.G);
            glass.DefineGlyph('\uFFFD', Segments.D);
            glass.Field.Show("#é+");
            Assert.AreEqual("[D][D]- ", glass.Read());
            Assert.IsFalse(glass.Field.CanShow("#"));
            Assert.IsTrue(glass.Field.CanShow("+"));
        }

        [TestMethod]
        public void ACharacterShowsItselfAndNotItsCode()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.Show('P');
            Assert.AreEqual("P   ", glass.Read());
            glass.Field.Show(80);
            Assert.AreEqual("  80", glass.Read());
            glass.Field.Alignment = FieldAlignment.Right;
            glass.Field.Show('5');
            Assert.AreEqual("   5", glass.Read());
        }

        [TestMethod]
        public void MarksJoinTheCharacterBeforeThemWhereTheGlassHasThem()
        {
            Check("0..9", "0. .9 ");
            Check(" 1 2", " 1 2");
            Check(".5", " .5  ");
            Check("1,5", "1.5  ");
            Check("12.:34", "12.:34");
            Check("HELP 42", "HELP");
            Check("1:234.", "1234");
            Check("9:05", " 9:05");
            Check("", "    ");

            static void Check(string text, string expected)
            {
                var glass = FourDigitGlass.Create();
                glass.LampTest();
                glass.Field.Show(text);
                Assert.AreEqual(expected, glass.Read());
            }
        }

        [TestMethod]
        public void TheColonGoesWithItsText()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.Show("12:34");
            Assert.AreEqual("12:34", glass.Read());
            glass.Field.Show("1234");
            Assert.AreEqual("1234", glass.Read());
        }

        [TestMethod]
        public void RightAlignmentCountsDigitsNotCharacters()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.Alignment = FieldAlignment.Right;
            glass.Field.Show("1:23");
            Assert.AreEqual(" 1:23", glass.Read());
        }

        [TestMethod]
        public void TheDegreeSignIsOneCharacter()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.Show("21°C");
            Assert.AreEqual("21°C", glass.Read());
        }

        [TestMethod]
        public void ACharacterWithNoGlyphShowsAsThreeBars()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.Show("#€\n1");
            Assert.AreEqual("[ADG][ADG][ADG]1", glass.Read());
        }

        [TestMethod]
        public void GlyphsCanBeAddedAndReplaced()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.Show("7Гé€");
            glass.DefineGlyph('7', Segments.A | Segments.B | Segments.C | Segments.F);
            glass.DefineGlyph('Г', Segments.A);
            glass.DefineGlyph('Г', Segments.A | Segments.E | Segments.F | Segments.K);
            glass.DefineGlyph('\uFFFD', Segments.D);
            glass.Field.Show("7Гé€");
            Assert.AreEqual("[ABCF][AEF][D][D]", glass.Read());
            glass.Field.Show(7);
            Assert.AreEqual("   [ABCF]", glass.Read());
            Assert.ThrowsException(typeof(ArgumentException), () => glass.DefineGlyph('.', Segments.D));
        }

        [TestMethod]
        public void LongTextScrollsOutAndComesInAgain()
        {
            var glass = FourDigitGlass.Create();
            string[] steps = { "12.34", "2.345", "345 ", "45  ", "5   ", "    ", "   1", "  12", " 12.3" };
            for (int step = -2; step < 11; step++)
            {
                glass.Field.Scroll("12.345", step);
                Assert.AreEqual(steps[(step + 9) % 9], glass.Read());
            }
        }

        [TestMethod]
        public void TextThatFitsDoesNotScroll()
        {
            var glass = FourDigitGlass.Create();
            glass.Field.Scroll("HELP", 3);
            Assert.AreEqual("HELP", glass.Read());
        }

        [TestMethod]
        public void NullTextIsRefused() =>
            Assert.ThrowsException(typeof(ArgumentNullException), () => FourDigitGlass.Create().Field.Show(null));

        // The elements are in the documented order, four to a column.
        [TestMethod]
        public void StarburstDigitsUseTheirInnerStrokes()
        {
            Check(14, "K", "....###...##..");
            Check(14, "W", ".##.##.....#.#");
            Check(14, "t", "#........#..#.");
            Check(16, "Z", "##..##......#..#");
            Check(16, "[", ".#...#.....#..#.");

            static void Check(int segments, string text, string expected)
            {
                LcdFrame frame = Frames.Segment(DriveMode.Multiplex4);
                new LcdGlass(frame).AddField("Letter", Frames.Digit(1, segments)).Show(text);
                string lit = string.Empty;
                for (int i = 0; i < segments; i++)
                {
                    lit += frame.GetPixel(1 + (i / 4), i % 4) ? "#" : ".";
                }

                Assert.AreEqual(expected, lit);
            }
        }
    }
}
