using nanoFramework.TestFramework;

namespace nanoFramework.Nxp.Lcd.Tests
{
    [TestClass]
    public class TimeTests
    {
        [TestMethod]
        public void ATimeMovesToTheColon()
        {
            Shows("88:88.88", field => field.ShowTime(7, 41), " 7:41  ");
            Shows("88:88.88", field => field.ShowTime(7, 41, colon: false), " 741  ");
            Shows("888:88.8", field => field.ShowTime(7, 41), "  7:41 ");
            Shows("88:88:88", field => field.ShowTime(7, 41), "   7:41");
        }

        [TestMethod]
        public void ATimeTakesAPointWhereItHasNoColon()
        {
            Shows("8.8.8.8", field => field.ShowTime(18, 4), "18.04");
            Shows("8.8.8.8", field => field.ShowTime(18, 4, colon: false), "1804");
            Shows("8:88.88", field => field.ShowTime(18, 4), " 18.04");
            Shows("88888", field => field.ShowTime(18, 4), " 1804");
        }

        [TestMethod]
        public void ThreePartsTakeTheSeparatorsThatTheGlassHas()
        {
            Shows("88:88.88", field => field.ShowTime(2, 7, 19), " 2:07.19");
            Shows("88:88:88", field => field.ShowTime(0, 0, 5), " 0:00:05");
            Shows("8.8.8.8.8.8", field => field.ShowTime(12, 7, 19), "12.07.19");
            Shows("8:88:888", field => field.ShowTime(2, 7, 19), "2:07:19 ");
            Shows("88:88", field => field.ShowTime(2, 7, 19), "----");
        }

        [TestMethod]
        public void LeadingZerosFillInFrontOfATimeThatHasMoved() => Shows(
            "88:88.88",
            field =>
            {
                field.LeadingZeros = true;
                field.ShowTime(7, 41);
            },
            "07:41  ");

        [TestMethod]
        public void ATimeThatDoesNotFitAtTheSeparatorsIsDashes()
        {
            Shows("88:8888", field => field.ShowTime(100, 0), "------");
            Shows("88:8888", field => field.ShowTime(100, 0, colon: false), "------");
            Shows("88:88:8888", field => field.ShowTime(100, 0, 0), "--------");
            Shows("8888:88", field => field.ShowTime(2, 7, 19), "------");
            Shows("88:8888", field => field.ShowTime(2, 7, 19), " 2:0719");
            Shows("88:88.88", field => field.ShowTime(100, 0), " 100.00");
        }

        [TestMethod]
        public void ALeftAlignedTimeHasItsLeadingZeroOnTheLeft()
        {
            Shows("88:88:88", ShowOnTheLeft, "09:05  ");
            Shows("8.8.8.8.8.8", ShowOnTheLeft, "09.05  ");
            Shows("8:888", ShowOnTheLeft, "9:05 ");

            static void ShowOnTheLeft(SegmentField field)
            {
                field.Alignment = FieldAlignment.Left;
                field.LeadingZeros = true;
                field.ShowTime(9, 5);
            }
        }

        [TestMethod]
        public void ThePartOutsideItsRangeIsNamed()
        {
            SegmentField field = FourDigitGlass.Create().Field;
            Fails.Naming(() => field.ShowTime(-1, 0, 0), "hours");
            Fails.Naming(() => field.ShowTime(0, 100, 0), "minutes");
            Fails.Naming(() => field.ShowTime(0, 0, 100), "seconds");
        }

        [TestMethod]
        public void OneDotCanBeBothThePointAndHalfOfTheColon()
        {
            var rig = new Rig(9620, backplanes: 4);
            var glass = new LcdGlass(rig.Lcd);
            GlassElement[] first = Frames.Digit(0, 7, LcdGlass.Point(9, 0), LcdGlass.Colon(9, 1), LcdGlass.Colon(9, 0));
            SegmentField field = glass.AddField("Clock", first, Frames.Digit(2, 7));
            rig.Lcd.Start();
            Check("1.2", "#", ".");
            Check("1:2", "#", "#");
            Check("12", ".", ".");

            GlassElement[] withPoint = Frames.Digit(10, 7, LcdGlass.Point(19, 0));
            Fails.Naming(() => glass.AddField("Other", withPoint, Frames.Digit(12, 7, LcdGlass.Colon(19, 0))), "S19/BP0 is used twice");

            void Check(string text, params string[] dots)
            {
                field.Show(text);
                rig.Lcd.Flush();
                CollectionAssert.AreEqual(dots, rig.Model.RowsOf(9, 0, 1, 2), text);
                Assert.AreEqual(text, rig.Model.TextOf(field));
            }
        }

        // The glass is given as it looks with everything lit.
        private static void Shows(string glass, Drawing draw, string expected)
        {
            var rig = new Rig(9620, backplanes: 4);
            var digits = new GlassElement[glass.Split('8').Length - 1][];
            int digit = -1;
            foreach (char character in glass.ToCharArray())
            {
                digit += character == '8' ? 1 : 0;
                int segment = 2 * digit;
                digits[digit] = character switch
                {
                    '.' => Frames.Digit(segment, 7, LcdGlass.Point(segment + 1, 3)),
                    ':' => Frames.Digit(segment, 7, LcdGlass.Colon(segment + 1, 3)),
                    _ => Frames.Digit(segment, 7),
                };
            }

            SegmentField field = new LcdGlass(rig.Lcd).AddField("Clock", digits);
            draw(field);
            rig.Lcd.Start();
            Assert.AreEqual(expected, rig.Model.TextOf(field), glass);
        }

        private delegate void Drawing(SegmentField field);
    }
}
