using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Captures;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>
/// Finds the commonest slip with the PCF8576's commands. Filling a chip's last column moves the subaddress counter on
/// (PCA85162 section 6.6.2), and firmware that then sets only the pointer writes its next frame to a chip that isn't there.
/// </summary>
internal sealed class SubaddressWatch(ChipModel cascade)
{
    private bool _hasDrifted;
    private int? _firstLost;

    /// <summary>Gets whether a further chip is ever selected, which shows a real cascade.</summary>
    public bool SelectsOthers { get; private set; }

    /// <summary>Gets the line of the first frame that a lone chip would lose for lack of a device-select.</summary>
    public int? FirstLostLine => SelectsOthers ? null : _firstLost;

    /// <summary>Writes a transfer to the cascade, and follows the subaddress counter through it.</summary>
    public void Write(Transfer transfer)
    {
        // These chips have no control byte, so the commands are the transfer's first bytes, one by one.
        int commands = 0;
        bool isTaken = transfer is { ShowsAcknowledges: true, Refused: null };
        cascade.Listener = (kind, _) =>
        {
            if (kind == TraceKind.Command)
            {
                Follow(transfer.Data[commands++]);
            }
            else if (kind == TraceKind.Data && _hasDrifted && !isTaken)
            {
                _firstLost ??= transfer.Line;
            }
        };
        cascade.Write(transfer.Data, 0, transfer.Data.Length);
    }

    private void Follow(byte code)
    {
        Register? target = cascade.Decode(select: 0, code & ~ChipModel.ContinueBit)?.FirstField?.Register;
        if (target is Register.Device or Register.Pointer)
        {
            _hasDrifted = cascade.Chips[0].Registers[Register.Device] != 0;
            SelectsOthers |= _hasDrifted && target == Register.Device;
        }
    }
}
