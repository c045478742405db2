using nanoFramework.Nxp.Lcd.Desktop.Tests.Drawing;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Advice;

/// <summary>Makes up a glass with marks of every kind, wired as tracks that can't cross allow.</summary>
internal sealed class GlassMaker(Random random)
{
    private const int GapBetweenReadouts = 6;
    private const string Seven = "A B C D E F G";

    private readonly int _backplanes = random.Pick(1, 2, 3, 4, 4, 4, 4, 4);
    private readonly string _format = random.Pick("{0}{1}", "{0}{1}", "{0}{1}", "{1}{0}", "D{0}-{1}");
    private readonly SortedDictionary<int, Part?[]> _pins = [];

    // For each digit, the crossing among its strokes that is left for something else.
    private readonly Dictionary<int, (int Output, int Backplane)> _spares = [];
    private readonly List<Part> _loose = [];
    private int _nextOutput;

    public MeantGlass Make()
    {
        // The last of these is the library's lettering with L and N the other way round.
        string letters = _backplanes < 4 || _format != "{0}{1}" || random.Next(5) > 0 ? Seven : random.Pick(
            "A B C D E F G1 G2 H J K L M N",
            "A B C D E F G1 G2 H I J K L M",
            "A B C D E F G K H I J L M N",
            "A B C D E F G1 G2 H J K N M L");
        bool isSpareOnTheLeft = letters == Seven && _backplanes == 4 && random.Next(3) == 0;
        string wiring = letters == Seven ? SevenWiring(isSpareOnTheLeft) : $"{letters.Replace(" C ", " ")} C *";
        string half = random.Pick("", "", "", "", "1BC", "HALF");

        int[] first = [.. Enumerable.Range(half == "1BC" ? 2 : 1, random.Next(1, 5))];
        int[] second = [.. Enumerable.Range(first[^1] + 1, random.Pick(0, 0, 0, 2))];
        Array.ForEach(first, digit => AddDigit(digit, wiring));
        _nextOutput += second.Length == 0 ? 0 : GapBetweenReadouts;
        Array.ForEach(second, digit => AddDigit(digit, wiring));

        int[][] fields = second.Length == 0 ? [first] : [first, second];
        AddPoints(fields, isSpareOnTheLeft);
        AddColon(random.Pick(fields), isSpareOnTheLeft);
        AddSymbols(random.Pick(fields));
        if (half.Length > 0)
        {
            int number = half == "1BC" ? 1 : MeantGlass.NamedHalf;
            _loose.Add(new("digit", half, number, "B", "C"));
            fields[0] = [number, .. first];
        }

        PlaceLooseParts();
        return new(_pins, fields, letters.Split(' '));
    }

    private string SevenWiring(bool isSpareOnTheLeft) => _backplanes switch
    {
        4 when isSpareOnTheLeft => random.Pick("A F E * B G C D", "* E G F D C B A"),
        4 => random.Pick("F G E D A B C *", "D E G F * C B A", "A F E D B G C *"),
        3 => "F E - A G D B C *",
        _ => "F E A G D B C *",
    };

    private void AddDigit(int digit, string wiring)
    {
        string[] letters = wiring.Split(' ');
        bool isSeven = letters.Length < 14;

        // Now and then a digit is wired unlike the others, lacks a stroke, or has two tied.
        string oddity = isSeven ? random.Pick("unlike", "lacks", "tied", "", "", "", "", "", "", "", "", "") : "";
        if (oddity == "unlike")
        {
            letters = [.. letters.Select(letter => letter switch { "A" => "G", "G" => "A", _ => letter })];
        }

        foreach ((int i, string letter) in letters.Index())
        {
            (int Output, int Backplane) place = (_nextOutput + (i / _backplanes), i % _backplanes);
            Put(place, (letter, oddity) switch
            {
                ("*" or "-", _) or ("F", "lacks") or ("D", "tied") => null,
                ("A", "tied") => new("digit", $"{digit}A/{digit}D", digit, "A", "D"),
                _ => new("digit", string.Format(null, _format, digit, letter), digit, letter),
            });
            if (letter == "*")
            {
                _spares[digit] = place;
            }
        }

        _nextOutput = _pins.Keys.Max() + 1;
    }

    // A point on a digit's left follows the digit before, and may be numbered by either.
    private void AddPoints(int[][] fields, bool areOnTheLeft)
    {
        string format = random.Pick("DP{0}", "DP{0}", "{0}DP", "P{0}", "DOT{0}", "DP", _format.Replace("{1}", "DP"));
        int toHost = areOnTheLeft ? 1 : 0;
        int toName = random.Pick(0, toHost);
        foreach (int digit in fields.SelectMany(field => field.SkipLast(1)).Where(_ => random.Next(3) > 0))
        {
            PutBeside(digit + toHost, new("point", string.Format(null, format, digit + toName), digit));
        }
    }

    private void AddColon(int[] field, bool isOnTheLeft)
    {
        if (field.Length > 1 && random.Next(3) == 0)
        {
            int digit = field[(field.Length - 1) / 2];
            string name = random.Pick("COL", "COL", $"COL{digit}", $"{digit}COL", "DOTS", ":");
            PutBeside(isOnTheLeft ? digit + 1 : random.Pick(digit, field[^1]), new("colon", name, digit));
        }
    }

    private void AddSymbols(int[] field)
    {
        if (random.Next(2) == 0)
        {
            _loose.Add(new("sign", random.Pick("MINUS", "NEG", "MIN", "+/-"), field[^1]));
        }

        // P1 is a step only beside a DP with a number.
        bool hasDp = _pins.Values.SelectMany(pin => pin).Any(part => part?.Name is ['D', 'P', _] or [_, 'D', 'P']);
        string bar = random.Pick("", "", "BAT", "FUEL", "W", hasDp ? "P" : "");
        _loose.AddRange(Enumerable.Range(1, bar.Length == 0 ? 0 : 4).Select(step => new Part("bar", $"{bar}{step}", step)));

        string[] icons = random.Pick<string[]>([], ["OIL"], ["mV", "LOW BAT"], ["T1", "T2", "T3"], ["DEC", "AM"], ["Half load"]);
        _loose.AddRange(icons.Select(name => new Part("icon", name)));
    }

    private void PlaceLooseParts()
    {
        foreach (Part part in _loose.OrderBy(_ => random.Next()))
        {
            (int, int)[] empty =
            [
                .. from pin in _pins
                   from crossing in pin.Value.Index()
                   where crossing.Item is null
                   select (pin.Key, crossing.Index),
            ];
            Put(empty.Length > 0 && random.Next(4) > 0 ? random.Pick(empty) : (_nextOutput++, 0), part);
        }
    }

    private void PutBeside(int digit, Part part)
    {
        if (_spares.Remove(digit, out (int, int) place))
        {
            Put(place, part);
        }
        else
        {
            _loose.Add(part);
        }
    }

    private void Put((int Output, int Backplane) place, Part? part)
    {
        _pins.TryAdd(place.Output, new Part?[_backplanes]);
        _pins[place.Output][place.Backplane] = part;
    }
}
