namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool;

/// <summary>Gives each test a folder to write a page into, and a browser to open it with.</summary>
public abstract class BrowserTest : IAsyncDisposable
{
    private protected ScratchFolder Folder { get; } = new();

    private protected Browser Browser { get; } = new();

    private protected string PageFile => Folder["page.html"];

    public async ValueTask DisposeAsync()
    {
        await Browser.DisposeAsync();
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }
}
