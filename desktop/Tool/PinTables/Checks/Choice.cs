namespace nanoFramework.Nxp.Lcd.Tool.PinTables.Checks;

/// <summary>Legend lines, and what must be true of the glass for them to be right.</summary>
/// <param name="Condition">All that the lines settle, since nothing that a legend says is asked about again.</param>
/// <param name="Lines">The lines.</param>
internal sealed record Choice(string Condition, params string[] Lines);
