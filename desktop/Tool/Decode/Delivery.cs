using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Captures;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>Gives a model as much of each transfer as reached the real chip, and counts those that failed.</summary>
/// <param name="model">The model.</param>
/// <param name="say">Gets remarks on the transfer.</param>
internal sealed class Delivery(ChipModel model, Action<string> say)
{
    private long _refused;
    private long _busErrors;

    public Acknowledges Acknowledges { get; } = new();

    public IEnumerable<string> Mishaps()
    {
        if (_refused > 0)
        {
            yield return $"{Report.Transfers(_refused)} met a NACK.";
        }

        if (_busErrors > 0)
        {
            yield return $"{Report.Transfers(_busErrors)} met a bus error.";
        }
    }

    public void Send(Transfer transfer)
    {
        if (IsMissedWakeUp(transfer))
        {
            say("a PCA85162 may miss its first access (section 13.2), so the driver sends this one to wake it");
            return;
        }

        byte[] data = transfer.Data;
        RamWrite? write = RamWrite.Of(transfer, model);
        if (write is not null && IsRefusedForRunningOver(transfer, write))
        {
            SendRunningOver(transfer, write);
            return;
        }

        if (!transfer.IsRead)
        {
            Acknowledges.Hear(transfer, write);
        }

        CountMishaps(transfer);
        if (transfer.Status != LcdBusStatus.Success)
        {
            say("it failed, and a trace can't tell where, so nothing is taken to have reached the chip");
        }
        else if (transfer.Refused == 0)
        {
            say("the address was not acknowledged, so nothing reached the chip");
        }
        else if (transfer.IsRead)
        {
            model.ReplayRead(data, 0, data.Length);
        }
        else if (transfer.Refused is int refused)
        {
            model.Write(data, 0, FollowsRefusedByte(write, refused - 1) ? data.Length : refused - 1);
            say($"byte {refused} of {data.Length} was not acknowledged");
        }
        else
        {
            model.Write(data, 0, data.Length);
        }

        if (transfer.IsCut)
        {
            say("the capture ends inside this transfer");
        }
    }

    private void CountMishaps(Transfer transfer)
    {
        if (transfer.Refused is not null || transfer.Status == LcdBusStatus.NotAcknowledged)
        {
            _refused++;
        }

        if (transfer.Status == LcdBusStatus.BusError)
        {
            _busErrors++;
        }
    }

    // The PCF8576 family follows data for another subaddress without acknowledging it (PCA85162 section 6.6.2).
    private bool FollowsRefusedByte(RamWrite? write, int index) =>
        write is not null && index >= write.First && !model.HasDevice(write.AcknowledgerOf(index));

    // In 1:3 only such a byte reaches BP2 of the last column. A trace doesn't tell which byte failed, but the driver
    // sends this one alone.
    private bool IsRefusedForRunningOver(Transfer transfer, RamWrite write)
    {
        bool isLoneByteOfTrace = transfer.Status == LcdBusStatus.NotAcknowledged && write.First == write.Last;
        return (isLoneByteOfTrace || transfer.Refused == transfer.Data.Length)
            && model.HasDevice(write.SubaddressOf(write.Last))
            && !model.HasDevice(write.AcknowledgerOf(write.Last));
    }

    // That byte's NACK shows nothing, so it is taken to arrive unless other writes show the chip to be missing.
    private void SendRunningOver(Transfer transfer, RamWrite write)
    {
        if (transfer.ReachesChip)
        {
            Acknowledges.Hear(transfer with { Refused = null }, write with { Last = write.Last - 1 });
        }

        if (!Acknowledges.IsMissing(write.SubaddressOf(write.Last)))
        {
            model.Write(transfer.Data, 0, transfer.Data.Length);
        }

        say("the last byte runs past the end of the last chip, which takes what fits and need not acknowledge it");
    }

    private bool IsMissedWakeUp(Transfer transfer) =>
        model is Pca85162Model
        && (model.TransferCount == 0 || transfer.FollowsGap)
        && transfer is { Status: LcdBusStatus.NotAcknowledged, Data.Length: 1 };
}
