namespace nanoFramework.Nxp.Lcd.Desktop.Tests.Tool.Advice;

/// <summary>An element of a <see cref="MeantGlass"/>.</summary>
/// <param name="Kind">The legend's word for what it belongs to: digit, sign, point, colon, bar or icon.</param>
/// <param name="Name">What the maker calls it.</param>
/// <param name="Number">Its digit or step. For a sign, the last digit of its field.</param>
/// <param name="Letters">The strokes that it lights.</param>
internal sealed record Part(string Kind, string Name, int Number = 0, params string[] Letters);
