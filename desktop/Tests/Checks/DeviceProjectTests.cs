using System.Text.RegularExpressions;
using Mono.Cecil;
using nanoFramework.Nxp.Lcd.Desktop.Tests.Checks.Il;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Checks;

public class DeviceProjectTests
{
    public static TheoryData<string> Projects => [.. DeviceProject.Names];

    [Theory]
    [MemberData(nameof(Projects))]
    public void TheFileListMatchesTheFolder(string name) => Findings.AssertNone(DeviceProject.Named(name).FileListFaults());

    [Theory]
    [MemberData(nameof(Projects))]
    public void EveryPackageInUseIsReferenced(string name)
    {
        var project = DeviceProject.Named(name);
        using ModuleDefinition output = DeviceCompiler.Read(project.FallbackOutput);

        Findings.AssertNone(project.ReferenceFaults(output));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void TheNanoClrCanRunIt(string name)
    {
        using ModuleDefinition output = DeviceCompiler.Read(DeviceProject.Named(name).FallbackOutput);

        Findings.AssertNone(IlCheck.Run(output));
    }

    // An application may call anything from a finally block. docs/faults.md names what then depends on its own code.
    [Fact]
    public void TheLibraryCatchesInTheOpenOnlyOnItsOwnThreadOrAroundTheApplicationsCode()
    {
        using ModuleDefinition library = DeviceCompiler.Read(DeviceProject.Named("nanoFramework.Nxp.Lcd").FallbackOutput);

        IEnumerable<string> catching = library.Methods()
            .Where(FinallyRule.CatchesInTheOpen)
            .Select(method => $"{method.DeclaringType.Name}.{method.Name}");

        Assert.Equal(["Catcher.RunEach", "Catcher.RunUnsheltered", "TracingBus.Print"], catching.Order());
    }

    [Fact]
    public void GettingStartedNamesThePackageVersionsOfTheSample()
    {
        string page = File.ReadAllText(Path.Join(Repository.Root, "docs", "getting-started.md"));
        IEnumerable<string> named = Regex.Matches(page, @"\| `([\w.]+)` \| ([\d.]+) \|").Select(row => $"{row.Groups[1]}.{row.Groups[2]}");
        Assert.Equal(DeviceProject.Named("samples.Esp32").Packages.Order(), named.Order());
    }

    [Fact]
    public void TheDeviceSolutionHoldsEveryDeviceProjectAndNoOther()
    {
        string solution = File.ReadAllText(Path.Join(Repository.Root, "build", "Device.sln"));
        IEnumerable<string> held = Regex.Matches(solution, @"[\w.\\]+proj\b").Select(project => project.Value);
        Assert.Equal(DeviceProject.Names.Select(name => $@"..\{name}\{name}.nfproj").Order(), held.Order());
    }

    [Fact]
    public void UnlistedAndMissingFilesAreFound()
    {
        using var folder = new ScratchFolder();
        foreach (string file in new[] { "App/Bus/Listed.cs", "App/obj/Generated.cs", "App/New.cs", "Shared/Cluster.cs" })
        {
            folder.Write(file, string.Empty);
        }

        var project = new DeviceProject(folder.Write("App/App.nfproj", """
            <Project>
              <SharedSources>..\Shared</SharedSources>
              <Compile Include="Bus\Listed.cs" />
              <Compile Include="Gone.cs" />
            </Project>
            """));

        Assert.Equal(
            ["New.cs is not listed", "Cluster.cs is not listed", "Gone.cs is not there"],
            project.FileListFaults().Select(fault => fault.Split(':')[0]));
    }

    [Fact]
    public void AMissingReferenceAndAMissingPackageAreFound()
    {
        using var folder = new ScratchFolder();
        folder.Write("packages.config", """<packages><package id="Core" version="1.0" /></packages>""");
        var project = new DeviceProject(folder.Write("App.nfproj", """
            <Project>
              <Reference Include="mscorlib, Version=2.0"><HintPath>..\packages\Core.2.0\lib\mscorlib.dll</HintPath></Reference>
            </Project>
            """));
        using ModuleDefinition output = DeviceCompiler.Emit("class C { System.Device.I2c.I2cDevice _device; }");

        Assert.Equal(
            ["System.Device.I2c is used but not referenced.", "Core.2.0 is referenced but not in packages.config."],
            project.ReferenceFaults(output));
    }
}
