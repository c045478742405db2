using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tests;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Drivers;

/// <summary><see cref="LcdPins"/>: alone, shared among drivers, and shared with the application.</summary>
public class PinTests
{
    private const int Rst = 6;
    private const int Pd = 7;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void PinsAreDrivenAndTheControllerIsDisposedOnlyWhenTold(bool shouldDispose)
    {
        using var board = new Board();
        var chip = new Recorder(LcdBus.Spi) { PinsWired = true };
        board.AttachPin(Rst, chip, ControlPin.Reset);
        board.AttachPin(Pd, chip, ControlPin.PowerDown);
        var gpio = new GpioController();
        gpio.OpenPin(20);
        var lcd = new Pca8539(Spi(5), new Pca8539Settings(), new LcdPins(gpio, Rst, Pd, shouldDispose));
        chip.Expect(string.Empty);

        lcd.Start();
        chip.ExpectAmong("PD low");
        chip.ExpectAmong("RST low|RST high");
        chip.Forget();
        lcd.Dispose();
        chip.Expect("PD high");
        Assert.Equal(!shouldDispose, new GpioController().IsPinOpen(20));
    }

    [Fact]
    public void ResumeLeavesTheResetPinUnopened()   // Opening an output drives it low.
    {
        using var board = new Board();
        var chip = new Recorder(LcdBus.Spi) { PinsWired = true };
        board.AttachPin(Rst, chip, ControlPin.Reset);
        board.AttachPin(Pd, chip, ControlPin.PowerDown);
        new Pca8539(Spi(5), new Pca8539Settings(), new LcdPins(new GpioController(), Rst, Pd)).Resume();
        chip.Expect("PD low|PD low");
    }

    [Fact]
    public void PinsOutliveAnEarlierDriverAndAnotherController()
    {
        using var board = new Board();
        var chip = new Recorder(LcdBus.Spi) { PinsWired = true };
        board.AttachPin(Rst, chip, ControlPin.Reset);
        for (int driver = 0; driver < 2; driver++)
        {
            using var lcd = new Pca8530(Spi(5), new Pca8530Settings(), new LcdPins(new GpioController(), Rst));
            chip.Start(lcd);
            new GpioController().Dispose();
            lcd.Start();
            chip.ExpectAmong("RST low|RST high");
        }
    }

    [Fact]
    public void APinThatTheChipLacksIsRefused()
    {
        using var board = new Board();
        var i2c = I2cDevice.Create(new I2cConnectionSettings(1, 0x38));
        Fails.Naming(() => _ = new Pca8547(i2c, new Pca8547Settings(), new LcdPins(new GpioController(), Rst, Pd)), "PD");
        Fails.Naming(() => _ = new LcdPins(new GpioController(), Rst, Rst), "powerDownPin");
    }

    [Theory]
    [InlineData(PinMode.Output)]
    [InlineData(PinMode.InputPullUp)]
    public void APinThatTheApplicationHasOpenedStaysItsOwn(PinMode mode)
    {
        using var board = new Board();
        var chip = new Recorder(LcdBus.Spi) { PinsWired = true };
        board.AttachPin(Rst, chip, ControlPin.Reset);
        GpioPin own = new GpioController().OpenPin(Rst, mode);

        new Pca8530(Spi(1), new(), new LcdPins(new GpioController(), Rst)).Start();
        chip.ExpectAmong("RST low|RST high");
        chip.Forget();
        own.Write(PinValue.Low);

        chip.Expect("RST low");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void DriversOnOneResetLineLeaveEachOthersChipAlone(bool haveOneLcdPins)
    {
        using var board = new Board(TimeProvider.System);
        Pca8539Model[] chips = [Wire(board, 1), Wire(board, 2)];
        var pins = new LcdPins(new GpioController(), Rst);
        using var first = new Pca8539(Spi(1), new(), pins);
        using var second = new Pca8539(Spi(2), new(), haveOneLcdPins ? pins : new LcdPins(new GpioController(), Rst));
        first.Start();
        second.Start();

        chips[0].Powered = false;
        chips[0].Powered = true;
        chips[0].Wait(5);

        Assert.Equal(
            [LcdHealth.WasReset, LcdHealth.Healthy, LcdHealth.Healthy, LcdHealth.Healthy],
            [first.Supervise(), second.Supervise(), first.Supervise(), second.Supervise()]);
        first.Dispose();
        Assert.Equal((LcdHealth.Healthy, 0), (second.Supervise(), chips[1].BlankCount));
        Assert.Empty(chips.SelectMany(chip => chip.BrokenRules));
    }

    [Fact]
    public void ASharedPowerDownPinAndControllerWaitForTheLastDriver()
    {
        using var board = new Board(TimeProvider.System);
        Pca8539Model[] chips = [Wire(board, 1), Wire(board, 2)];
        var gpio = new GpioController();
        var pins = new LcdPins(gpio, Rst, Pd, shouldDispose: true);
        var first = new Pca8539(Spi(1), new(), pins);
        var second = new Pca8539(Spi(2), new(), pins);
        first.Start();
        second.Start();

        first.Dispose();
        Assert.Contains("disabled", chips[0].WhyBlank);
        Assert.Equal((LcdHealth.Healthy, true), (second.Supervise(), gpio.IsPinOpen(Rst)));

        second.Dispose();
        Assert.All(chips, chip => Assert.Contains("PD pin", chip.WhyBlank));
        Assert.False(gpio.IsPinOpen(Rst));
    }

    [Fact]
    public void APowerDownIsNotRepeatedOnceASharedPinHasEndedIt()
    {
        using var board = new Board(TimeProvider.System);
        Pca8539Model[] chips = [Wire(board, 1), Wire(board, 2)];
        var pins = new LcdPins(new GpioController(), Rst, Pd);
        Pca8539[] drivers = [new(Spi(1), new(), pins), new(Spi(2), new(), pins)];
        Array.ForEach(drivers, lcd => lcd.Start());

        Array.ForEach(drivers, lcd => lcd.PowerDown());
        Array.ForEach(drivers, lcd => lcd.Supervise());

        Assert.All(chips, chip => Assert.Contains("PD pin", chip.WhyBlank));
        Assert.Empty(chips.SelectMany(chip => chip.BrokenRules));
    }

    [Fact]
    public void ADriverThatReplacesAnotherOnItsDeviceGetsThePins()
    {
        using var board = new Board(TimeProvider.System);
        Pca8539Model chip = Wire(board, 1);
        SpiDevice device = Spi(1);
        new Pca8539(device, new(), new LcdPins(new GpioController(), Rst, Pd)).Start();

        using (var second = new Pca8539(device, new() { Mirrored = true }, new LcdPins(new GpioController(), Rst, Pd)))
        {
            second.Start();
        }

        Assert.Contains("PD pin", chip.WhyBlank);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void DriversInTurnResetTheChipAfterOneHasDisposedTheController(bool haveOneController)
    {
        using var board = new Board();
        var chip = new Recorder(LcdBus.Spi) { PinsWired = true };
        board.AttachPin(Rst, chip, ControlPin.Reset);
        var gpio = new GpioController();
        foreach (bool shouldDispose in new[] { true, false, false })
        {
            using var lcd = new Pca8530(Spi(1), new(), new LcdPins(haveOneController ? gpio : new(), Rst, -1, shouldDispose));
            chip.Forget();
            lcd.Start();
            chip.ExpectAmong("RST low|RST high");
        }

        Assert.True(gpio.IsPinOpen(Rst));
    }

    [Fact]
    public void APinThatABusUsesIsNamed()
    {
        using var board = new Board();
        var lcd = new Pca8530(Spi(Rst), new(), new LcdPins(new GpioController(), Rst));

        Assert.Contains("GPIO 6", Assert.Throws<InvalidOperationException>(lcd.Start).Message);
    }

    private static SpiDevice Spi(int chipSelect) => SpiDevice.Create(new SpiConnectionSettings(1, chipSelect));

    private static Pca8539Model Wire(Board board, int chipSelect)
    {
        var chip = new Pca8539Model(LcdBus.Spi) { ExternalVlcdMillivolts = 5000 };
        board.AttachSpi(1, chipSelect, chip);
        board.AttachPin(Rst, chip, ControlPin.Reset);
        board.AttachPin(Pd, chip, ControlPin.PowerDown);
        return chip;
    }
}
