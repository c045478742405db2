using System.Text.RegularExpressions;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

/// <summary>
/// Asks about the symbols that are named like marks, and the marks that are wired away from their digits.
/// Only where a mark's name and its pin agree is there one reading.
/// </summary>
internal sealed partial class MarkQuestions(Guesses guesses)
{
    private const string NotLit = "which numbers and text don't light";
    private const int MostPlacesToOffer = 3;

    private readonly MarkEvidence _evidence = new(guesses.Fields);
    private readonly IconMap[] _icons = [.. guesses.Icons.Where(icon => !guesses.IsTold(icon.Cells[0]))];

    /// <summary>Gives the questions in the order to settle them. A half digit comes first, since marks may belong to it.</summary>
    public List<MarkQuestion> Ask()
    {
        if (guesses.Fields.Count == 0)
        {
            return [];
        }

        IconMap[] halves = [.. _icons.Where(icon => icon.Key.StartsWith("HALF", StringComparison.Ordinal) && icon.Cells.Count == 1)];
        IconMap[] signs = [.. _icons.Except(halves).Where(IsSign)];
        IconMap[] colons = [.. _icons.Except([.. halves, .. signs]).Where(icon => ColonName().IsMatch(icon.Key))];

        // P1 and P2 beside DP1 are steps, and are asked about as a bar.
        NamedElement[] points =
        [
            .. _icons.Except([.. halves, .. signs, .. colons]).SelectMany(icon => icon.Cells).Where(IsPoint),
            .. guesses.Bars.Where(bar => bar.Key != "P" && bar.Steps.All(IsPoint)).SelectMany(bar => bar.Steps),
        ];
        NamedElement[] numbered = [.. points.Where(point => _evidence.ByName(point) is not null).OrderBy(_evidence.ByName)];
        NamedElement[] wired = [.. points.Except(numbered).Where(point => _evidence.ByPin(point) is not null)];
        MarkQuestion[] questions =
        [
            .. halves.Select(AboutHalfDigit),
            .. guesses.Questions,
            AboutStrayMarks(MarkKind.Point, digit => digit.Points),
            AboutStrayMarks(MarkKind.Colon, digit => _evidence.Next(digit.Number) is null ? [] : digit.Colons),
            .. guesses.Fields.SelectMany(field => Unsettled(field.Digits[^1].Colons)).Select(AboutLastColon),
            .. signs.Select(sign => AboutSign(sign, isOnlyOne: signs.Length == 1)),
            .. colons.Select(AboutColonIcon),
            AboutNumberedPoints(numbered),
            MarkQuestion.AboutAll(LookLikePoints(wired), MarkKind.Point, wired, _evidence.ByPin),
            .. points.Except([.. numbered, .. wired]).Select(AboutPoint),
        ];
        return [.. questions.Where(question => question.Marks.Count > 0)];
    }

    private static IEnumerable<string> Names(IEnumerable<NamedElement> marks) => marks.Select(mark => mark.Cell.Spelling);

    private static string LookLikePoints(NamedElement[] points) => Prose.List(
        points.Select(point => $"{point.Cell.Spelling} on {point.At}"),
        $"looks like a point, but is taken as a symbol, {NotLit}.",
        $"look like points, but are taken as symbols, {NotLit}.");

    private bool IsSign(IconMap icon) =>
        SignName().IsMatch(icon.Key) || (icon.Key == "MIN" && !_icons.Any(other => other.Key == "MAX"));

    // The eighth letter of a 7-segment digit is its point.
    private bool IsPoint(NamedElement element) =>
        PointName().IsMatch(element.Cell.Text) || (element.Name.Stem == "H" && _evidence.Digit(element.Name.Number)?.Cells.Count == 7);

    private IEnumerable<NamedElement> Unsettled(IEnumerable<NamedElement> marks) =>
        marks.Except(guesses.Questions.SelectMany(question => question.Marks)).Where(mark => !guesses.IsTold(mark));

    private MarkQuestion AboutHalfDigit(IconMap half) => MarkQuestion.AboutOne(
        $"{half.Name} looks like half a digit, but is taken as an icon, {NotLit}.",
        MarkKind.HalfDigit,
        half.Cells,
        guesses.Fields.Select(field => field.Digits[0]).Where(first => !first.IsHalf).Select(first => first.Number));

    private MarkQuestion AboutStrayMarks(MarkKind kind, Func<DigitMap, IEnumerable<NamedElement>> marksOf)
    {
        NamedElement[] stray =
        [
            .. from digit in guesses.Digits
               from mark in Unsettled(marksOf(digit))
               where _evidence.ByPin(mark) != digit.Number
               select mark,
        ];
        string subject = Prose.List(Names(stray), "shares", "share");
        string text = $"{subject} no pin with the strokes next to the place that the name gives, so that place is in doubt.";
        return MarkQuestion.AboutAll(text, kind, stray, _evidence.ByName, mark => _evidence.ByPin(mark) ?? _evidence.ByName(mark));
    }

    private MarkQuestion AboutSign(IconMap sign, bool isOnlyOne)
    {
        IEnumerable<DigitMap> firsts = guesses.Fields.Select(field => field.Digits[0]);
        int[] places = [.. firsts.Where(first => first.Signs.Count == 0).Select(first => first.Number)];
        string text = $"{sign.Name} looks like a minus sign, but is taken as an icon, {NotLit}.";

        // MIN may as well be minutes or a minimum.
        return MarkQuestion.AboutOne(text, MarkKind.Sign, sign.Cells, places) with
        {
            HasOneReading = isOnlyOne && sign.Key != "MIN" && guesses.Fields.Count == 1 && places.Length == 1,
        };
    }

    private MarkQuestion AboutColonIcon(IconMap colon) =>
        AboutColon($"{colon.Name} looks like a colon, but is taken as an icon, {NotLit}.", colon.Cells);

    private MarkQuestion AboutLastColon(NamedElement colon) =>
        AboutColon($"{colon.Cell.Spelling} is taken to follow the last digit of its field, where a colon seldom stands.", [colon]);

    private MarkQuestion AboutColon(string text, IReadOnlyList<NamedElement> cells)
    {
        int? byPin = _evidence.ByPin(cells[0]);
        int?[] witnessed = [_evidence.Next(byPin) is null ? null : byPin, _evidence.ByName(cells[0])];
        IEnumerable<int> middles = guesses.Fields.Select(field => field.Digits[(field.Digits.Count - 1) / 2].Number);
        return MarkQuestion.AboutOne(text, MarkKind.Colon, cells, witnessed.OfType<int>().Union(middles));
    }

    private MarkQuestion AboutPoint(NamedElement point)
    {
        IEnumerable<int> places = guesses.Digits.Where(digit => digit.Points.Count == 0).Select(digit => digit.Number);
        return MarkQuestion.AboutOne(LookLikePoints([point]), MarkKind.Point, [point], places.Take(MostPlacesToOffer));
    }

    private MarkQuestion AboutNumberedPoints(NamedElement[] points)
    {
        bool agree = points.All(point => _evidence.ByName(point) == _evidence.ByPin(point));
        bool haveRoom = points.DistinctBy(_evidence.ByName).Count() == points.Length
            && points.All(point => _evidence.Digit(_evidence.ByName(point))!.Points.Count == 0);
        int? ByPinIfAny(NamedElement point) => _evidence.SharesAPin(point) ? _evidence.ByPin(point) : _evidence.ByName(point);

        return MarkQuestion.AboutAll(LookLikePoints(points), MarkKind.Point, points, ByPinIfAny, _evidence.ByName) with
        {
            HasOneReading = agree && haveRoom,
        };
    }

    [GeneratedRegex(@"\b(MINUS|NEG|NEGATIVE|SIGN)(?![A-Z])|^\(?[-–−]\)?$|^(\+/?-|±)$")]
    private static partial Regex SignName();

    [GeneratedRegex("(?<![A-Z])(COL|COLON|DOTS)(?![A-Z])|:")]
    private static partial Regex ColonName();

    [GeneratedRegex(@"(?<![A-Z])(DP|DOT|POINT|DEC|DECIMAL)[A-Z]?(?![A-Z])|^[0-9]*[P.,][0-9]*$")]
    private static partial Regex PointName();
}
