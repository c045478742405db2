using nanoFramework.Nxp.Lcd.Tool.PinTables.Legends;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

/// <summary>
/// Chooses what to offer for the questions about marks. A legend has one line for each field, so two offers for a field could not
/// both be pasted. A run therefore offers choices for one question only, and each of them includes the answers that are sure.
/// </summary>
internal sealed class Advice
{
    private const string HowToPaste = "into a file for --legend, in place of any line for the same field.";
    private const string OthersStay = "Points and colons that it doesn't name stay where they are.";

    private readonly FieldLines _lines;
    private readonly LegendWriter _writer;
    private readonly List<MarkQuestion> _sure;
    private readonly MarkQuestion? _open;

    /// <param name="ready">The questions that need not wait for another Check to be settled.</param>
    /// <param name="lines">Writes the fields.</param>
    /// <param name="writer">Names the cells.</param>
    public Advice(List<MarkQuestion> ready, FieldLines lines, LegendWriter writer)
    {
        (_lines, _writer) = (lines, writer);
        _sure = ready.FindAll(question => question.HasOneReading);
        _open = ready.Find(question => !question.HasOneReading);
    }

    private MarkPlace[] SurePlaces => [.. _sure.SelectMany(question => question.Answers[0])];

    /// <summary>Gives a legend that can be pasted whole, if there is nothing to choose.</summary>
    public IEnumerable<string> SuggestedLegend() => _sure.Count == 0 || _open is not null ? [] :
    [
        $"# Suggested legend. Paste it {HowToPaste} {OthersStay}",
        .. _lines.Changed(SurePlaces),
    ];

    public Check ToCheck(MarkQuestion question)
    {
        if (question == _open)
        {
            return new($"{question.Text} Paste one choice {HowToPaste} {OthersStay}") { Choices = [.. Choices(question)] };
        }

        if (!_sure.Contains(question))
        {
            return new($"{question.Text} Settle the Checks that have choices first. The next run then offers some for this one.");
        }

        string remedy = _open is null ? "The suggested legend below" : $"Each choice for {Names(_open)}";
        return new($"{question.Text} {remedy} mends that.");
    }

    private List<Choice> Choices(MarkQuestion question)
    {
        List<MarkPlace[]> answers = [.. question.Answers.Where(answer => _lines.HasRoomFor([.. SurePlaces, .. answer]))];
        if (question.Marks.DistinctBy(mark => mark.Cell.Text).Count() == 1)
        {
            answers.Add([new(question.Kind, null, question.Marks)]);
        }

        List<Choice> choices = [.. answers.Select(ToChoice).DistinctBy(choice => choice.Condition)];
        if (question.Kind != MarkKind.HalfDigit)
        {
            string kind = question.Kind.ToString().ToLowerInvariant();
            IEnumerable<string> marks = question.Marks.Select(mark => $"{kind}({_writer.Cells([mark])})");
            choices.Add(new($"Otherwise add {Prose.List(marks)} at the right place in", _lines.All(SurePlaces)));
        }

        return choices;
    }

    private Choice ToChoice(MarkPlace[] answer)
    {
        IEnumerable<string> claims = answer.Select(place => $"{_writer.Cells(place.Cells)} {place.Claim}");
        return new($"If {string.Join(", and ", claims)}", _lines.Changed([.. SurePlaces, .. answer]));
    }

    private static string Names(MarkQuestion question) => Prose.List(question.Marks.Select(mark => mark.Cell.Spelling).Distinct());
}
