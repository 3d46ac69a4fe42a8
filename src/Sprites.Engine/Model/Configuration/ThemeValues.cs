using Sprites.Engine.Css.Values;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Text;

namespace Sprites.Engine.Model.Configuration;

/// <summary>
/// Parses the Theme settings. Colours and stroke widths are compared by keys, so that red and #f00 are the same.
/// </summary>
internal static class ThemeValues
{
    /// <summary>Entries such as #f00=--brand or 2=--thick.</summary>
    public static readonly ValueKind<(string Key, string Variable)> MapEntry = new(
        "a colour or stroke width, '=' and a variable's name",
        text =>
            text.Split('=', StringSplitOptions.TrimEntries) is [var value, var name]
            && (ColourKey(value) ?? WidthKey(value)) is { } key
            && VariableName.Parse(name) is string variable
                ? (key, variable)
                : null
    );

    public static ValueKind<string?> VariableName =>
        new("a name of letters, digits, '-' and '_'", text =>
            text.TrimStart('-') is { Length: > 0 } name
            && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_')
                ? "--" + name
                : null
        );

    public static string? ColourKey(string value) =>
        value.Equals("currentColor", StringComparison.OrdinalIgnoreCase) ? "currentColor"
        : Colour.Parse(value) is { Alpha: > 0 } colour ? colour.ToString()
        : null;

    public static string? WidthKey(string value) => Viewport.Pixels(value) is { } width ? Numbers.Format(width) : null;
}
