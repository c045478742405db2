using nanoFramework.Nxp.Lcd.Tool.Decode;
using nanoFramework.Nxp.Lcd.Tool.Html;
using nanoFramework.Nxp.Lcd.Tool.Pictures;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace nanoFramework.Nxp.Lcd.Tool.Watch;

/// <summary>Draws the glass and its readings at the foot of the terminal. Messages get the rows that are left.</summary>
internal sealed class TerminalView(Circuit circuit, TextWriter terminal) : LiveView
{
    private const int HeadingRows = 1;

    // However large the glass, messages keep one row in so many.
    private const int RowsPerMessageRow = 7;
    private const int MostMessageRows = 10;

    private readonly TerminalFoot _foot = new(terminal);
    private readonly TerminalWindow _window = new();
    private ReplayFrame _frame = new("", circuit.BlankPicture(), []);

    public override int? Columns => _window.Size().Width;

    public override void Add(ReplayFrame frame) => _frame = frame;

    public override void Refresh(string title, IReadOnlyList<string> troubles)
    {
        (int width, int height) = _window.Size();
        int room = TerminalFoot.MostRows(height) - HeadingRows;
        int keptForMessages = Math.Max(1, height / RowsPerMessageRow);
        string[] glass = Render(TerminalGlass.Fit(circuit.Draw(_frame.Picture, width), width, room - keptForMessages), width);

        // One cause, such as a wrong chip, can break many rules, so those come last.
        string[] all = [.. TroublesOfFrame(), .. troubles.OrderBy(Findings.IsBrokenRule)];
        int messageRows = Math.Clamp(room - glass.Length, 1, MostMessageRows);
        List<string> messages = TerminalMessages.Fit(all, width, messageRows);
        string heading = TerminalLine.Shorten($" {title}   {Readings()}", width);
        var text = new Rows(
        [
            .. messages.Select(message => new Text(message, new Style(Color.Yellow))),
            new Text(heading, new Style(decoration: Decoration.Bold)),
        ]);
        _foot.Draw([.. Render(text, width), .. glass], width, height);
    }

    public override void End(string title, Findings findings) => _foot.Dispose();

    public override void Dispose()
    {
        _foot.Dispose();
        _window.Dispose();
        base.Dispose();
    }

    private static string[] Render(IRenderable content, int width)
    {
        using var text = new StringWriter();
        IAnsiConsole console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(text), Ansi = AnsiSupport.Yes });
        console.Profile.Capabilities.ColorSystem = AnsiConsole.Profile.Capabilities.ColorSystem;
        console.Profile.Capabilities.Unicode = true;
        console.Profile.Width = width;
        console.Write(content);
        return text.ToString().ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');
    }

    private string Readings()
    {
        string volts = _frame.VlcdMillivolts is int millivolts ? $"V_LCD {millivolts / 1000.0:0.00} V" : "V_LCD unknown";
        string celsius = _frame.Celsius is double degrees ? $"   chip {(int)Math.Round(degrees)} °C" : "";
        return $"{volts}{celsius}   {_frame.Label}";
    }

    private IEnumerable<string> TroublesOfFrame()
    {
        if (_frame.WhyBlank is not null)
        {
            yield return $"Blank: {_frame.WhyBlank}.";
        }

        if (_frame.Warning is not null)
        {
            yield return $"Warning: {_frame.Warning}.";
        }
    }
}
