using Sprites.Engine.Text;

namespace Sprites.Engine.Model.Configuration;

/// <summary>An entry of Sizes, such as small=16,20: its first value, and one for each breakpoint.</summary>
internal sealed record NamedSize(string Name, double[] Values)
{
    public static readonly ValueKind<NamedSize> Kind = new("a name, '=' and sizes with ',' between them", text =>
        text.Split('=', StringSplitOptions.TrimEntries) is var parts and { Length: <= 2 }
        && ValueKinds.Each(
            parts[^1].Split([',', ' '], StringSplitOptions.RemoveEmptyEntries),
            ValueKinds.Number(1, 4096)
        )
            is [_, ..] values
        && parts[0].Length > 0
        && SafeNames.IsGroupName(parts[0])
            ? new NamedSize(parts[0], values)
            : null
    );
}
