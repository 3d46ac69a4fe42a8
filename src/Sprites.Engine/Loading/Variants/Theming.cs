using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Svg.Document;

namespace Sprites.Engine.Loading.Variants;

/// <summary>Puts each distinct colour and stroke width of an icon behind a CSS variable.</summary>
internal sealed class Theming(SettingValues settings)
{
    private readonly Theme theme = settings.Get(Settings.Theme);
    private readonly List<string> colours = [];
    private readonly List<string> widths = [];

    public void Run(SvgNode root)
    {
        foreach (var element in root.Elements().Where(element => !SvgNames.IsStencil(element)))
        {
            Paints.Rewrite(element, Themed);
            if (SvgNames.IsShape(element.Name) && settings.Get(Settings.ThemeNonScalingStroke))
                element["vector-effect"] = "non-scaling-stroke";
            if ((SvgNames.IsShape(element.Name) || element.Name == "stop") && Transition() is { } transition)
                Styles.Write(element, Styles.Of(element).Select(Styles.Text).Prepend(transition));
        }
    }

    private string? Transition() =>
        settings.Has(Settings.ThemeTransition) || settings.Has(Settings.ThemeTransitionVariable)
            ? $"transition:var({settings.Get(Settings.ThemeTransitionVariable)},"
                + $"{settings.Get(Settings.ThemeTransition) ?? "none"})"
            : null;

    private string? Themed(string property, string value)
    {
        if (property == "stroke-width" && theme != Theme.Colors && ThemeValues.WidthKey(value) is { } width)
            return Variable(widths, width, settings.Get(Settings.ThemeStrokeWidthVariable)!, value);

        if (!Paints.IsPaint(property) || theme == Theme.StrokeWidths || ThemeValues.ColourKey(value) is not { } colour)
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
