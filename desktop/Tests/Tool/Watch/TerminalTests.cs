using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using nanoFramework.Nxp.Lcd.Desktop.Tests.Checks;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Watch;

/// <summary>The terminal view, on the screen of a tmux of the test's own.</summary>
public sealed class TerminalTests : IDisposable
{
    private const string Application = """
        echo '[lcd1 #1 real 0.001000 38 W C8 E0 00 80 OK]'
        printf 'Which byte? '
        read byte
        echo "[lcd1 #2 real 1.000000 38 W E0 00 $byte OK]"
        echo 'An error' >&2
        read byte
        """;

    private static readonly bool HasTmux = Programs.Find("tmux") is not null;

    private readonly ScratchFolder _folder = new();

    public void Dispose()
    {
        if (HasTmux)
        {
            Tmux("kill-server");
        }

        _folder.Dispose();
    }

    [Fact]
    public async Task TheGlassKeepsToTheFootAndTheApplicationKeepsTheRest()
    {
        _folder.Write("glass.csv", "PIN,S0\nCOM0,OIL\nCOM1,ABS\nCOM2,DOOR\nCOM3,BELT\n");
        Start(Application, "--chip pca85162 --glass glass.csv", columns: 100, rows: 40);
        await Screen(@"Which byte\?\n+ PCA85162 at 0x38.*OIL.*╯\n$");

        Tmux("send-keys", "40", "Enter");
        await Screen(@"Which byte\? 40\n.*An error\n+ PCA85162 at 0x38[^O]*ABS.*╯\n$");

        Tmux("resize-window", "-x", "90", "-y", "30");
        await Screen(@"An error\n+ PCA85162 at 0x38[^O]*ABS.*╯\n$");

        Tmux("send-keys", "Enter");
        await Screen(@"An error\n+PCA85162 at 0x38: 2 transfers.*ABS.*from elsewhere\.\n+$");
    }

    [Fact]
    public async Task MessagesDoNotMoveTheGlassAndASmallTerminalSaysWhatItLacks()
    {
        // The PCA9620 has no commands F1 to FF.
        const string Dashboard = """
            echo '[lcd1 #0 real 0.001000 38 W 00 3A OK]'
            read next
            for n in 1 2 3 4 5 6 7 8 9; do echo "[lcd1 #$n real $n.000000 38 W 00 F$n OK]"; done
            echo '[lcd1 #10 real'
            read next
            """;
        string cluster = Path.Join(Repository.Root, "samples.Shared", "cluster");
        Start(Dashboard, $"--chip pca9620 --glass '{cluster}.csv' --legend '{cluster}.legend'", columns: 80, rows: 24);
        string before = await Screen(@"Blank: .*line 1, .*Speed.*Gear.*REVS.*╯\n$");

        Tmux("send-keys", "Enter");
        string after = await Screen(@"A damaged trace line.*Broken rule, line 2.*don't fit, with \d broken rules.*line 10, .*╯\n$");
        Assert.Equal(before[before.IndexOf('╭')..], after[after.IndexOf('╭')..]);

        Tmux("resize-window", "-x", "50", "-y", "12");
        await Screen(@"with 9 broken rules.*Speed.*╯\n The glass is cut off");

        Tmux("resize-window", "-x", "80", "-y", "24");
        await Screen(@"Broken rule, line 2.*Speed.*Gear.*REVS.*╯\n$");
    }

    private void Start(string application, string options, int columns, int rows)
    {
        Assert.SkipUnless(HasTmux, "tmux is not installed.");
        _folder.Write("app.sh", application.ReplaceLineEndings("\n"));

        // Without colours, unlit elements are not drawn, so the screen's text tells what is lit.
        string watch = $"NO_COLOR=1 dotnet '{Programs.Nxplcd}' watch {options}";
        Tmux("new-session", "-d", "-x", $"{columns}", "-y", $"{rows}", $"sh app.sh | {watch}; read last");
    }

    private async Task<string> Screen(string pattern)
    {
        var wanted = new Regex(pattern, RegexOptions.Singleline);
        string screen = "";
        for (int look = 0; look < 300 && !wanted.IsMatch(screen); look++)
        {
            await Task.Delay(100, TestContext.Current.CancellationToken);
            screen = Tmux("capture-pane", "-p");
        }

        Assert.True(wanted.IsMatch(screen), $"The screen has no {pattern}:\n{screen}");
        return screen;
    }

    private string Tmux(params string[] arguments)
    {
        string[] ownServer = ["-u", "-f", "/dev/null", "-S", _folder["tmux"]];
        using Process tmux = Process.Start(new ProcessStartInfo("tmux", [.. ownServer, .. arguments])
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        });
        return tmux.StandardOutput.ReadToEnd();
    }
}
