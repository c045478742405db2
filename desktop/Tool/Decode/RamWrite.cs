using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Captures;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>Which chips of the PCF8576 family the RAM bytes of a write are for. A byte goes by its index in the transfer.</summary>
/// <param name="First">The first RAM byte, after the commands.</param>
/// <param name="Last">The last.</param>
/// <param name="Column">Where the first goes, counted across all eight subaddresses.</param>
/// <param name="ColumnsPerByte">How far each byte moves the pointer.</param>
/// <param name="ColumnsPerChip">The columns of one chip.</param>
/// <param name="IsSelected">Whether the subaddress is known, and not just assumed.</param>
internal sealed record RamWrite(int First, int Last, int Column, int ColumnsPerByte, int ColumnsPerChip, bool IsSelected)
{
    private const int Subaddresses = 8;

    // By the code of the drive mode: 1:4, static, 1:2 and 1:3 (PCA85162 Table 6 and section 6.6.1).
    private static readonly int[] ColumnsPerByteByMode = [2, 8, 4, 3];

    /// <summary>Looks at a transfer that the model has not had yet. It gives null for any but such a write.</summary>
    public static RamWrite? Of(Transfer transfer, ChipModel model)
    {
        int first = Array.FindIndex(transfer.Data, code => (code & ChipModel.ContinueBit) == 0) + 1;
        if (model is not Pcf8576FamilyModel || transfer.IsRead || first == 0 || first == transfer.Data.Length)
        {
            return null;
        }

        RegisterFile before = model.Chips[0].Registers;
        int? Commanded(Register register) => LastValue(register, transfer.Data.AsSpan(0, first), model);
        int Value(Register register) => Commanded(register) ?? before[register];

        int columns = model.Chips[0].Segments;
        int pointer = Value(Register.Pointer);
        if (pointer >= columns)
        {
            return null;
        }

        return new(
            first,
            transfer.Data.Length - 1,
            (Value(Register.Device) * columns) + pointer,
            ColumnsPerByteByMode[Value(Register.Mode)],
            columns,
            IsSelected: before.IsKnown(Register.Device) || Commanded(Register.Device) is not null);
    }

    /// <summary>Gives the subaddress in which a byte begins.</summary>
    public int SubaddressOf(int index) => SubaddressAt(ColumnOf(index));

    /// <summary>Gives the subaddress in which a byte ends. That chip acknowledges it (PCF8576D section 6.10.4).</summary>
    public int AcknowledgerOf(int index) => SubaddressAt(ColumnOf(index + 1) - 1);

    /// <summary>Tells whether a byte fills the last column of a chip, and has bits left for the next.</summary>
    public bool RunsOver(int index) => SubaddressOf(index) != AcknowledgerOf(index);

    /// <summary>Gives the RAM bytes that come before the transfer's first refused byte.</summary>
    public IEnumerable<int> BytesNotRefused(Transfer transfer)
    {
        int end = transfer.Refused is int refused ? refused - 1 : Last + 1;
        return Enumerable.Range(First, Math.Max(0, end - First));
    }

    private static int? LastValue(Register register, ReadOnlySpan<byte> commands, ChipModel model)
    {
        int? value = null;
        foreach (byte code in commands)
        {
            Command? command = model.Decode(select: 0, code & ~ChipModel.ContinueBit);
            for (Field? field = command?.FirstField; field != null; field = field.Next)
            {
                value = field.Register == register ? field.ValueIn(code) : value;
            }
        }

        return value;
    }

    private int ColumnOf(int index) => Column + ((index - First) * ColumnsPerByte);

    private int SubaddressAt(int column) => column / ColumnsPerChip % Subaddresses;
}
