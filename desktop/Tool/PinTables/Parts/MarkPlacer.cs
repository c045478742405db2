using System.Text.RegularExpressions;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Parts;

/// <summary>Puts the points and colons after their digits: as the options say, or else by their names and pins.</summary>
/// <param name="path">The table's file, for messages.</param>
/// <param name="digits">The digits without their marks, by their numbers.</param>
/// <param name="free">The elements that have no meaning yet. The marks are taken out.</param>
internal sealed partial class MarkPlacer(string path, List<DigitMap> digits, List<NamedElement> free)
{
    private const int NoDigit = -1;

    private readonly int[] _numbers = [.. digits.Select(digit => digit.Number)];

    /// <summary>Gets the elements whose meaning an option gives.</summary>
    public HashSet<NamedElement> Told { get; } = [];

    /// <summary>Gets the placings that are in doubt.</summary>
    public List<MarkQuestion> Questions { get; } = [];

    /// <summary>Gives the digits with their marks.</summary>
    /// <param name="fromLegend">The digits that the legend's fields list, with the marks that it gives them.</param>
    /// <param name="options">What the command line says.</param>
    public List<DigitMap> Take(IEnumerable<DigitMap> fromLegend, PartOptions options)
    {
        Dictionary<int, DigitMap> listed = fromLegend.ToDictionary(digit => digit.Number);

        // Where a table has both DP1 and P1, the latter is a step. 1P is a point even then.
        string pointStem = free.Exists(element => element.Name is { Stem: "DP", Number: >= 0 }) ? "DP" : "P";
        NamedElement[] allColons = [.. free.Where(element => element.Name.Stem == "COL").OrderBy(element => element.Name.Number)];

        // Each mark, and the number of the digit that it follows. One that follows no digit stays free, and becomes an icon.
        Dictionary<NamedElement, int> colons = ReadOption("--colon", "COL", options.Colons);
        Dictionary<NamedElement, int> points = ReadOption("--point", pointStem, options.Points);
        foreach (NamedElement colon in allColons.Except(Told))
        {
            colons[colon] = PlaceColon(colon, allColons);
        }

        NamedElement[] named = [.. free.Except(Told).Where(element => IsPoint(element.Name, pointStem))];

        // A point that an option displaces is meant to be an icon.
        Told.UnionWith(named.Where(point => points.ContainsValue(point.Name.Number)));
        named = [.. named.Except(Told).Where(point => listed.GetValueOrDefault(point.Name.Number) is not { Points.Count: > 0 })];
        if (points.Count == 0)
        {
            DoubtPointsOnTheLeft(named);
        }

        Array.ForEach(named, point => points[point] = point.Name.Number);
        Duplicates.Refuse(points.Keys.Where(point => _numbers.Contains(points[point])), point => points[point]);

        HashSet<NamedElement> placed = [.. from mark in colons.Concat(points) where _numbers.Contains(mark.Value) select mark.Key];
        free.RemoveAll(placed.Contains);
        return digits.ConvertAll(digit => digit with
        {
            Points = [.. listed.GetValueOrDefault(digit.Number)?.Points ?? [], .. After(digit, points)],
            Colons = [.. listed.GetValueOrDefault(digit.Number)?.Colons ?? [], .. After(digit, colons)],
        });
    }

    private static IEnumerable<NamedElement> After(DigitMap digit, Dictionary<NamedElement, int> marks) =>
        marks.Keys.Where(mark => marks[mark] == digit.Number).OrderBy(mark => mark.Name.Number);

    private bool IsPoint(SplitName name, string stem) =>
        (name.Stem == stem || name is { Stem: "P" or ".", NumberFirst: true }) && _numbers.Contains(name.Number);

    // COL1=4 is a mark and the digit that it follows. A bare number stands for the stem and that number.
    private Dictionary<NamedElement, int> ReadOption(string option, string stem, string[] values)
    {
        Dictionary<NamedElement, int> places = [];
        foreach (string value in values)
        {
            Match match = NameAndDigit().Match(Cell.Of(value, 0).Text);
            string given = $"{option} {Printable.Quote(value)}";
            if (!match.Success)
            {
                throw new BadInputException($"{given} is not a name and the digit that it follows, such as {stem}1=2.");
            }

            string name = (match.Groups[1].Value.All(char.IsAsciiDigit) ? stem : "") + match.Groups[1].Value;
            SplitName wanted = SplitName.Parse(name);
            NamedElement? mark = free.Except(Told)
                .Where(element => element.Name.Stem == wanted.Stem && element.Name.Number == wanted.Number)
                .MinBy(element => element.Name != wanted);
            if (mark is null)
            {
                throw new BadInputException(path, $"{given}: the table has no {name}, or it is already part of a digit.");
            }

            // Where digits count from 1, 0 is none.
            int digit = int.Parse(match.Groups[2].Value, null);
            if (digit != 0 && !_numbers.Contains(digit))
            {
                throw new BadInputException(path, $"{given}: the table has no digit {digit}.");
            }

            places[mark] = digit;
            Told.Add(mark);
        }

        return places;
    }

    private int PlaceColon(NamedElement colon, NamedElement[] allColons)
    {
        int number = colon.Name.Number;
        int[] hosts = [.. digits.Where(digit => digit.IsOn(colon.At.Segment)).Select(digit => digit.Number)];
        if (number < 0)
        {
            return PlaceBareColon(colon, hosts);
        }

        // The number is the digit's, unless the colon is wired to another digit and is named as COL1 is.
        if (colon.Name.NumberFirst || hosts.Length == 0 || hosts.Contains(number))
        {
            return number;
        }

        // Makers either number a colon by its digit or just count the colons. A clock's colon is often wired in place of
        // the last digit's point, and stands two digits before that.
        bool areCounted = allColons.All(other => other.Name.Number <= allColons.Length);
        int place = areCounted && hosts[0] - 2 > number && _numbers.Contains(hosts[0] - 2) ? hosts[0] - 2 : number;
        return Assume(colon, $"shares a pin with digit {hosts[0]}", place, others: [number, hosts[0], hosts[0] - 2]);
    }

    private int PlaceBareColon(NamedElement colon, int[] hosts)
    {
        // Four digits with a colon are a clock, wherever the colon is wired.
        if (_numbers.Length == 4)
        {
            return Assume(colon, "is on a glass of four digits", _numbers[1], others: hosts);
        }

        if (hosts.Length == 0)
        {
            return NoDigit;
        }

        // It follows the digit whose pin it shares. On the last digit's pin it is a clock's colon, before the last two digits.
        int place = hosts[0] == _numbers[^1] && _numbers.Length > 2 ? _numbers[^3] : hosts[0];
        return Assume(colon, $"shares a pin with digit {hosts[0]}", place, others: [hosts[0], hosts[0] - 1]);
    }

    private int Assume(NamedElement colon, string evidence, int place, int[] others)
    {
        if (_numbers.Contains(place))
        {
            IEnumerable<int> places = others.Intersect(_numbers[..^1]).Prepend(place).Distinct();
            string text = $"{colon.Cell.Spelling} {evidence}, and is taken to follow digit {place}.";
            Questions.Add(MarkQuestion.AboutOne(text, MarkKind.Colon, [colon], places));
        }

        return place;
    }

    // Some makers number a point by the digit to its right.
    private void DoubtPointsOnTheLeft(NamedElement[] points)
    {
        // Tracks on a glass can't cross, so a point is wired beside the corner where it lies: C on the right, E on the left.
        bool IsOnTheLeft(NamedElement point)
        {
            int Distance(Segments corner) => digits.Find(digit => digit.Number == point.Name.Number)!.Strokes
                .Where(stroke => stroke.Stroke == corner)
                .Select(stroke => Math.Abs(stroke.At.Segment - point.At.Segment))
                .FirstOrDefault(int.MaxValue);
            return Distance(Segments.E) <= 1 && Distance(Segments.E) < Distance(Segments.C);
        }

        if (!points.Any(point => point.Name.Number == _numbers[^1]) || !points.All(IsOnTheLeft))
        {
            return;
        }

        Questions.Add(MarkQuestion.AboutAll(
            "each point is taken to follow its digit, even the last, but is wired at that digit's left. "
                + "They may stand before their digits. One that stands before all can only be an icon.",
            MarkKind.Point,
            [.. points.OrderBy(point => point.Name.Number)],
            point => DigitBefore(point.Name.Number),
            point => point.Name.Number));
    }

    private int? DigitBefore(int number) => digits.FindLast(digit => digit.Number < number)?.Number;

    [GeneratedRegex("^(.{1,64}?) ?= ?([0-9]{1,4})$")]
    private static partial Regex NameAndDigit();
}
