using System;
using Kind = nanoFramework.Nxp.Lcd.FieldRecord.Kind;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// A row of 7-, 14- or 16-segment digits with their points, colons and sign. Each <c>Show</c> replaces the whole
    /// content. A number that is too long, or that a digit can't form exactly, shows as dashes.
    /// Made by <see cref="LcdGlass.AddField"/>.
    /// </summary>
    public sealed partial class SegmentField : GlassPart
    {
        // Where in Stores each digit, the marks and the sign begin, as FieldWiring describes.
        internal readonly ushort[] Starts;
        internal readonly int SignStart;

        private const int MostHours = 9999;

        // A Show has a layout fill the cells, paints the cells into the frame, and notes what it painted.
        private readonly FieldCells _field;
        private readonly NumberLayout _number;
        private readonly TimeLayout _time;
        private readonly TextLayout _text;
        private readonly FieldRecord _shown = new();
        private double _deadBand;

        internal SegmentField(LcdGlass glass, FieldWiring wiring)
            : base(glass, wiring.ToStores())
        {
            Starts = wiring.Starts;
            SignStart = wiring.SignStart;
            _field = new FieldCells(wiring.Digits, hasSign: SignStart < Stores.Length);
            _number = new NumberLayout(_field);
            _time = new TimeLayout(_field);
            _text = new TextLayout(_field, glass.Glyphs);
        }

        /// <summary>Gets the number of digits.</summary>
        public int DigitCount => _field.Cells.Length;

        /// <summary>Gets or sets where short content goes, from the next <c>Show</c> on.</summary>
        public FieldAlignment Alignment
        {
            get => _field.Alignment;
            set
            {
                _field.Alignment = value;
                Forget();
            }
        }

        /// <summary>
        /// Gets or sets whether zeros fill the field in front of a number, from the next <c>Show</c> on. A half digit stays
        /// blank.
        /// </summary>
        public bool LeadingZeros
        {
            get => _field.LeadingZeros;
            set
            {
                _field.LeadingZeros = value;
                Forget();
            }
        }

        /// <summary>
        /// Gets or sets how much a reading may waver, in units of the last digit: <see cref="Show(double, int)"/> and
        /// <see cref="ShowFitted"/> keep the number shown until the value is more than 0.5 plus this away from it.
        /// With 0, the default, they simply round.
        /// </summary>
        /// <exception cref="ArgumentOutOfRangeException">The value is not from 0 to below 0.5.</exception>
        public double DeadBand
        {
            get => _deadBand;
            set
            {
                Hysteresis.Check(value);
                _deadBand = value;
            }
        }

        /// <summary>Gets the digits, from the right.</summary>
        internal FieldDigit[] Digits => _field.Digits;

        /// <summary>Shows an integer, or dashes if it does not fit.</summary>
        /// <param name="value">The number.</param>
        public void Show(int value) => ShowFixed(value, 0);

        /// <summary>Shows a number, rounded with halves away from zero, or dashes if it does not fit or is NaN.</summary>
        /// <param name="value">The number itself: 1234 with two decimals is 1234.00. For 12.34, use <see cref="ShowFixed"/>.</param>
        /// <param name="decimals">How many digits follow the point.</param>
        /// <exception cref="ArgumentOutOfRangeException">The glass has no point in front of so many digits.</exception>
        public void Show(double value, int decimals)
        {
            RequirePoint(decimals);
            double reading = NumberLayout.Scale(value, decimals);
            bool canHold = _deadBand > 0 && _shown.WasNumberLast && _shown.Decimals == decimals;
            bool holds = canHold && Hysteresis.Holds(_shown.Value, reading, _deadBand);
            ShowRounded(holds ? _shown.Value : NumberLayout.Round(reading), decimals);
        }

        /// <summary>Shows a number with as many decimals as fit, at a point that the glass has; or dashes if none does.</summary>
        /// <param name="value">The number.</param>
        public void ShowFitted(double value)
        {
            int decimals = MostDecimalsFor(value);
            if (_deadBand > 0 && _shown.WasNumberLast)
            {
                // Where the point moves, as from 9.9 to 10, the band goes by the finer last digit, so that 9.9 shows itself.
                int finest = decimals > _shown.Decimals ? decimals : _shown.Decimals;
                double shown = _shown.Value / NumberLayout.Scale(1, _shown.Decimals);
                if (Hysteresis.Holds(NumberLayout.InLastDigits(shown, finest), NumberLayout.Scale(value, finest), _deadBand))
                {
                    value = shown;
                    decimals = MostDecimalsFor(shown);
                }
            }

            ShowRounded(NumberLayout.InLastDigits(value, decimals), decimals);
        }

        /// <summary>Shows a fixed-point number, or dashes if it does not fit.</summary>
        /// <remarks><c>ShowFixed(1234, 2)</c> is 12.34, while <c>Show(1234, 2)</c> is 1234.00.</remarks>
        /// <param name="value">The number in units of its last digit: 1234 with two decimals is 12.34.</param>
        /// <param name="decimals">How many digits follow the point.</param>
        /// <exception cref="ArgumentOutOfRangeException">The glass has no point in front of so many digits.</exception>
        public void ShowFixed(int value, int decimals)
        {
            FieldRecord shown = _shown;
            if (shown.Content != Kind.Number || decimals != shown.Decimals)
            {
                ShowAnew(value, decimals);
                return;
            }

            if (value == shown.Value)
            {
                return;
            }

            if (value >= shown.LowestAlike && value <= shown.HighestAlike && !HasDarkDigits)
            {
                PaintChangedFigures(value, shown.Value);
                shown.Value = value;
            }
            else
            {
                ShowAnew(value, decimals);
            }
        }

        /// <summary>Shows a number in hexadecimal, or dashes if it does not fit.</summary>
        /// <param name="value">The number.</param>
        public void ShowHex(uint value)
        {
            _number.LayOutHex(value);
            Paint();
        }

        /// <summary>
        /// Shows a time such as 9:05, or dashes if it does not fit. It moves to where the glass has a colon, or else a point.
        /// </summary>
        /// <param name="hours">The number before the colon, 0 to 9999.</param>
        /// <param name="minutes">The two digits after it, 0 to 99.</param>
        /// <param name="colon">Whether that colon or point shows.</param>
        /// <exception cref="ArgumentOutOfRangeException">A number is outside its range.</exception>
        public void ShowTime(int hours, int minutes, bool colon = true)
        {
            if (hours < 0 || hours > MostHours || minutes < 0 || minutes > 99)
            {
                throw OutsideTime(hours, minutes, 0);
            }

            int figures = (hours * 100) + minutes;
            Kind content = colon ? Kind.Time : Kind.TimeWithoutColon;
            if (content != _shown.Content || figures != _shown.Value)
            {
                _time.LayOut(figures, pairs: 1, colon);
                Paint();
                _shown.Note(content, figures);
            }
        }

        /// <summary>
        /// Shows a time in three parts, or dashes if it does not fit: hours, minutes and seconds, or a lap's minutes, seconds
        /// and hundredths. It takes the colons or points that the glass has, as in 2:07:19 or 2:07.19.
        /// </summary>
        /// <param name="hours">The first part, 0 to 9999.</param>
        /// <param name="minutes">The second, 0 to 99.</param>
        /// <param name="seconds">The third, 0 to 99.</param>
        /// <exception cref="ArgumentOutOfRangeException">A number is outside its range.</exception>
        public void ShowTime(int hours, int minutes, int seconds)
        {
            if (hours < 0 || hours > MostHours || minutes < 0 || minutes > 99 || seconds < 0 || seconds > 99)
            {
                throw OutsideTime(hours, minutes, seconds);
            }

            int figures = (hours * 10000) + (minutes * 100) + seconds;
            if (_shown.Content != Kind.TimeWithSeconds || figures != _shown.Value)
            {
                _time.LayOut(figures, pairs: 2, lightSeparators: true);
                Paint();
                _shown.Note(Kind.TimeWithSeconds, figures);
            }
        }

        /// <summary>
        /// Shows text, cut off on the right if it is too long. A point, comma or colon lights the mark after the
        /// character before it, and a leading minus the field's own sign. A character with no glyph shows as three bars.
        /// </summary>
        /// <param name="text">The text.</param>
        /// <exception cref="ArgumentNullException">The text is null.</exception>
        public void Show(string text) => Scroll(text, 0);

        /// <summary>Shows one character, as <see cref="Show(string)"/> would.</summary>
        /// <param name="character">The character.</param>
        public void Show(char character)
        {
            if (_shown.Content != Kind.Character || character != _shown.Value)
            {
                _text.LayOut(character);
                Paint();
                _shown.Note(Kind.Character, character);
            }
        }

        /// <summary>
        /// Shows one step of a text that moves out to the left and comes in again from the right.
        /// Text that fits stands still.
        /// </summary>
        /// <param name="text">The text, as for <see cref="Show(string)"/>.</param>
        /// <param name="step">A count from your loop. Step 0 shows the start, and each further one moves by a digit.</param>
        /// <exception cref="ArgumentNullException">The text is null.</exception>
        public void Scroll(string text, int step)
        {
            if (text is null)
            {
                throw new ArgumentNullException(nameof(text));
            }

            FieldRecord shown = _shown;
            if (shown.Content == Kind.Text && text == shown.Text && (step == shown.Step || !shown.Scrolls))
            {
                return;
            }

            bool scrolls = _text.LayOut(text, step);
            Paint();
            shown.NoteText(text, step, scrolls);
        }

        /// <summary>
        /// Tells whether <see cref="Show(string)"/> would show every character, point and colon of a text. It draws nothing.
        /// </summary>
        /// <param name="text">The text.</param>
        /// <returns>Whether it shows whole.</returns>
        /// <exception cref="ArgumentNullException">The text is null.</exception>
        public bool CanShow(string text)
        {
            if (text is null)
            {
                throw new ArgumentNullException(nameof(text));
            }

            return _text.ShowsWhole(text);
        }

        /// <summary>
        /// Lights just the given strokes of one digit, as for a spinner, until the next <c>Show</c>. Its point and colon stay.
        /// </summary>
        /// <param name="digit">The digit, counted from 0 on the left.</param>
        /// <param name="segments">The strokes.</param>
        /// <exception cref="ArgumentOutOfRangeException">The field has no such digit.</exception>
        public void SetSegments(int digit, Segments segments)
        {
            if (digit < 0 || digit >= DigitCount)
            {
                throw Require.Outside(digit, 0, DigitCount - 1, nameof(digit));
            }

            PaintStrokes(DigitCount - 1 - digit, segments);
            Forget();
            DropReading();
        }

        /// <summary>
        /// Makes some digits go dark on the odd steps of <see cref="LcdGlass.Blink"/>, as when setting a clock.
        /// Points, colons and the sign stay lit.
        /// </summary>
        /// <param name="first">The first digit, counted from 0 on the left.</param>
        /// <param name="count">How many. With 0, none blinks.</param>
        /// <exception cref="ArgumentOutOfRangeException">The field has no such digits.</exception>
        public void BlinkDigits(int first, int count)
        {
            if (first < 0 || first > DigitCount)
            {
                throw Require.Outside(first, 0, DigitCount, nameof(first));
            }

            int remaining = DigitCount - first;
            if (count < 0 || count > remaining)
            {
                throw Require.Outside(count, 0, remaining, nameof(count));
            }

            BlinkStores(Starts[remaining - count], Starts[remaining]);
        }

        internal override void Forget() => _shown.Forget();

        internal override void DropReading() => _shown.WasNumberLast = false;

        private static Exception OutsideTime(int hours, int minutes, int seconds)
        {
            if (seconds < 0 || seconds > 99)
            {
                return Require.Outside(seconds, 0, 99, nameof(seconds));
            }

            if (minutes < 0 || minutes > 99)
            {
                return Require.Outside(minutes, 0, 99, nameof(minutes));
            }

            return Require.Outside(hours, 0, MostHours, nameof(hours));
        }

        private void RequirePoint(int decimals)
        {
            if (!_number.HasPoint(decimals))
            {
                throw new ArgumentOutOfRangeException(nameof(decimals), $"The field has no point for {decimals} decimals.");
            }
        }

        private int MostDecimalsFor(double value)
        {
            for (int decimals = _field.Cells.Length - 1; decimals > 0; decimals--)
            {
                if (_number.HasPoint(decimals) && _number.LayOutDecimal(NumberLayout.InLastDigits(value, decimals), decimals))
                {
                    return decimals;
                }
            }

            return 0;
        }

        private void ShowRounded(long value, int decimals)
        {
            if (value >= int.MinValue && value <= int.MaxValue)
            {
                ShowFixed((int)value, decimals);
            }
            else
            {
                _number.LayOutDecimal(value, decimals);
                Paint();
            }
        }

        private void ShowAnew(int value, int decimals)
        {
            RequirePoint(decimals);
            bool fits = _number.LayOutDecimal(value, decimals);
            Paint();
            _shown.NoteNumber(value, decimals);
            if (fits && _field.AreNumbersRightAligned)
            {
                _shown.NoteAlike(_field.WholeDigits);
            }
        }
    }
}
