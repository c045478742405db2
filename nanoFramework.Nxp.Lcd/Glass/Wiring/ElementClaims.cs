using System;

namespace nanoFramework.Nxp.Lcd
{
    /// <summary>
    /// Checks and claims the elements of one new part. It works on a copy, so that a refused part leaves the glass as it was.
    /// </summary>
    internal sealed class ElementClaims
    {
        /// <summary>The elements that belong to a part, laid out like the frame.</summary>
        internal readonly byte[] Claimed;

        /// <summary>The digit that messages name, counted from 1 on the left; or 0 outside a field.</summary>
        internal int DigitNumber;

        private readonly ushort[] _segmentBit;
        private readonly ushort[] _backplaneBit;
        private readonly string _name;

        internal ElementClaims(RamLayout layout, byte[] claimed, string name)
        {
            _segmentBit = layout.SegmentBit;
            _backplaneBit = layout.BackplaneBit;
            _name = name;
            Claimed = new byte[claimed.Length];
            Array.Copy(claimed, 0, Claimed, 0, claimed.Length);
        }

        /// <summary>
        /// Gives an element's position in the <see cref="RamLayout"/>, or throws if the frame has no such element.
        /// </summary>
        internal int PositionOf(GlassElement element)
        {
            if (element == LcdGlass.NoStroke)
            {
                throw Refusal(": NoStroke is for digits");
            }

            int segment = PackedElement.SegmentOf(element);
            int backplane = PackedElement.BackplaneOf(element);
            if (segment < 0 || segment >= _segmentBit.Length || backplane >= _backplaneBit.Length)
            {
                throw Refusal($": {Name(element)} is outside the {_segmentBit.Length} x {_backplaneBit.Length} frame");
            }

            return _segmentBit[segment] + _backplaneBit[backplane];
        }

        /// <summary>Claims the element at a position, or throws if something else has it.</summary>
        internal void Claim(GlassElement element, int position)
        {
            int index = position / 8;
            int bit = 0x80 >> (position % 8);
            if ((Claimed[index] & bit) != 0)
            {
                throw Refusal($": {Name(element)} is used twice");
            }

            Claimed[index] |= (byte)bit;
        }

        /// <summary>Claims an element, and gives the <see cref="Store"/> that switches it alone.</summary>
        internal int ClaimStore(GlassElement element)
        {
            int position = PositionOf(element);
            Claim(element, position);
            return Store.At(position);
        }

        internal ArgumentException Refusal(string complaint)
        {
            string digit = DigitNumber > 0 ? $" digit {DigitNumber}" : string.Empty;
            return new ArgumentException(_name + digit + complaint + ".");
        }

        private static string Name(GlassElement element) =>
            $"S{PackedElement.SegmentOf(element)}/BP{PackedElement.BackplaneOf(element)}";
    }
}
