using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using Xunit;

namespace nanoFramework.Nxp.Lcd.Desktop.Tests.StandIns;

public sealed class BoardTests : IDisposable
{
    private readonly ManualClock _clock = new();
    private readonly RecordingChip _chip = new(0x38);
    private readonly Board _board;

    public BoardTests()
    {
        _board = new Board(_clock);
        _board.AttachI2c(1, _chip);
        _board.AttachSpi(2, 10, _chip);
        _board.AttachPin(4, _chip, ControlPin.Reset);
    }

    public void Dispose() => _board.Dispose();

    [Fact]
    public void I2cCarriesTheSpanAndTheAnswer()
    {
        byte[] answer = new byte[3];

        I2cTransferResult result = I2c(1, 0x38).WriteRead(new SpanByte([1, 2, 3, 4], 1, 2), new SpanByte(answer, 2, 1));

        Assert.Equal((I2cTransferStatus.FullTransfer, 3u), (result.Status, result.BytesTransferred));
        Assert.Equal(["write 0203", "read 1"], _chip.Log);
        Assert.Equal([0, 0, 0x5A], answer);
    }

    [Theory]
    [InlineData(2, 0x38)]
    [InlineData(1, 0x39)]
    public void NobodyAcknowledgesAnotherBusOrAddress(int bus, int address) =>
        Assert.Equal(I2cTransferStatus.SlaveAddressNotAcknowledged, I2c(bus, address).Write(new byte[1]).Status);

    [Theory]
    [InlineData(LcdBusStatus.NotAcknowledged, I2cTransferStatus.SlaveAddressNotAcknowledged)]
    [InlineData(LcdBusStatus.BusError, I2cTransferStatus.UnknownError)]
    public void AFailedReadIsAStatusAndLeavesTheBuffer(LcdBusStatus fault, I2cTransferStatus status)
    {
        _board.AttachI2c(1, new RecordingChip(0x39) { Status = fault });
        byte[] answer = [7];

        I2cTransferResult result = I2c(1, 0x39).Read(answer);

        Assert.Equal((status, 0u, 7), (result.Status, result.BytesTransferred, answer[0]));
    }

    [Fact]
    public void I2cTakesOneTo255Bytes()
    {
        I2cDevice device = I2c(1, 0x38);

        Assert.Equal(255u, device.Write(new byte[255]).BytesTransferred);
        Assert.Throws<ArgumentException>(() => device.Write(new byte[256]));
        Assert.Throws<ArgumentException>(() => device.Read(new byte[256]));
        Assert.Throws<ArgumentException>(() => device.Write(default));
    }

    [Fact]
    public void OpeningSpiSendsADummyTransferThatTheChipIgnores()
    {
        var sent = new List<byte[]>();
        _board.SpiSent += sent.Add;

        Spi();

        Assert.Equal([0, 0, 0, 0], Assert.Single(sent));
        Assert.Empty(_chip.Log);
    }

    [Theory]
    [InlineData(0x20, "write 0102", "FFFFFF")]
    [InlineData(0xA0, "read 2", "FF5A5A")]
    [InlineData(0x40, "", "FFFFFF")]
    public void TheSubaddressByteDecidesWhatAnSpiTransferIs(byte subaddress, string seen, string answer)
    {
        byte[] received = new byte[3];

        Spi().TransferFullDuplex(new byte[] { subaddress, 1, 2 }, received);

        Assert.Equal((seen, answer), (string.Concat(_chip.Log), Convert.ToHexString(received)));
    }

    [Fact]
    public void FullDuplexNeedsEqualLengths() =>
        Assert.Throws<ArgumentException>(() => Spi().TransferFullDuplex(new byte[2], new byte[3]));

    [Fact]
    public void AChipSelectLineServesOneDeviceAtATime()
    {
        SpiDevice first = Spi();
        Assert.Throws<SpiDeviceAlreadyInUseException>(Spi);

        first.Dispose();

        Assert.Equal(10, Spi().ConnectionSettings.ChipSelectLine);
        Assert.Throws<ObjectDisposedException>(() => first.TransferFullDuplex(new byte[1], new byte[1]));
    }

    [Fact]
    public void AnOutputPinStartsLow()
    {
        new GpioController().OpenPin(4, PinMode.Output).Write(PinValue.High);

        Assert.Equal(["Reset low", "Reset high"], _chip.Log);
    }

    [Fact]
    public void DisposingAnyControllerClosesEveryPin()
    {
        GpioPin pin = new GpioController().OpenPin(4, PinMode.Output);
        Assert.Throws<InvalidOperationException>(() => new GpioController().OpenPin(4));

        new GpioController().Dispose();

        Assert.Throws<ObjectDisposedException>(() => pin.Write(PinValue.High));
    }

    [Fact]
    public void ADisposedPinStaysInTheListAndHidesItsSuccessor()
    {
        var gpio = new GpioController();
        gpio.OpenPin(4).Dispose();
        GpioPin successor = gpio.OpenPin(4, PinMode.Output);

        Assert.Throws<ArgumentException>(() => gpio.Write(4, PinValue.High));
        gpio.ClosePin(4);

        Assert.Equal((true, PinMode.Output), (gpio.IsPinOpen(4), successor.GetPinMode()));
    }

    [Fact]
    public void AFailedSpiTransferReportsNothingAndLeavesTheBuffer()
    {
        SpiDevice device = Spi();
        byte[] received = [7, 8];
        _board.DriversFail = true;

        device.TransferFullDuplex(new byte[] { 0xA0, 0 }, received);

        Assert.Equal([7, 8], received);
        Assert.Empty(_chip.Log);
    }

    [Fact]
    public void TimeBetweenCallsReachesTheChipOnceAndKeepsItsFractions()
    {
        I2cDevice device = I2c(1, 0x38);

        foreach (int microseconds in new[] { 2500, 400, 100 })
        {
            _clock.Microseconds += microseconds;
            device.Write(new byte[1]);
        }

        Assert.Equal(["wait 2", "write 00", "write 00", "wait 1", "write 00"], _chip.Log);
    }

    [Fact]
    public async Task ABoardOnAnotherFlowSharesNothing()
    {
        I2cTransferStatus elsewhere = await Task.Run(
            () =>
            {
                _ = new Board();
                return I2c(1, 0x38).Write(new byte[1]).Status;
            },
            TestContext.Current.CancellationToken);

        Assert.Equal(I2cTransferStatus.SlaveAddressNotAcknowledged, elsewhere);
        Assert.Equal(I2cTransferStatus.FullTransfer, I2c(1, 0x38).Write(new byte[1]).Status);
    }

    [Fact]
    public void ADeviceNeedsABoard()
    {
        _board.Dispose();

        Assert.Throws<InvalidOperationException>(() => I2c(1, 0x38));
    }

    private static I2cDevice I2c(int bus, int address) => I2cDevice.Create(new I2cConnectionSettings(bus, address));

    private static SpiDevice Spi() => SpiDevice.Create(new SpiConnectionSettings(2, 10));

    private sealed class ManualClock : TimeProvider
    {
        public long Microseconds { get; set; }

        public override long TimestampFrequency => 1_000_000;

        public override long GetTimestamp() => Microseconds;
    }
}
