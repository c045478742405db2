using System.CommandLine;
using System.CommandLine.Parsing;
using nanoFramework.Nxp.Lcd.Tool.Captures;
using nanoFramework.Nxp.Lcd.Tool.Pictures;
using nanoFramework.Nxp.Lcd.Tool.PinTables;

namespace nanoFramework.Nxp.Lcd.Tool.Decode;

/// <summary>The options that tell a replay about the chip and its glass.</summary>
internal sealed class CircuitOptions
{
    private readonly ChipOption _chip = new() { Required = false, Description = "The driver chip. A trace names its own." };
    private readonly GlassOptions _glass;
    private readonly ArtOption _art = new();

    private readonly Option<string> _pinTable = new("--glass")
    {
        Description = "The panel's pin table, to show what the glass displays.",
        HelpName = "FILE",
    };

    private readonly Option<int?> _address = new("--address")
    {
        Description = "The chip's 7-bit I2C address in hex, or spi. By default it is found.",
        HelpName = "38",
        CustomParser = ParseAddress,
    };

    private readonly Option<int?> _devices = new("--devices")
    {
        Description = "The chips in the cascade. By default a trace tells, or the glass, or a whole capture.",
        HelpName = "N",
    };

    private readonly Option<int?> _backplanes = new("--backplanes")
    {
        Description = "The drive mode at the start of a capture in mid-run. By default a trace tells, or the glass.",
        HelpName = "N",
    };

    private readonly Option<bool> _powerOn = new("--power-on")
    {
        Description = "The capture starts at power-on, even if not with Initialize.",
    };

    /// <summary>Adds the options to a command.</summary>
    public CircuitOptions(Command command)
    {
        command.Add(_chip);
        command.Add(_pinTable);
        _glass = new GlassOptions(command);
        Array.ForEach<Option>([_art, _address, _devices, _backplanes, _powerOn], command.Add);
    }

    /// <summary>Gives the files that the options name, with null for each that is not given.</summary>
    public string?[] Paths(ParseResult arguments) =>
        [arguments.GetValue(_pinTable), _glass.LegendPath(arguments), arguments.GetValue(_art)];

    public bool HasArt(ParseResult arguments) => arguments.GetValue(_art) is not null;

    public CircuitChoice Read(ParseResult arguments) =>
        new(arguments.GetValue(_chip), arguments.GetValue(_address), chip => Read(arguments, chip));

    private Circuit Read(ParseResult arguments, Chip chip)
    {
        GlassMap? glass = arguments.GetValue(_pinTable) is string pinTable ? _glass.Read(arguments, pinTable, chip) : null;
        if (glass is null && _glass.LegendPath(arguments) is not null)
        {
            throw new BadInputException("--legend describes a pin table, so it needs --glass.");
        }

        var circuit = new Circuit(chip)
        {
            Glass = glass,
            Artwork = Artwork.For(arguments.GetValue(_art), glass),
            Address = arguments.GetValue(_address),
            Devices = arguments.GetValue(_devices) ?? (glass is null ? null : chip.DevicesFor(glass.Table.Segments)),
            Backplanes = arguments.GetValue(_backplanes) ?? glass?.Table.Backplanes,
            StartsAtPowerOn = arguments.GetValue(_powerOn),
        };
        Check(circuit);
        return circuit;
    }

    private static void Check(Circuit circuit)
    {
        Chip chip = circuit.Chip;
        if (circuit.Address is int address && !chip.CanBeAt(address))
        {
            throw new BadInputException($"--address: the {chip.Title} is {chip.Places}.");
        }

        if (circuit.Devices < 1 || circuit.Devices > chip.MostDevices)
        {
            string limit = chip.MostDevices > 1 ? $"makes a cascade of 1 to {chip.MostDevices}" : "does not cascade";
            throw new BadInputException($"--devices: the {chip.Title} {limit}.");
        }

        chip.CheckBackplanes(circuit.Backplanes);
    }

    private static int? ParseAddress(ArgumentResult argument)
    {
        string text = argument.Tokens[0].Value;
        if (text.Equals("spi", StringComparison.OrdinalIgnoreCase))
        {
            return LcdBus.Spi;
        }

        if (CaptureFile.Hex(text) is byte address)
        {
            return address;
        }

        argument.AddError($"--address {Printable.Quote(text)} is neither two hex digits nor spi.");
        return null;
    }
}
