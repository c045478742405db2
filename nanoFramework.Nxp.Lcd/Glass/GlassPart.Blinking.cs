namespace nanoFramework.Nxp.Lcd
{
    // While stores are dark, their content lives in Frame.Hidden and their bits in the frame are off.
    //
    //   State             Target         HasDarkDigits   Dark stores
    //   Lit               Frame.Bytes    false           none
    //   Some digits dark  Frame.Bytes    true            _blinkStart to _blinkEnd
    //   All dark          Frame.Hidden   false           all
    public abstract partial class GlassPart
    {
        /// <summary>Where drawing goes: the frame, or <see cref="LcdFrame.Hidden"/> while the whole part is dark.</summary>
        internal byte[] Target;

        /// <summary>Whether the part, or some of its digits, is set to blink.</summary>
        internal bool Blinks;

        /// <summary>
        /// Whether some digits are dark and the rest of the part is not. The content is then split between two arrays,
        /// so drawing must paint the whole part into the frame and end with <see cref="HideDarkDigits"/>.
        /// </summary>
        internal bool HasDarkDigits;

        private bool _blinksWhole;

        // From the lamp test to the part's next drawing. No store is dark in that time, whatever the blink's step.
        private bool _isInLampTest;

        // The stores of the digits that blink.
        private int _blinkStart;
        private int _blinkEnd;

        /// <summary>
        /// Gets or sets whether the part goes dark on the odd steps of <see cref="LcdGlass.Blink"/>.
        /// It can be drawn on while dark, and comes back with the latest content.
        /// </summary>
        public bool IsBlinking
        {
            get => _blinksWhole;
            set
            {
                if (value != _blinksWhole)
                {
                    _blinksWhole = value;
                    ApplyBlink();
                }
            }
        }

        internal void BlinkStores(int start, int end)
        {
            if (start != _blinkStart || end != _blinkEnd)
            {
                Reveal();
                _blinkStart = start;
                _blinkEnd = end;
                ApplyBlink();
            }
        }

        /// <summary>Gives the array that holds the content of one of <see cref="Stores"/> at present.</summary>
        internal byte[] HomeOf(int storeNumber)
        {
            bool isDarkDigit = HasDarkDigits && storeNumber >= _blinkStart && storeNumber < _blinkEnd;
            return isDarkDigit ? Frame.Hidden! : Target;
        }

        /// <summary>Moves content out of the frame or back into it, to suit the blink's step and the part's settings.</summary>
        internal void ApplyBlink()
        {
            Reveal();
            Blinks = _blinksWhole || _blinkStart < _blinkEnd;
            if (!Blinks || !Glass.IsDark || _isInLampTest)
            {
                return;
            }

            Frame.DarkParts++;
            if (_blinksWhole)
            {
                Target = Frame.Hidden!;
                Move(0, Stores.Length, Frame.Bytes, Target);
            }
            else
            {
                HasDarkDigits = true;
                HideDarkDigits();
            }
        }

        internal void HideDarkDigits() => Move(_blinkStart, _blinkEnd, Frame.Bytes, Frame.Hidden!);

        // Brings all that is dark back into the frame.
        private void Reveal()
        {
            if (HasDarkDigits)
            {
                Move(_blinkStart, _blinkEnd, Frame.Hidden!, Frame.Bytes);
                HasDarkDigits = false;
                Frame.DarkParts--;
            }
            else if (Target != Frame.Bytes)
            {
                Move(0, Stores.Length, Target, Frame.Bytes);
                Target = Frame.Bytes;
                Frame.DarkParts--;
            }
        }

        private void Move(int start, int end, byte[] from, byte[] to)
        {
            BeginDrawing();
            for (int i = start; i < end; i++)
            {
                int store = Stores[i];
                int index = (store >> Store.IndexShift) & Store.IndexMask;
                to[index] = (byte)((to[index] & store) | (from[index] & ~store));
                from[index] = (byte)(from[index] & store);
            }
        }
    }
}
