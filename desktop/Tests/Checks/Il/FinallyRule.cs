using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Collections.Generic;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Checks.Il;

/// <summary>
/// Leaving a catch block makes the nanoCLR forget the finally blocks that its callers are running. The library's
/// <c>Catcher</c> has the ways around that.
/// </summary>
internal static class FinallyRule
{
    /// <summary>Follows calls and overrides within the assembly, from every finally block and every Dispose.</summary>
    public static string CatchesBelow(MethodDefinition method)
    {
        IEnumerable<Instruction> start = method.Name == nameof(IDisposable.Dispose)
            ? method.Instructions()
            : method.Instructions().Where(at => IsInFinally(method, at));
        var seen = new HashSet<MethodDefinition>(start.SelectMany(Callees));
        var pending = new Queue<MethodDefinition>(seen);
        if (method.Name == nameof(IDisposable.Dispose))
        {
            pending.Enqueue(method);
        }

        while (pending.TryDequeue(out MethodDefinition callee))
        {
            if (CatchesInTheOpen(callee))
            {
                return $"{callee.DeclaringType.Name}.{callee.Name} catches while a finally block runs, which breaks the interpreter";
            }

            callee.Instructions().SelectMany(Callees).Where(seen.Add).ToList().ForEach(pending.Enqueue);
        }

        return null;
    }

    /// <summary>Tells whether a method carries on after a catch block that no finally block of its own encloses.</summary>
    public static bool CatchesInTheOpen(MethodDefinition method) => Handlers(method)
        .Where(handler => handler.HandlerType is ExceptionHandlerType.Catch or ExceptionHandlerType.Filter)
        .SelectMany(handler => method.Instructions().Where(at => IsIn(handler, at)))
        .Any(at => at.OpCode.Code is Code.Leave or Code.Leave_S && !IsInFinally(method, at));

    private static Collection<ExceptionHandler> Handlers(MethodDefinition method) => method.Body?.ExceptionHandlers ?? [];

    private static bool IsInFinally(MethodDefinition method, Instruction at) =>
        Handlers(method).Any(handler => handler.HandlerType == ExceptionHandlerType.Finally && IsIn(handler, at));

    private static bool IsIn(ExceptionHandler handler, Instruction at) =>
        at.Offset >= handler.HandlerStart.Offset && at.Offset < (handler.HandlerEnd?.Offset ?? int.MaxValue);

    private static IEnumerable<MethodDefinition> Callees(Instruction at)
    {
        if (at.OpCode.FlowControl != FlowControl.Call || at.Operand is not MethodDefinition callee)
        {
            return [];
        }

        return callee.IsVirtual ? callee.Module.Methods().Where(other => other.IsVirtual && other.Name == callee.Name) : [callee];
    }
}
