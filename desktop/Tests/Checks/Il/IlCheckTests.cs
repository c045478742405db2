using Mono.Cecil;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Checks.Il;

public class IlCheckTests
{
    [Theory]
    [InlineData("generics", "class Box<T> { }")]
    [InlineData("generics", "void Swap<T>() { }")]
    [InlineData("generics", "Func<int>[] _readers;")]
    [InlineData("generics", "object M() => new Action<int>(i => { });")]
    [InlineData("multi-dimensional", "void M(byte[,] ram) { }")]
    [InlineData("multi-dimensional", "object M() => new byte[2, 2];")]
    [InlineData("stackalloc", "unsafe void M(int n) { byte* p = stackalloc byte[n]; p[0] = p[1]; }")]
    [InlineData("pointer locals", "unsafe void M(byte* p) { for (byte* q = p; *q != 0; q++) { } }")]
    [InlineData("sizeof", "struct S { } unsafe int M() => sizeof(S);")]
    [InlineData("calli", "unsafe void M(delegate*<void> f) => f();")]
    [InlineData("checked", "int M(int a) => checked(a * 1000);")]
    [InlineData("checked", "byte M(int a) => checked((byte)a);")]
    [InlineData("default interface", "interface I { int M() => 1; }")]
    [InlineData("UTF-8", @"string M() => ""a\0b"";")]
    [InlineData("UTF-8", @"string M() => ""\ud800"";")]
    [InlineData("custom number", @"string M(int a) => $""{a,3:00}"";")]
    [InlineData("custom number", @"string M(double a) => a.ToString(""0.0"");")]
    [InlineData("enum prints", "string M(E e) => e.ToString();")]
    [InlineData("enum prints", @"string M(E e) => ""is "" + e;")]
    [InlineData("enum prints", @"string M(E e) => $""is {e}"";")]
    [InlineData("Other.Table", "static int[] _copy = Other.Table;")]
    [InlineData("Other.Table", "static int _first = new Other().First();")]
    [InlineData("Subject.Dispose catches", "public void Dispose() { try { ToString(); } catch (Exception) { } }")]
    [InlineData("Subject.C catches", "void M() { try { } finally { B(); } } void B() => C(); void C() { try { M(); } catch { } }")]
    [InlineData("only public", "[TestMethod] void M() { }")]
    [InlineData("only public", "class Unmarked { [TestMethod] public void M() { } }")]
    [InlineData("unset elements", "string[] _names = new string[4];")]
    [InlineData("small heap", "[DataRow(1)] public void M(int a) { }")]
    public void Rejects(string fault, string members) => Assert.Contains(Check(members), finding => finding.Contains(fault));

    [Theory]
    [InlineData("byte[][] _ram = new byte[2][]; Action _done = () => { }; event Action Changed;")]
    [InlineData(@"string M(E e, double a) => $""{(int)e:D2} {a,5:F1} °C 10:00"" + a.ToString(""F2"");")]
    [InlineData("static int[] _own = { 1, 2, 3 }; static int _first = _own[0]; static Func _later = () => Other.Table[0];")]
    [InlineData("byte M(byte[] ram, long index) => ram[index];")]
    [InlineData("[TestMethod] public void M() { }")]
    [InlineData("public void Dispose() { try { } finally { try { ToString(); } catch (Exception) { } } }")]
    [InlineData("public void Dispose() { try { ToString(); } catch (Exception) { ToString(); throw; } }")]
    public void Accepts(string members) => Findings.AssertNone(Check(members));

    [Theory]
    [InlineData("255 each", 255, 256, "", "void M#() { }", "")]
    [InlineData("255 cases", 255, 256, "int M(int a) { switch (a) {", "case #: return a + #;", "} return 0; }")]
    [InlineData("bytes of IL", 10_900, 10_923, "static int _a; void M() {", "_a = _a;", "}")]
    public void RejectsMoreThanFits(string fault, int fits, int tooMany, string before, string item, string after)
    {
        string Members(int count) => $"struct Big {{ {before} {Repeat(item, count)} {after} }}";

        Assert.DoesNotContain(Check(Members(fits)), finding => finding.Contains(fault));
        Assert.Contains(Check(Members(tooMany)), finding => finding.Contains(fault));
    }

    [Fact]
    public void RejectsMoreTextThanFits() => Assert.Contains(
        Check($"string[] _pictures = {{ {Repeat($"\"#{new string('.', 1000)}\",", 66)} }};"),
        finding => finding.Contains("strings and names"));

    private static string Repeat(string item, int count) =>
        string.Concat(Enumerable.Range(0, count).Select(i => item.Replace("#", $"{i}")));

    private static string[] Check(string members)
    {
        using ModuleDefinition module = DeviceCompiler.Emit($$"""
            using System;
            using nanoFramework.TestFramework;
            public enum E { A }
            delegate int Func();
            class Other { public static int[] Table = { 1 }; public int First() => Table[0]; }
            [TestClass] public class Subject { {{members}} }
            """);
        return [.. IlCheck.Run(module)];
    }
}
