using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Text;

namespace Sprites.Engine.Model.Results;

/// <summary>
/// One value of a named size. The value with index 0 is the default, and each later one applies where its media query
/// matches. <c>Factor</c> is the value divided by the reference size.
/// </summary>
internal sealed record SizeStep(string Name, int Index, double Value, double Factor, string? Query)
{
    public string Suffix => Index == 0 ? $"-{Name}" : $"-{Name}-{Index}";

    /// <summary>Empty for a group without Sizes.</summary>
    public static List<SizeStep> Of(SettingValues settings, IEnumerable<Sprite> sprites)
    {
        if (settings.Get(Settings.Sizes) is not { } sizes)
            return [];

        var given = settings.Get(Settings.ReferenceSize);
        var reference = given is null
            ? sprites.Select(sprite => sprite.Height).DefaultIfEmpty(1).Max()
            : Array.Find(sizes, size => size.Name.Equals(given, StringComparison.OrdinalIgnoreCase))?.Values[0]
                ?? Viewport.Pixels(given)
                ?? throw Problems.BadSetting("ReferenceSize", given, "a length, or a name from Sizes")
                    .Exception();

        var breakpoints = settings.Get(Settings.Breakpoints) ?? [];
        if (Array.Find(sizes, size => size.Values.Length > breakpoints.Length + 1) is { } tooLong)
            throw Problems.TooFewBreakpoints(tooLong.Name, tooLong.Values.Length - 1).Exception();

        return [.. sizes.SelectMany(size => size.Values.Select((value, index) => Step(size.Name, index, value)))];

        SizeStep Step(string name, int index, double value) =>
            new(name, index, value, value / reference, index == 0 ? null : QueryOf(breakpoints[index - 1]!, settings));
    }

    private static string QueryOf(string breakpoint, SettingValues settings)
    {
        if (!char.IsAsciiDigit(breakpoint[0]))
            return breakpoint;
        var length = Numbers.Parse(breakpoint) is null ? breakpoint : breakpoint + "px";
        var query = settings.Get(Settings.BreakpointQuery)!;
        return query.Contains("[value]") ? query.Replace("[value]", length) : $"({query}: {length})";
    }
}
