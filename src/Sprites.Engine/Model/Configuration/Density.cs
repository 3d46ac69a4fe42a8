using Sprites.Engine.Text;

namespace Sprites.Engine.Model.Configuration;

/// <summary>Device pixels per CSS pixel, as a name such as home@2x gives them.</summary>
internal static class Density
{
    public static readonly ValueKind<double> Kind = new("a number from 1 to 8 in steps of 0.25", text =>
        Parse(text.TrimEnd('x', 'X'))
    );

    /// <summary>Splits home@2x into home and 2. The density is null for a name that states none.</summary>
    public static (string Name, double? Density) Split(string name)
    {
        var at = name.LastIndexOf('@');
        var end = at < 0 ? -1 : name.IndexOfAny(['x', 'X'], at);
        return
            end > at + 1
            && (end == name.Length - 1 || !char.IsLetterOrDigit(name[end + 1]))
            && Parse(name[(at + 1)..end]) is { } density
            ? (name.Remove(at, end + 1 - at), density)
            : (name, null);
    }

    public static string Suffix(double density) => density == 1 ? "" : $"@{Numbers.Format(density)}x";

    private static double? Parse(string text) =>
        Numbers.Parse(text) is >= 1 and <= 8 and var value && value % 0.25 == 0 ? value : null;
}
