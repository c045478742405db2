using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tests;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Drivers;

/// <summary>The drivers on <see cref="I2cDevice"/>, <see cref="SpiDevice"/> and <see cref="GpioController"/>.</summary>
public class PlatformBusTests
{
    [Theory]
    [InlineData(9620, -1)]
    [InlineData(85162, -1)]
    [InlineData(85176, -1)]
    [InlineData(8576, -1)]
    [InlineData(8562, -1)]
    [InlineData(8566, -1)]
    [InlineData(8547, -1)]
    [InlineData(8547, 5)]
    [InlineData(8530, -1)]
    [InlineData(8530, 5)]
    [InlineData(8539, -1)]
    [InlineData(8539, 5)]
    public void TheRealChipTestsPassOnAModelBehindThePlatformCalls(int chip, int chipSelect)
    {
        using var board = new Board(TimeProvider.System);
        var bench = new Bench { Chip = chip, ChipSelect = chipSelect, VlcdMillivolts = 5000 };
        ChipModel model = new Rig(chip, spi: chipSelect >= 0).Model;
        if (chipSelect >= 0)
        {
            board.AttachSpi(bench.BusId, chipSelect, model);
        }
        else
        {
            board.AttachI2c(bench.BusId, model);
        }

        RealChipTests.CheckFrame(bench.Open());
        Assert.Equal(1, model.BlankCount);
        if (model is not Pcf8576FamilyModel)
        {
            RealChipTests.CheckTemperature(bench.Open());
        }

        if (chip == 8539)
        {
            RealChipTests.CheckMemory(bench.Open());
        }

        Assert.Empty(model.BrokenRules);
    }

    // The wiring of samples.Stm32/README.md, where PD stays high after each test.
    [Fact]
    public void TheRealChipTestsPassOnTheStm32SamplesWiring()
    {
        using var board = new Board(TimeProvider.System);
        var model = new Pca8539Model(LcdBus.Spi);
        board.AttachSpi(2, 11, model);
        board.AttachPin((16 * 7) + 6, model, ControlPin.Reset);
        board.AttachPin((16 * 9) + 4, model, ControlPin.PowerDown);
        RealChipTests.CheckFrame(Bench.Stm32Sample.Open());
        RealChipTests.CheckTemperature(Bench.Stm32Sample.Open());
        RealChipTests.CheckMemory(Bench.Stm32Sample.Open());
        Assert.Empty(model.BrokenRules);
        Assert.Contains("PD pin", model.WhyBlank);
    }

    [Fact]
    public void I2cFailuresAreToldApart()
    {
        using var board = new Board(TimeProvider.System);
        var model = new Pca9620Model(0x39);
        board.AttachI2c(1, model);
        Fails.With(LcdFailureReason.ChipMissing, OnI2c(0x38).Start);
        Fails.With(LcdFailureReason.WrongAddress, OnI2c(0x72).Start);
        model.ScheduleFault(Fault.StuckBus, repeat: 3);
        Fails.With(LcdFailureReason.BusStuck, OnI2c(0x39).Start);
    }

    [Fact]
    public void I2cAbove400KilohertzIsRefused()
    {
        using var board = new Board();
        Fails.Naming(() => OnI2c(0x38, I2cBusSpeed.FastModePlus), "BusSpeed");
    }

    [Fact]
    public void AnSpiReadIsTheSubaddressAndThenTheData()   // PCA8530 Table 46
    {
        using var board = new Board();
        var lcd = new Pca8530(SpiDevice.Create(new SpiConnectionSettings(1, 5)), new Pca8530Settings());
        lcd.Start();
        List<string> sent = [];
        board.SpiSent += bytes => sent.Add(Convert.ToHexString(bytes));
        Assert.False(lcd.TryReadTemperature(out _));
        Assert.Equal(["2000181C", "A0FF"], sent);
    }

    [Fact]
    public void AnSpiDeviceThatTheChipCannotTakeIsRefused()
    {
        AssertRefused(new(1, 5) { Mode = SpiMode.Mode1 }, "Mode");
        AssertRefused(new(1, 5) { Mode = SpiMode.Mode2 }, "Mode");
        AssertRefused(new(1, 5) { ClockFrequency = 3_000_001 }, "ClockFrequency", "3000000");   // PCA8539 Table 41
        AssertRefused(new(1, 5) { ClockFrequency = 0 }, "ClockFrequency");
        AssertRefused(new(1, 5) { DataFlow = DataFlow.LsbFirst }, "DataFlow");
        AssertRefused(new(1, 5) { DataBitLength = 16 }, "DataBitLength");
        AssertRefused(new(1, 5) { Configuration = SpiBusConfiguration.HalfDuplex }, "Configuration");
        AssertRefused(new(1, 5) { ChipSelectLineActiveState = PinValue.High }, "ChipSelectLine");
        AssertRefused(new(1), "ChipSelectLine");
    }

    [Fact]
    public void AFailingI2cDriverIsAStuckBus()
    {
        using var board = new Board { DriversFail = true };
        Fails.With(LcdFailureReason.BusStuck, OnI2c(0x38).Start);
    }

    [Fact]
    public void AFailingSpiDriverDoesNotPassForAHealthyChip()
    {
        using var board = new Board(TimeProvider.System);
        board.AttachSpi(1, 5, new Pca8530Model(LcdBus.Spi) { ExternalVlcdMillivolts = 5000 });
        using var lcd = new Pca8530(SpiDevice.Create(new SpiConnectionSettings(1, 5)), new Pca8530Settings());
        lcd.Start();
        Assert.Equal(LcdHealth.Healthy, lcd.Supervise());

        board.DriversFail = true;

        Assert.Equal(LcdHealth.ReadPathFault, lcd.Supervise());
        Assert.False(lcd.TryReadTemperature(out _));
    }

    private static Pca9620 OnI2c(int address, I2cBusSpeed speed = I2cBusSpeed.FastMode) =>
        new(I2cDevice.Create(new I2cConnectionSettings(1, address, speed)), new Pca9620Settings());

    private static void AssertRefused(SpiConnectionSettings settings, params string[] words)
    {
        using var board = new Board();
        Fails.Naming(() => _ = new Pca8539(SpiDevice.Create(settings), new Pca8539Settings()), words);
    }
}
