using System.Text;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Checks.Il;

/// <summary>The limits of the .pe format, whose counts are bytes and whose offsets are 16 bits.</summary>
internal static class SizeRules
{
    public static string MethodsPerType(MemberReference member) =>
        member is TypeDefinition type && type.Methods.CountBy(method => (method.IsStatic, method.IsVirtual)).Any(kind => kind.Value > byte.MaxValue)
            ? "a type holds at most 255 each of static, virtual and other methods"
            : null;

    public static IEnumerable<string> CodePerAssembly(ModuleDefinition module) =>
        Limit(module, "IL", module.Methods().SelectMany(IlCheck.Instructions).Sum(PackedSize));

    // An estimate: the string table leaves out some well-known names.
    public static IEnumerable<string> TextPerAssembly(ModuleDefinition module)
    {
        IEnumerable<string> texts =
        [
            .. module.Methods().SelectMany(IlCheck.Instructions).Select(at => at.Operand).OfType<string>(),
            .. module.Methods().Select(method => method.Name),
            .. module.GetTypes().Select(type => type.Name),
            .. module.GetTypes().SelectMany(type => type.Fields).Where(field => !field.IsLiteral).Select(field => field.Name),
            .. module.GetTypeReferences().Select(type => type.Name),
            .. module.GetMemberReferences().Select(member => member.Name),
        ];
        return Limit(module, "strings and names", texts.Distinct().Sum(text => Encoding.UTF8.GetByteCount(text) + 1));
    }

    private static IEnumerable<string> Limit(ModuleDefinition module, string what, int bytes) =>
        bytes > ushort.MaxValue ? [$"{module.Name}: {bytes} bytes of {what}, where an assembly holds 65535"] : [];

    // The metadata processor narrows tokens and branch targets to two bytes, and a jump table's length to one.
    private static int PackedSize(Instruction at) => at.OpCode.OperandType switch
    {
        OperandType.InlineSwitch => at.OpCode.Size + 1 + (2 * ((Instruction[])at.Operand).Length),
        OperandType.InlineString or OperandType.InlineMethod or OperandType.InlineField or OperandType.InlineType
            or OperandType.InlineBrTarget => at.OpCode.Size + 2,
        _ => at.GetSize(),
    };
}
