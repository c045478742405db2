using System.Device.I2c;
using System.Device.Spi;
using nanoFramework.Nxp.Lcd.Desktop;
using nanoFramework.Nxp.Lcd.Samples;
using nanoFramework.Nxp.Lcd.Simulation;
using nanoFramework.Nxp.Lcd.Tool.Html;
using nanoFramework.Nxp.Lcd.Tool.Pictures;

namespace nanoFramework.Nxp.Lcd.Tool.Demo;

/// <summary>The sample application on a simulated board, which warms up from cold and suffers one brown-out.</summary>
internal sealed class TestBench : IDisposable
{
    /// <summary>The frames in which all that happens.</summary>
    public const int DriveFrames = 300;

    private const int BusId = 1;
    private const int ChipSelectPin = 5;
    private const int PowerFails = 163;
    private const int PowerReturns = 174;
    private const double Coldest = -30;
    private const double Warmest = 65;

    private readonly Board _board = new();
    private readonly Chip _chip;
    private readonly TapBus _bus;
    private readonly LcdDriver _lcd;
    private readonly DisplayLoop _loop;

    public TestBench(Chip chip, bool spi)
    {
        _chip = chip;
        bool isMatrix = chip == Chip.Pca8539;
        int devices = isMatrix ? 1 : chip.DevicesFor(ClusterLooks.Glass.Table.Segments);
        string application = isMatrix ? "Trip computer" : "Instrument cluster";
        string chips = devices > 1 ? $"{devices} x {chip.Title}" : $"the {chip.Title}";
        Title = $"{application} on {chips} over {(spi ? "SPI" : "I2C")}";
        Curve = isMatrix ? TripComputer.Curve : Cluster.Curve;
        Model = chip.CreateModel(spi ? LcdBus.Spi : chip.Addresses.First, devices);
        _bus = new TapBus(spi ? WireSpi() : WireI2c(), Model);
        int backplanes = isMatrix ? chip.Backplanes[^1] : (int)ClusterGlass.DriveMode;
        _lcd = chip.CreateDriver(_bus, backplanes, devices, LcdSupply.ChargePump(Model.Vdd2Millivolts, Curve));
        _loop = new DisplayLoop(_lcd, isMatrix ? new TripComputer(_lcd) : new Cluster(_lcd));
        SetSurroundings();
        _lcd.Start();
        StartUpBytes = Model.ByteCount;
    }

    public string Title { get; }

    public VlcdCurve Curve { get; }

    public ChipModel Model { get; }

    public int FrameCount { get; private set; }

    public int StartUpBytes { get; }

    /// <summary>Gets the chip's temperature as an integer, which never prints as -0.</summary>
    public int WholeCelsius => (int)Math.Round(Model.Celsius);

    /// <summary>Gets V_LCD.</summary>
    public double Volts => Model.VlcdMillivolts / 1000.0;

    /// <summary>Gets what the application's supervision last found.</summary>
    public LcdHealth Health => _loop.Health;

    /// <summary>Runs one tick of the application, and looks at the model.</summary>
    public ReplayFrame Step()
    {
        Model.Wait(DisplayLoop.TickMilliseconds);
        SetSurroundings();
        _loop.Step(FrameCount);
        FrameCount++;
        double seconds = FrameCount / (double)DisplayLoop.TicksPerSecond;
        return new($"{seconds:0.0} s", Picture.Of(Model), _bus.TakeTransfers())
        {
            Seconds = seconds,
            WhyBlank = Model.WhyBlank,
            VlcdMillivolts = Model.VlcdMillivolts,
            Celsius = Math.Round(Model.Celsius, 1),
        };
    }

    /// <summary>Ends the application as it ends on a board, and gives the transfers of that.</summary>
    public List<ReplayTransfer> PowerDown()
    {
        _lcd.Dispose();
        return _bus.TakeTransfers();
    }

    public void Dispose()
    {
        _lcd.Dispose();
        _bus.Dispose();
        _board.Dispose();
    }

    private void SetSurroundings()
    {
        // It levels off before the end, so that the sensor, which lags, catches up.
        double toGo = Math.Max(0, 1 - (FrameCount / (0.9 * DriveFrames)));
        Model.Celsius = Warmest - ((Warmest - Coldest) * toGo * toGo * (3 - (2 * toGo)));
        Model.Powered = FrameCount is < PowerFails or >= PowerReturns;
        if (!_chip.HasPump)
        {
            // The board has its own sensor, and sets its V_LCD regulator by the curve.
            _loop.Celsius = Model.Celsius;
            Model.ExternalVlcdMillivolts = Model.Powered ? Curve.GetMillivolts(Model.Celsius) : 0;
        }
    }

    private I2cLcdBus WireI2c()
    {
        _board.AttachI2c(BusId, Model);
        return new I2cLcdBus(I2cDevice.Create(new I2cConnectionSettings(BusId, Model.I2cAddress)));
    }

    private SpiLcdBus WireSpi()
    {
        _board.AttachSpi(BusId, ChipSelectPin, Model);
        var settings = new SpiConnectionSettings(BusId, ChipSelectPin) { ClockFrequency = _chip.SpiHertz };
        return new SpiLcdBus(SpiDevice.Create(settings), _chip.SpiHertz, pins: null);
    }
}
