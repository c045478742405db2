using nanoFramework.Nxp.Lcd.Tool.Captures;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>
/// Finds the chips of the PCF8576 family from their acknowledges. Every chip acknowledges a command, but only the one at
/// the subaddress acknowledges data (PCA85162 section 7.7).
/// </summary>
internal sealed class AnsweringSubaddresses
{
    private readonly SortedSet<int> _selected = [];
    private readonly SortedSet<int> _assumed = [];

    /// <summary>Gets whether the capture says of any data whether it was acknowledged.</summary>
    public bool AreShown { get; private set; }

    public void Add(Transfer transfer, RamWrite write)
    {
        AreShown |= transfer.ShowsAcknowledges || transfer.Refused is not null;
        if (!transfer.ShowsAcknowledges)
        {
            return;
        }

        // A chip without a next one may acknowledge a byte that runs over, so that shows nothing.
        IEnumerable<int> subaddresses = write.BytesNotRefused(transfer)
            .Where(index => !write.RunsOver(index))
            .Select(write.SubaddressOf);
        (write.IsSelected ? _selected : _assumed).UnionWith(subaddresses);
    }

    /// <summary>Lists them, rising. Before its first device-select, a capture is only assumed to be at subaddress 0.</summary>
    /// <param name="isAssumptionSound">Whether something else bears that out.</param>
    public int[] List(bool isAssumptionSound) =>
        isAssumptionSound || _selected.Count == 0 ? [.. _selected.Union(_assumed).Order()] : [.. _selected];
}
