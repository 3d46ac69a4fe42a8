using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Groups;
using Sprites.Engine.Text;
using Sprites.Engine.Vector.Document;

namespace Sprites.Engine.Vector;

internal enum Theme
{
    False,
    True,
    Colors,
    StrokeWidths,
}

/// <summary>Puts each distinct colour and stroke width of an icon behind a CSS variable.</summary>
internal sealed class Theming(SettingValues settings)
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

    private readonly Theme theme = settings.Get(Settings.Theme);
    private readonly List<string> colours = [];
    private readonly List<string> widths = [];

    public void Run(SvgNode root)
    {
        foreach (var element in root.Elements().Where(element => !SvgNames.IsStencil(element)))
        {
            foreach (var attribute in element.Attributes)
            {
                attribute.Value =
                    attribute.Name == "style"
                        ? InCss(attribute.Value, Parser.Declarations)
                        : Themed(attribute.Name, attribute.Value.Trim()) ?? attribute.Value;
            }

            if (element.Name == "style")
                element.Children[0].Text = InCss(element.InnerText, Parser.Stylesheet);
            if (SvgNames.IsShape(element.Name) && settings.Get(Settings.ThemeNonScalingStroke))
                element["vector-effect"] = "non-scaling-stroke";
            if ((SvgNames.IsShape(element.Name) || element.Name == "stop") && Transition() is { } transition)
                Styles.Write(element, Styles.Of(element).Select(Styles.Text).Prepend(transition));
        }
    }

    private static string? ColourKey(string value) =>
        value.Equals("currentColor", StringComparison.OrdinalIgnoreCase) ? "currentColor"
        : Colour.Parse(value) is { Alpha: > 0 } colour ? colour.ToString()
        : null;

    private static string? WidthKey(string value) => Viewport.Pixels(value) is { } width ? Numbers.Format(width) : null;

    private string? Transition() =>
        settings.Has(Settings.ThemeTransition) || settings.Has(Settings.ThemeTransitionVariable)
            ? $"transition:var({settings.Get(Settings.ThemeTransitionVariable)},"
                + $"{settings.Get(Settings.ThemeTransition) ?? "none"})"
            : null;

    private string InCss(string css, Func<string, IEnumerable<CssNode>> parse)
    {
        var edits = new TextEdits(css);
        foreach (var declaration in Rule.Flatten(parse(css)).OfType<Declaration>())
        {
            if (declaration.Values is [var value] && Themed(declaration.Name, declaration.ValueText) is { } themed)
                edits.Replace(value.Start, value.End, themed);
        }

        return edits.Apply();
    }

    private string? Themed(string property, string value)
    {
        if (property == "stroke-width" && theme != Theme.Colors && WidthKey(value) is { } width)
            return Variable(widths, width, settings.Get(Settings.ThemeStrokeWidthVariable)!, value);

        var isPaint = property is "fill" or "stroke" or "stop-color" or "flood-color" or "color";
        if (!isPaint || theme == Theme.StrokeWidths || ColourKey(value) is not { } colour)
            return null;
        return Variable(
            colours,
            colour,
            settings.Get(Settings.ThemeColorVariable)!,
            settings.Get(Settings.ThemeCurrentColor) ? "currentColor" : value
        );
    }

    private string Variable(List<string> seen, string key, string name, string fallback)
    {
        if (!seen.Contains(key))
            seen.Add(key);
        if (settings.Get(Settings.ThemeMap)?.FirstOrDefault(entry => entry.Key == key).Variable is { } shared)
            fallback = $"var({shared}, {fallback})";
        return seen.IndexOf(key) is > 0 and var index
            ? $"var({name}-{index + 1}, {fallback})"
            : $"var({name}, {fallback})";
    }
}
