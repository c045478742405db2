using nanoFramework.Nxp.Lcd.Tool.Captures;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>What the acknowledges of a replay's writes show: a chip that has fallen silent, or data that no chip takes.</summary>
internal sealed class Acknowledges
{
    // One failed write may be noise, or a PCA85162's first access.
    private const int FailuresInSilence = 2;

    private const string NoneTakesData =
        "A chip takes the commands, so the bus is sound. Check that its pins A0 to A2 give that subaddress, "
        + "or change the subaddress that is sent: in this library, the setting Subaddress.";

    private const string OthersTakeData =
        "If a chip should be there, check its supply and its pins A0 to A2. "
        + "If not, a write runs past the last column, or lacks a device-select.";

    private readonly SortedDictionary<int, int> _refusalLinesBySubaddress = [];
    private readonly HashSet<int> _haveTakenData = [];
    private Tally _failures = new();
    private bool _hasAnswered;

    /// <summary>Gets the trouble that nothing has ended since.</summary>
    public Complaint? Standing => IsSilent
        ? new($"the chip has not answered since line {_failures.FirstLine}", "Check its supply, its wiring and the pull-ups.")
        : _refusalLinesBySubaddress.Select(entry => Refusal(entry.Key, entry.Value)).FirstOrDefault();

    private bool IsSilent => _failures.Count >= FailuresInSilence;

    public bool IsMissing(int subaddress) => IsSilent || _refusalLinesBySubaddress.ContainsKey(subaddress);

    /// <summary>Takes a write, with its RAM bytes if they are for the PCF8576 family.</summary>
    public void Hear(Transfer transfer, RamWrite? write)
    {
        if (transfer.ReachesChip)
        {
            HearAnswer(transfer, write);
        }
        else if (write is not null && transfer.Status == LcdBusStatus.NotAcknowledged)
        {
            HearTracedNack(transfer.Line, write.AcknowledgerOf(write.First));
        }
        else
        {
            HearSilence(transfer.Line);
        }
    }

    private Complaint Refusal(int subaddress, int line) => new(
        $"no chip has acknowledged the data for subaddress {subaddress} since line {line}",
        _haveTakenData.Count == 0 ? NoneTakesData : OthersTakeData);

    private void HearAnswer(Transfer transfer, RamWrite? write)
    {
        _hasAnswered = true;
        _failures = new();
        if (write is null)
        {
            return;
        }

        foreach (int subaddress in write.BytesNotRefused(transfer).Select(write.AcknowledgerOf))
        {
            _haveTakenData.Add(subaddress);
            _refusalLinesBySubaddress.Remove(subaddress);
        }

        if (transfer.Refused is int refused && refused > write.First)
        {
            _refusalLinesBySubaddress.TryAdd(write.AcknowledgerOf(refused - 1), transfer.Line);
        }
    }

    // A trace doesn't tell which byte was refused. Where commands have been taken and data never, it is the data.
    // Otherwise it may as well be the address, until the next command is acknowledged.
    private void HearTracedNack(int line, int subaddress)
    {
        _refusalLinesBySubaddress.TryAdd(subaddress, line);
        bool isTheData = _hasAnswered && _failures.Count == 0 && !_haveTakenData.Contains(subaddress);
        if (!isTheData)
        {
            _failures.Add(line);
        }
    }

    private void HearSilence(int line)
    {
        _failures.Add(line);
        if (IsSilent)
        {
            _refusalLinesBySubaddress.Clear();
        }
    }
}
