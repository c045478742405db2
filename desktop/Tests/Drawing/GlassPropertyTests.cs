using System.Globalization;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Drawing;

public class GlassPropertyTests
{
    [Fact]
    public void AnyCallsOnAnyWiringMatchThePerPixelReference() => Seeded.Check(2000, random =>
    {
        var panel = new RandomPanel(random);
        for (int step = 0; step < 150; step++)
        {
            panel.Step();
        }
    });

    /// <summary>A field, a bar and an icon on random elements of a random display, beside what each should show.</summary>
    private sealed class RandomPanel
    {
        // The last two have no glyph.
        private const string Alphabet = "0123456789ABCDEF---x°é\uFFFD  ..,::€\t";

        // Keeps a reading off the halves and the band's edges, where a double and a decimal may fall differently.
        private const decimal Nudge = 0.000000013m;

        private readonly Random _random;
        private readonly TwinDisplays _twins;
        private readonly Queue<(int, int)> _free;
        private readonly LcdGlass _glass;
        private readonly SegmentField _field;
        private readonly BarGraph _bar;
        private readonly Icon _icon;
        private readonly ReferenceField _reference;
        private readonly Dictionary<char, Segments> _font = [];
        private readonly Dictionary<GlassPart, (int, int)[]> _elements = [];

        // What each element of a part holds, whether or not a blink hides it.
        private readonly Dictionary<(int, int), bool> _content = [];
        private readonly List<ReferenceField.Digit> _digits = [];
        private readonly HashSet<GlassPart> _inLampTest = [];
        private HashSet<(int, int)> _blinking = [];
        private int? _level;
        private bool _dark;
        private int _value;
        private int _decimals;
        private string _text = "";

        public RandomPanel(Random random)
        {
            _random = random;
            _twins = new TwinDisplays(random);
            int backplanes = _twins.Actual.BackplaneCount;
            (int, int)[] all = [.. Enumerable.Range(0, _twins.Actual.SegmentCount * backplanes).Select(i => Math.DivRem(i, backplanes))];

            // From elements in order, as on most real panels, to no order at all.
            int stretch = random.Pick(1, 8, 40, all.Length);
            (int, int)[][] stretches = [.. all.Chunk(stretch)];
            Array.ForEach(stretches, elements => random.Shuffle(elements));
            _free = new(stretches.SelectMany(elements => elements).Skip(random.Next(Math.Max(1, all.Length - 200))));

            _glass = new LcdGlass(_twins.Actual);
            "0123456789ABCDEF-x°é\uFFFD".ToList().ForEach(Define);
            (int, int)[] steps = Take(random.Next(1, 8));
            (int, int)[] symbol = Take(random.Next(1, 3));
            _elements[_bar = _glass.AddBar("Bar", [.. Named(steps, LcdGlass.At)])] = steps;
            _elements[_icon = _glass.AddIcon("Icon", [.. Named(symbol, LcdGlass.At)])] = symbol;

            (int, int)[] signs = Take(random.Pick(0, 0, 1, 2));
            int flawedInTen = random.Pick(0, 0, 2, 5);
            for (int wanted = random.Next(1, 14); _digits.Count < wanted && _free.Count >= 19;)
            {
                Segments[] kind = random.Pick(ReferenceField.Kinds);
                (int, int)?[] strokes = [.. Take(kind.Length).Cast<(int, int)?>()];
                for (int flaws = random.Next(10) < flawedInTen ? random.Pick(1, 1, 2, 5) : 0; flaws > 0; flaws--)
                {
                    strokes[random.Next(strokes.Length)] = random.Pick(null, random.Pick(strokes));
                }

                (int, int)[] points = Take(random.Pick(0, 1, 1));
                (int, int)[] sharedDot = random.Next(4) == 0 ? points : [];
                _digits.Insert(0, new(kind, strokes, points, [.. Take(random.Pick(0, 0, 1, 2)), .. sharedDot]));
            }

            _field = _glass.AddField("Field", [.. _digits.Select((d, i) => LcdGlass.Digit(
            [
                .. d.Elements.Select(element => element is var (segment, backplane) ? LcdGlass.At(segment, backplane) : LcdGlass.NoStroke),
                .. Named(d.Points, LcdGlass.Point),
                .. Named(d.Colons, LcdGlass.Colon),
                .. Named(i == 0 ? signs : [], LcdGlass.SignAt),
            ]))]);
            _elements[_field] = [.. signs, .. _digits.SelectMany(d => d.Wires.Select(wire => wire.Element).Concat(d.Points).Concat(d.Colons))];
            _reference = new ReferenceField([.. _digits], _font, signs, (element, on) => Draw(_field, element, on));
        }

        public void Step()
        {
            Func<string> act = _random.Pick(
                Count, Count, Count, Count, OtherNumber, Waver, Time, Text, Text, Character, BarAndIcon, Scale, Piece, Setting, Interference);
            string action = act();
            foreach ((GlassPart part, (int, int)[] elements) in _elements)
            {
                foreach ((int segment, int backplane) in elements)
                {
                    _twins.Expected.SetPixel(segment, backplane, _content.GetValueOrDefault((segment, backplane)) && !IsHidden(part, (segment, backplane)));
                }
            }

            _twins.AssertAlike(action);
        }

        private static IEnumerable<GlassElement> Named((int, int)[] elements, Func<int, int, GlassElement> name) =>
            elements.Select(element => name(element.Item1, element.Item2));

        private (int, int)[] Take(int count) => [.. Enumerable.Range(0, count).Select(_ => _free.Dequeue())];

        private bool IsHidden(GlassPart part, (int, int) element) =>
            _dark && !_inLampTest.Contains(part) && (part.IsBlinking || _blinking.Contains(element));

        private void Define(char character) => _glass.DefineGlyph(character, _font[character] = (Segments)_random.Next(0x10000));

        private void Fill(GlassPart part, Func<int, bool> on) =>
            _elements[part].Index().ToList().ForEach(element => Draw(part, element.Item, on(element.Index)));

        private void FillEvenly(GlassPart part, bool on)
        {
            Fill(part, _ => on);
            if (part == _bar)
            {
                _level = null;
            }
            else if (part == _field)
            {
                _reference.LastNumber = null;
            }
        }

        private void Draw(GlassPart part, (int, int) element, bool on)
        {
            _content[element] = on;
            _inLampTest.Remove(part);
        }

        private void ExpectLevel(int level)
        {
            _level = level;
            Fill(_bar, step => _bar.IsPointer ? step == level - 1 : step < level);
        }

        // Mostly small steps near a change of length or sign, where only part of the field is redrawn.
        private string Count()
        {
            int power = _random.Pick(1, -1) * (int)Math.Pow(10, _random.Next(Math.Min(_field.DigitCount + 1, 10)));
            _value = _random.Next(3) > 0 ? _value + _random.Pick(0, 1, -1, 1, -1, 10, -111) : _random.Pick(0, power, power, power - 1, _random.Next() % power, int.MinValue, int.MaxValue);
            _decimals = _random.Next(8) > 0 ? _decimals : _random.Pick(0, 0, 1, 2, 5);
            if (_reference.HasPoint(_decimals))
            {
                _field.ShowFixed(_value, _decimals);
                _reference.Number(_value / (decimal)Math.Pow(10, _decimals), _decimals);
            }
            else
            {
                Assert.Throws<ArgumentOutOfRangeException>(() => _field.ShowFixed(_value, _decimals));
            }

            return $"{_value} with {_decimals} decimals";
        }

        private string OtherNumber()
        {
            long number = _random.NextInt64(1L << _random.Next(1, 44));
            switch (_random.Next(3))
            {
                case 0 when _reference.HasPoint(_decimals) && _decimals < 5:
                    // Sixteenths are exact in both double and decimal, halves to round included.
                    number *= _random.Pick(1, -1);
                    _field.Show(number / 16.0, _decimals);
                    _reference.Reading(number / 16m, _decimals, (decimal)_field.DeadBand);
                    return $"{number} / 16 with {_decimals} decimals";
                case 2:
                    // Small, so that a double holds it exactly with any number of decimals.
                    number = _random.Pick(1, -1) * (number % 99_999);
                    _field.ShowFitted(number / 16.0);
                    _reference.Fitted(number / 16m, (decimal)_field.DeadBand);
                    return $"{number} / 16 fitted";
                default:
                    _field.ShowHex((uint)number);
                    _reference.Figures(((uint)number).ToString("X", CultureInfo.InvariantCulture));
                    return $"hex {(uint)number}";
            }
        }

        // A reading within a digit or so of the last number. Sixteenths of a whole number meet the band's edge exactly.
        private string Waver()
        {
            (decimal last, int decimals) = _reference.LastNumber ?? (0, 0);
            if (Math.Abs(last) > 9999 || decimals > 2)
            {
                (last, decimals) = (0, 0);
            }

            decimal offset = _random.Next(-20, 21) / 16m;
            decimal value = last + (decimals == 0 ? offset : (offset + 0.01m) / (decimal)Math.Pow(10, decimals));
            if (_random.Next(3) == 0 && _field.DigitCount <= 6)
            {
                _field.ShowFitted((double)(value + Nudge));
                _reference.Fitted(value + Nudge, (decimal)_field.DeadBand);
                return $"the reading {value + Nudge} fitted";
            }

            _field.Show((double)value, decimals);
            _reference.Reading(value, decimals, (decimal)_field.DeadBand);
            return $"the reading {value} with {decimals} decimals";
        }

        private string Time()
        {
            int[] parts = [_random.Pick(0, 7, _random.Next(24), 120), _random.Pick(41, _random.Next(60)), _random.Pick(0, 19)];
            if (_random.Next(3) == 0)
            {
                _field.ShowTime(parts[0], parts[1], parts[2]);
                _reference.Time(separators: true, parts);
                return $"time {string.Join(':', parts)}";
            }

            bool colon = _random.Next(4) > 0;
            _field.ShowTime(parts[0], parts[1], colon);
            _reference.Time(colon, parts[..2]);
            return $"time {parts[0]}:{parts[1]}";
        }

        // A rising or a falling scale, 64 long.
        private string Scale()
        {
            (int minimum, int direction, int way) = (_random.Next(-99, 99), _random.Pick(1, -1), _random.Next(-5, 70));
            _bar.Show(minimum + (direction * way), minimum, minimum + (direction * 64));
            int lowest = _bar.IsPointer ? 1 : 0;
            double steps = lowest + (Math.Clamp(way, 0, 64) * (_bar.StepCount - lowest) / 64.0);
            bool stays = _bar.DeadBand > 0 && _level is int shown && Math.Abs(steps - shown) <= 0.5 + _bar.DeadBand;
            ExpectLevel(stays ? _level.Value : (int)Math.Round(steps, MidpointRounding.AwayFromZero));
            return $"{way} of 64 in direction {direction}";
        }

        private string Text()
        {
            _text = _random.Next(3) > 0 ? _text : _random.GetString(Alphabet, _random.Next(2 * _field.DigitCount + 3));
            int step = _random.Pick(0, 1, _random.Next(60));
            _field.Scroll(_text, step);
            _reference.Scroll(_text, step);
            string other = _random.GetString(Alphabet, _random.Next(_field.DigitCount + 2));
            Assert.True(_reference.CanShow(other) == _field.CanShow(other), $"CanShow('{other}')");
            return $"'{_text}' at step {step}";
        }

        private string Character()
        {
            char character = Alphabet[_random.Next(Alphabet.Length)];
            _field.Show(character);
            _reference.Scroll(character.ToString(), 0);
            return $"the character '{character}'";
        }

        private string BarAndIcon()
        {
            int level = _random.Next(-1, _bar.StepCount + 2);
            _bar.Show(level);
            ExpectLevel(Math.Clamp(level, 0, _bar.StepCount));
            _icon.Show(level > 1);
            Fill(_icon, _ => level > 1);
            return $"level {level}";
        }

        private string Piece()
        {
            (int digit, int step, int count) = (_random.Next(_digits.Count), _random.Next(_bar.StepCount), _random.Next(-9, 9));
            switch (_random.Next(4))
            {
                case 0:
                    var strokes = (Segments)_random.Next(0x10000);
                    _field.SetSegments(digit, strokes);
                    _reference.SetSegments(digit, strokes);
                    return $"raw strokes on digit {digit}";
                case 1:
                    count = _random.Next(_digits.Count - digit + 1);
                    _field.BlinkDigits(digit, count);
                    _blinking = [.. _digits.GetRange(digit, count).SelectMany(d => d.Wires.Select(wire => wire.Element))];
                    return $"blinking {count} digits from {digit}";
                case 2:
                    _bar.SetStep(step, count > 0);
                    Draw(_bar, _elements[_bar][step], count > 0);
                    _level = null;
                    return $"step {step}";
                default:
                    _bar.ShowRange(step, count);
                    _level = null;
                    Fill(_bar, each => each >= Math.Min(step, step + count) && each < Math.Max(step, step + count));
                    return $"{count} steps from {step}";
            }
        }

        private string Setting()
        {
            int choice = _random.Next(8);
            Action[] settings =
            [
                () => _field.Alignment = _reference.Alignment = (FieldAlignment)_random.Next(3),
                () => _field.LeadingZeros = _reference.LeadingZeros = _random.Next(3) == 0,
                () => _bar.IsPointer ^= true,
                () => _field.DeadBand = _bar.DeadBand = _random.Pick(0, 0.125, 0.4375),
                () => _random.Pick([.. _elements.Keys]).IsBlinking ^= true,
                () => Define(_random.Pick([.. _font.Keys])),
                () => _glass.Blink((_dark = !_dark) ? 3 : 8),
                () => _glass.Blink((_dark = !_dark) ? -1 : 0),
            ];
            settings[choice]();
            return $"setting {choice}";
        }

        private string Interference()
        {
            GlassPart part = _random.Pick([.. _elements.Keys]);
            (int segment, int backplane) = _random.Pick(_elements[part]);
            switch (_random.Next(5))
            {
                case 0:
                    _twins.Actual.Clear();
                    _content.Clear();
                    return "clearing the frame";
                case 1:
                    _glass.LampTest();
                    _dark = false;
                    _elements.Keys.ToList().ForEach(each => FillEvenly(each, on: true));
                    _inLampTest.UnionWith(_elements.Keys);
                    return "the lamp test";
                case 2:
                    // What is switched on over a dark part shows at once, which the reference has no words for.
                    bool on = !IsHidden(part, (segment, backplane)) && !_twins.Actual.GetPixel(segment, backplane);
                    _content[(segment, backplane)] = on;
                    _twins.Actual.SetPixel(segment, backplane, on);
                    return "SetPixel";
                case 3 when IsHidden(part, (segment, backplane)):
                    _content[(segment, backplane)] = false;
                    new LcdCanvas(_twins.Actual, segment, backplane, 1, 1).Clear();
                    return "a window";
                case 3:
                    _content[(segment, backplane)] = !_twins.Actual.GetPixel(segment, backplane);
                    new LcdCanvas(_twins.Actual).FillRectangle(segment, backplane, 1, 1, Ink.Invert);
                    return "a canvas";
                default:
                    part.Clear();
                    FillEvenly(part, on: false);
                    return "clearing a part";
            }
        }
    }
}
