namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// What a field shows. Every short path of <see cref="SegmentField"/> rests on this, and on nothing else that is remembered.
    /// </summary>
    /// <remarks>
    /// Invariant: unless <see cref="Content"/> is Unknown, the field's elements hold just what laying that content out and
    /// painting it now would give; and if <see cref="MarksAreOff"/>, no point, colon or sign is lit. A blink keeps both true,
    /// since it moves elements aside without changing them. <see cref="GlassPart"/> lists what ends them.
    /// </remarks>
    internal sealed class FieldRecord
    {
        internal Kind Content;
        internal bool MarksAreOff;

        /// <summary>A number in units of its last decimal, the figures of a time, or a character.</summary>
        internal int Value;

        // For a number. Those from LowestAlike to HighestAlike are laid out as it is, but for their figures.
        internal int Decimals;
        internal int LowestAlike;
        internal int HighestAlike;

        /// <summary>
        /// Whether Value and Decimals are what the field was last asked to show. The dead band goes by this, not by Content:
        /// it outlasts <see cref="Forget"/>, so that a reading stands still on a frame that is cleared for every picture.
        /// </summary>
        internal bool WasNumberLast;

        // For a text. The step matters only if the text is long enough to scroll.
        internal string? Text;
        internal int Step;
        internal bool Scrolls;

        /// <summary>The kinds of content that a record can describe.</summary>
        internal enum Kind
        {
            Unknown,
            Number,
            Time,
            TimeWithoutColon,
            TimeWithSeconds,
            Character,
            Text,
        }

        internal void Forget()
        {
            Content = Kind.Unknown;
            MarksAreOff = false;
        }

        /// <summary>Notes that the whole field was painted, with a content that a further note may name.</summary>
        internal void NotePainted(bool marksAreOff)
        {
            Content = Kind.Unknown;
            WasNumberLast = false;
            MarksAreOff = marksAreOff;
        }

        internal void NoteNumber(int value, int decimals)
        {
            WasNumberLast = true;
            Content = Kind.Number;
            Value = value;
            Decimals = decimals;
            LowestAlike = value;
            HighestAlike = value;
        }

        /// <summary>
        /// Notes which numbers are alike to one that fits and is right-aligned. Two such numbers are alike if both are
        /// 1 or more, so that neither has a minus or a zero before its point; and if they differ only in the whole digits,
        /// which can form any figure.
        /// </summary>
        internal void NoteAlike(int wholeDigits)
        {
            long one = PowerOfTen(Decimals);
            if (Value < one)
            {
                return;
            }

            long span = PowerOfTen(wholeDigits);
            long lowest = Value - (Value % span);
            long highest = lowest + span - 1;
            LowestAlike = (int)(lowest > one ? lowest : one);
            HighestAlike = (int)(highest < int.MaxValue ? highest : int.MaxValue);
        }

        internal void Note(Kind content, int value)
        {
            Content = content;
            Value = value;
        }

        internal void NoteText(string text, int step, bool scrolls)
        {
            Content = Kind.Text;
            Text = text;
            Step = step;
            Scrolls = scrolls;
        }

        // It stops at the first power above every int, which serves as well as any higher one.
        private static long PowerOfTen(int exponent)
        {
            long power = 1;
            for (int i = 0; i < exponent && power <= int.MaxValue; i++)
            {
                power *= 10;
            }

            return power;
        }
    }
}
