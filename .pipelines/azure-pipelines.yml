# Needs the nanoFramework extension for Azure Pipelines, and for a release a NuGet service connection named "nuget".
trigger:
  branches:
    include: [main]
  tags:
    include: ['v*']

pr:
  autoCancel: true

variables:
  DOTNET_NOLOGO: true
  DOTNET_CLI_TELEMETRY_OPTOUT: true

jobs:
  - job: Linux
    displayName: Build, lint and test on the desktop
    pool:
      vmImage: ubuntu-latest
    steps:
      - template: use-dotnet.yml

      - bash: bash .ci/run
        displayName: Run .ci/run

      - task: PublishTestResults@2
        condition: succeededOrFailed()
        inputs:
          testResultsFormat: VSTest
          testResultsFiles: artifacts/test-results/*.trx

      # nxplcd and nanoFramework.Nxp.Lcd.Net
      - publish: artifacts/packages
        artifact: desktop

  - job: Windows
    displayName: Build for the device, test on the virtual device and pack
    pool:
      vmImage: windows-latest
    steps:
      - template: use-dotnet.yml

      - task: UseDotNet@2
        displayName: Install the .NET 8 runtime, for the virtual device
        inputs:
          packageType: runtime
          version: 8.0.x

      - task: NuGetToolInstaller@1

      - task: InstallNanoMSBuildComponents@1
        displayName: Install the nanoFramework project system

      - script: nuget restore build\Device.sln -PackagesDirectory packages -NonInteractive
        displayName: Restore

      - task: VSBuild@1
        inputs:
          solution: build/Device.sln
          platform: Any CPU
          configuration: Release
          msbuildArchitecture: x64

      - task: VisualStudioTestPlatformInstaller@1
        inputs:
          versionSelector: latestStable

      - task: VSTest@3
        inputs:
          testAssemblyVer2: nanoFramework.Nxp.Lcd.Tests*\bin\Release\NFUnitTest.dll
          runSettingsFile: nanoFramework.Nxp.Lcd.Tests\nano.runsettings
          pathtoCustomTestAdapters: $(Build.SourcesDirectory)\packages\nanoFramework.TestFramework.3.0.77\lib\net48
          vsTestVersion: toolsInstaller
          failOnMinTestsNotRun: true

      - bash: bash build/pack
        displayName: Pack

      - publish: artifacts/packages
        artifact: libraries

  - job: Publish
    dependsOn: [Linux, Windows]
    condition: and(succeeded(), startsWith(variables['Build.SourceBranch'], 'refs/tags/v'))
    pool:
      vmImage: windows-latest
    steps:
      - checkout: none

      - download: current

      - bash: ls libraries/*".Nxp.Lcd.${BUILD_SOURCEBRANCHNAME#v}.nupkg"
        displayName: Check that the tag is the version
        workingDirectory: $(Pipeline.Workspace)

      - task: NuGetToolInstaller@1

      - task: NuGetCommand@2
        inputs:
          command: push
          packagesToPush: $(Pipeline.Workspace)/*/*.nupkg
          nuGetFeedType: external
          publishFeedCredentials: nuget
