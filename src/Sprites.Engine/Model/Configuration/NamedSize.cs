using Sprites.Engine.Text;

namespace Sprites.Engine.Model.Configuration;

/// <summary>An entry of Sizes, such as small=16,20: its first value, and one for each breakpoint.</summary>
internal sealed record NamedSize(string Name, double[] Values)
{
    public static readonly ValueKind<NamedSize> Kind = new("a name, '=' and sizes with ',' between them", Parse);

    private static NamedSize? Parse(string text)
    {
        // Without '=', a size such as 16 is its own name.
        var parts = text.Split('=', StringSplitOptions.TrimEntries);
        if (parts.Length > 2 || parts[0].Length == 0 || !SafeNames.IsGroupName(parts[0]))
            return null;

        var sizes = parts[^1].Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        return ValueKinds.Each(sizes, ValueKinds.Number(1, 4096)) is { } values ? new(parts[0], values) : null;
    }
}
