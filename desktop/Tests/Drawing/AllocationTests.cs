using Mono.Cecil;
using Mono.Cecil.Cil;
using nanoFramework.Nxp.Lcd.Desktop.Tests.Checks;
using nanoFramework.Nxp.Lcd.Tests;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Drawing;

public class AllocationTests
{
    private static readonly Type[] DrawingTypes =
        [typeof(LcdFrame), typeof(GlassPart), typeof(SegmentField), typeof(Icon), typeof(BarGraph), typeof(LcdGlass), typeof(LcdCanvas)];

    private static readonly string[] SetUpMethods = [".ctor", "AddField", "AddIcon", "AddBar", "DefineGlyph", "set_Font"];

    // The firmware's methods that are known to allocate nothing.
    private static readonly string[] FirmwareMethods =
    [
        "Action.Invoke", "Array.Clear", "Array.Copy", "BitConverter.ToInt64", "Double.IsNaN", "Double.IsInfinity",
        "String.get_Chars", "String.get_Length", "String.IndexOf", "String.op_Equality",
    ];

    [Fact]
    public void DrawingAllocatesNothingOnDotNet()
    {
        LcdFrame frame = Frames.Segment(DriveMode.Multiplex4);
        var glass = new FourDigitGlass(frame);
        LcdCanvas[] canvases = [new(frame), new(Frames.Matrix()), new(frame) { Font = new(1, "1", [2, 0x80, 1, 0xFF, 0, 1]) }];
        byte[] bitmap = new byte[40];
        glass.Field.IsBlinking = true;
        glass.Field.DeadBand = glass.Bar.DeadBand = 0.25;
        DrawEverything(0);

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int step = -20; step < 20; step++)
        {
            DrawEverything(step);
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void DrawEverything(int step)
        {
            glass.Field.Show(step);
            glass.Field.Show(step + 1);
            glass.Field.Show(step * 77.7, 1);
            glass.Field.ShowHex((uint)step);
            glass.Field.ShowTime(12, 34);
            glass.Field.ShowTime(2, 7, 19);
            glass.Field.Scroll("21.5°C €", step);
            glass.Field.Show((char)('A' + (step % 20)));
            glass.Field.ShowFitted(step / 3.0);
            glass.Field.CanShow("9:05");
            glass.Field.SetSegments(1, Segments.A);
            glass.Field.BlinkDigits(0, step & 3);
            glass.Bar.ShowRange(2, step);
            glass.Bar.SetStep(0, true);
            glass.Bar.Show(step, -10, 10);
            glass.Bell.Show(step > 0);
            glass.Blink(step);
            glass.LampTest();
            frame.Clear();
            foreach (LcdCanvas canvas in canvases)
            {
                canvas.IsInverse = canvas.LeadingZeros = step % 3 == 0;
                canvas.ScrollText(0, "Service due in 300 km", step);
                canvas.DrawText(step, 0, "21.5°C €", doubled: step > 0);
                canvas.DrawText(canvas.MeasureText("1ü"), 0, "1ü\r\n1", TextAlignment.Center);
                canvas.DrawNumber(0, 0, step, 5, 1);
                canvas.DrawBitmap(step, 0, 16, 20, bitmap);
                canvas.DrawLine(0, 0, 50, step, Ink.Invert);
                canvas.DrawRectangle(0, 0, 50, step);
            }
        }
    }

    [Fact]
    public void DrawingHasNoInstructionThatAllocatesOnTheNanoClr() =>
        Assert.Empty(Allocations(method => !SetUpMethods.Contains(method.Name)));

    [Theory]
    [InlineData(".ctor", "ldstr")]
    [InlineData(".ctor", "Object::.ctor")]
    [InlineData("AddIcon", "newobj")]
    [InlineData("DefineGlyph", "newarr")]
    public void TheSearchFindsWhatSettingUpAllocates(string method, string finding) =>
        Assert.Contains(Allocations(each => each.Name == method), each => each.Contains(finding, StringComparison.Ordinal));

    // Searches the chosen public methods and all that they call, as compiled against the nanoFramework mscorlib.
    private static List<string> Allocations(Func<MethodDefinition, bool> chosen)
    {
        using var module = ModuleDefinition.ReadModule(DeviceProject.Named("nanoFramework.Nxp.Lcd").FallbackOutput);
        List<MethodDefinition> methods = [.. DrawingTypes.SelectMany(type => module.GetType(type.FullName).Methods).Where(method => method.IsPublic && chosen(method))];
        List<string> findings = [];
        for (int i = 0; i < methods.Count; i++)
        {
            MethodDefinition method = methods[i];
            findings.AddRange(
                from type in method.Body.Variables.Select(local => local.VariableType).Concat(method.Parameters.Select(parameter => parameter.ParameterType))
                where type.IsValueType && !type.IsPrimitive && type is not TypeDefinition { IsEnum: true }
                select $"{method}: struct {type}");

            foreach (Instruction instruction in method.Body.Instructions.Where(instruction => CanReturn(instruction, [])))
            {
                if (instruction.OpCode.Code is Code.Newobj or Code.Newarr or Code.Box or Code.Ldstr or Code.Initobj or Code.Ldobj
                    || (instruction.Operand is MethodReference outside and not MethodDefinition && !FirmwareMethods.Contains($"{outside.DeclaringType.Name}.{outside.Name}")))
                {
                    findings.Add($"{method}: {instruction}");
                }
                else if (instruction.Operand is MethodDefinition callee)
                {
                    IEnumerable<MethodDefinition> targets = callee.IsVirtual
                        ? module.Types.SelectMany(type => type.Methods).Where(each => each.IsVirtual && each.HasBody && each.Name == callee.Name)
                        : [callee];
                    methods.AddRange([.. targets.Except(methods)]);
                }
            }
        }

        return findings;
    }

    // What leads only to a throw may allocate.
    private static bool CanReturn(Instruction instruction, HashSet<Instruction> seen) => seen.Add(instruction) && instruction.OpCode.FlowControl switch
    {
        FlowControl.Return => true,
        FlowControl.Throw => false,
        FlowControl.Branch => CanReturn((Instruction)instruction.Operand, seen),
        FlowControl.Cond_Branch => (instruction.Operand as Instruction[] ?? [(Instruction)instruction.Operand]).Append(instruction.Next).Any(next => CanReturn(next, seen)),
        _ => CanReturn(instruction.Next, seen),
    };
}
