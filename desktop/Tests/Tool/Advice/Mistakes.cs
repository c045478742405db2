using nanoFramework.Nxp.Lcd.Desktop.Tests.Drawing;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Advice;

/// <summary>
/// The single mistakes of someone who types a grid. One that leaves a sound table of another glass is not among them, since
/// nothing could tell: two strokes swapped, an icon or a half digit left out, or a point with a name such as K1.
/// </summary>
internal sealed class Mistakes(MeantGlass glass, TypedTable table, Random random)
{
    /// <summary>Makes one mistake, and says which.</summary>
    public string MakeOne()
    {
        string kind = random.Pick(glass.Parts.Select(each => each.Part.Kind).Append("digit").Distinct().ToArray());
        (Part part, string place) = random.Pick(glass.Parts.Where(each => each.Part.Kind == kind).ToArray());
        (List<string> row, int column, _) = table.Crossings.Single(each => each.Place == place);
        if (kind == "digit" && part.Name is not ("HALF" or "1BC") && random.Next(3) == 0)
        {
            return Slip(row, column);
        }

        row[column] = Mistyped(part);
        return $"{part.Name} on {place} is typed as '{row[column]}'";
    }

    private string Mistyped(Part part) => part.Kind switch
    {
        "digit" when part.Name == "HALF" => random.Pick("Half-digit", "half 1"),
        "digit" when part.Name == "1BC" => random.Pick(Renumbered(part), "1B", "1RC", "1BC'"),
        "digit" => random.Pick(
            part.Name.Replace(part.Letters[0], random.Pick([.. glass.Letters, "I", "R", "DP"])),
            Renumbered(part),
            part.Name + random.Pick("'", "x"),
            random.Pick(glass.Parts.ToArray()).Part.Name,
            ""),

        // With no DP1 left, P1 is a point.
        "point" when glass.Parts.Any(each => each.Part is { Kind: "bar", Name: "P1" }) => Renumbered(part),
        "point" => random.Pick(Renumbered(part), $"DOT{part.Number}", $"{part.Number}.", "DP", "DP-200", "dec", "point"),
        "colon" => random.Pick(Renumbered(part), "colon", "COL7", "time:"),
        "sign" => random.Pick("(-)", "neg", "Sign", "minus 1", "±"),
        "bar" when part.Number is 2 or 3 => random.Pick(Renumbered(part), part.Name.Remove(1, 1), part.Name.Insert(1, "X"), ""),
        _ => part.Name,
    };

    private string Renumbered(Part part) => part.Name.Replace($"{part.Number}", $"{random.Next(1, 8)}");

    private string Slip(List<string> row, int column)
    {
        string name = row[column];
        switch (random.Next(4))
        {
            case 0:
                row.RemoveAt(column);
                return $"{name} is left out with its comma";
            case 1:
                row.RemoveAt(column);
                row.Add("");
                return $"{name} is left out, and its row closes up";
            case 2:
                row.Insert(column, name);
                return $"{name} is typed twice";
            default:
                row[column - 1] += $" {name}";
                row.RemoveAt(column);
                return $"a space stands for the comma before {name}";
        }
    }
}
