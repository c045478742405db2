using nanoFramework.Nxp.Lcd.Tool.Html;

namespace nanoFramework.Nxp.Lcd.Tool.Watch;

/// <summary>Where a trace is shown while it runs. This one shows nothing, as suits redirected output.</summary>
internal class LiveView : IDisposable
{
    /// <summary>Gets the width of the terminal, if the view draws in one.</summary>
    public virtual int? Columns => null;

    /// <summary>Takes the next frame. It may wait for <see cref="Refresh"/> to show it.</summary>
    public virtual void Add(ReplayFrame frame)
    {
    }

    /// <summary>Takes a line of the application's other output, which has been printed already.</summary>
    public virtual void Hear(string line)
    {
    }

    /// <summary>Shows the latest frame, with what has been found so far.</summary>
    public virtual void Refresh(string title, IReadOnlyList<string> troubles)
    {
    }

    /// <summary>Ends the live part, before the report is printed.</summary>
    public virtual void End(string title, Findings findings)
    {
    }

    public virtual void Dispose()
    {
    }
}
