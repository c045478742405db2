using Mono.Cecil;
using Mono.Cecil.Cil;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Checks.Il;

/// <summary>
/// Finds what compiles against nanoFramework's mscorlib but fails on the nanoCLR, or acts otherwise than on .NET.
/// To add a kind, write a rule, list it here and give it a row in <see cref="IlCheckTests"/>.
/// </summary>
internal static class IlCheck
{
    private static readonly Func<ModuleDefinition, IEnumerable<string>>[] Rules =
    [
        EachMember(TypeRules.Generics),
        EachMember(TypeRules.MultiDimensionalArrays),
        EachMethod(TypeRules.PointerLocals),
        EachMethod(TypeRules.DefaultInterfaceMethods),
        EachInstruction(InstructionRules.UnsupportedOpcodes),
        EachInstruction(InstructionRules.CheckedArithmetic),
        EachInstruction(InstructionRules.WideSwitches),
        EachInstruction(InstructionRules.LossyStrings),
        EachInstruction(InstructionRules.UnsetStrings),
        EachInstruction(InstructionRules.CustomNumberFormats),
        EachInstruction(InstructionRules.EnumNames),
        EachMethod(StaticInitializerRule.ForeignStatics),
        EachMethod(FinallyRule.CatchesBelow),
        EachMethod(TestRules.UnreachableTests),
        EachMethod(TestRules.DataRows),
        EachMember(SizeRules.MethodsPerType),
        SizeRules.CodePerAssembly,
        SizeRules.TextPerAssembly,
    ];

    public static IEnumerable<string> Run(ModuleDefinition module) => Rules.SelectMany(rule => rule(module)).Distinct();

    public static IEnumerable<MethodDefinition> Methods(this ModuleDefinition module) =>
        module.GetTypes().SelectMany(type => type.Methods);

    public static IEnumerable<Instruction> Instructions(this MethodDefinition method) => method.Body?.Instructions ?? [];

    public static bool Has(this ICustomAttributeProvider member, string attribute) =>
        member.CustomAttributes.Any(candidate => candidate.AttributeType.Name == attribute + "Attribute");

    // A rule returns what is wrong, or null.
    private static Func<ModuleDefinition, IEnumerable<string>> EachMember(Func<MemberReference, string> rule) => module =>
        from type in module.GetTypes()
        from member in (MemberReference[])[type, .. type.Fields, .. type.Methods]
        let fault = rule(member)
        where fault is not null
        select $"{member.FullName}: {fault}";

    private static Func<ModuleDefinition, IEnumerable<string>> EachMethod(Func<MethodDefinition, string> rule) =>
        EachMember(member => member is MethodDefinition method ? rule(method) : null);

    private static Func<ModuleDefinition, IEnumerable<string>> EachInstruction(Func<MethodDefinition, Instruction, string> rule) =>
        EachMethod(method => method.Instructions().Select(at => rule(method, at)).FirstOrDefault(fault => fault is not null));
}
