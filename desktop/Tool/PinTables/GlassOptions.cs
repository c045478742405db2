using System.CommandLine;
using System.Text;
using nanoFramework.Nxp.Lcd.Tool.Files;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Finding;
using nanoFramework.Nxp.Lcd.Tool.PinTables.Parts;

namespace nanoFramework.Nxp.Lcd.Tool.PinTables;

/// <summary>The options of every command that reads a pin table.</summary>
internal sealed class GlassOptions
{
    private const int LegendLimitMegabytes = 1;

    private readonly Option<string> _legend = new("--legend")
    {
        Description = "Says what the table's cells are, where the guesses are wrong.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> _fields = new("--field")
    {
        Description = "Groups digits into a field, from left to right. Repeat it for each field. By default all digits are one.",
        HelpName = "NAME=1-6",
    };

    private readonly Option<string[]> _colons = new("--colon")
    {
        Description = "Names the digit that a colon follows, where the guess is wrong.",
        HelpName = "COL1=4",
    };

    private readonly Option<string[]> _points = new("--point")
    {
        Description = "Names the digit that a decimal point follows, if not that of its own number. "
            + "0 makes it an icon, as for a point before digit 1.",
        HelpName = "DP2=1",
    };

    private readonly Option<int?> _codePage = new("--code-page")
    {
        Description = "The Windows code page of a pin table that is neither UTF-8 nor UTF-16. [default: 1252]",
        HelpName = "936",
    };

    /// <summary>Adds the options to a command.</summary>
    public GlassOptions(Command command)
    {
        command.Add(_legend);
        command.Add(_fields);
        command.Add(_colons);
        command.Add(_points);
        command.Add(_codePage);
    }

    public string? LegendPath(ParseResult arguments) => arguments.GetValue(_legend);

    /// <summary>Reads the table at a path. With <paramref name="gridPath"/>, it first writes the cells that it found there.</summary>
    public GlassMap Read(ParseResult arguments, string path, Chip chip, string? gridPath = null)
    {
        Encoding? codePage = arguments.GetValue(_codePage) is int number ? FindCodePage(number) : null;
        (Sheet sheet, Encoding? encoding) = TableFile.Read(path, codePage);
        if (gridPath is not null)
        {
            OutputFile.WriteNew(gridPath, SheetWriter.ToCsv(sheet));
        }

        string[] wayOut = gridPath is null
            ? ["To mend them in a spreadsheet, write them out, and then read that file:", WriteTableCommand(path, chip, codePage)]
            : [$"They are now in {gridPath}. Mend them in a spreadsheet, and then read that file."];
        TextFile? legend = LegendPath(arguments) is string file ? TextFile.Read(file, LegendLimitMegabytes, codePage) : null;
        var options = new PartOptions(
            arguments.GetValue(_fields) ?? [], arguments.GetValue(_colons) ?? [], arguments.GetValue(_points) ?? []);
        GlassMap glass = GlassReader.Read(path, sheet, chip, legend, options, wayOut);
        if (codePage is null && encoding is { IsSingleByte: true })
        {
            WarnOfCodePage(glass.Table, arguments.InvocationConfiguration.Error);
        }

        return glass;
    }

    private static string WriteTableCommand(string path, Chip chip, Encoding? codePage)
    {
        static string Argument(string text) => text.Any(c => c is ' ' or '(' or ')' or '&' or ';' or '\'') ? $"\"{text}\"" : text;

        string grid = $"{Path.GetFileNameWithoutExtension(path)}-table.csv";
        string codePageOption = codePage is null ? "" : $" --code-page {codePage.CodePage}";
        return $"    nxplcd glass {Argument(path)} --chip {chip.Name}{codePageOption} --write-table {Argument(grid)}";
    }

    // A file doesn't say which code page it is in. The European ones agree on the degree and micro signs.
    private static void WarnOfCodePage(PinTable table, TextWriter error)
    {
        IEnumerable<Cell> cells = table.Cells.Select(each => each.Cell);
        if (cells.FirstOrDefault(cell => cell.Text.Any(c => c is > '~' and not ('°' or 'µ'))) is Cell doubtful)
        {
            error.WriteLine($"nxplcd: {Printable.Line(table.Path)}:{doubtful.Line}: {doubtful.Quoted} is not UTF-8, "
                + "and was read as code page 1252. If it looks wrong, give --code-page.");
        }
    }

    private static Encoding FindCodePage(int number)
    {
        if (number <= 0 || CodePagesEncodingProvider.Instance.GetEncoding(number) is not Encoding encoding)
        {
            throw new BadInputException($"--code-page {number} is not a Windows code page, such as 1250, 1251, 932 or 936.");
        }

        return encoding;
    }
}
