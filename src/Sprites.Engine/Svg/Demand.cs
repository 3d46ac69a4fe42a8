using Sprites.Engine.Svg.Document;

namespace Sprites.Engine.Svg;

/// <summary>What an icon has that a use element does not show alike in all browsers.</summary>
/// <param name="What">For messages.</param>
/// <param name="SurvivesInPage">Whether a use of a symbol in the same page is right.</param>
internal sealed record Demand(string What, bool SurvivesInPage)
{
    /// <summary>Null for an icon that may be linked.</summary>
    public static Demand? Of(SvgNode root)
    {
        var elements = root.Elements();
        if (elements.Exists(element => SvgNames.IsAnimation(element.Name)))
            return new Demand("animation", false);

        // A Content-Security-Policy may drop it, and Chromium alone runs keyframes and queries through a use.
        if (elements.Exists(element => element.Name == "style" || element["style"] is not null))
            return new Demand("CSS", false);

        // WebKit looks for these in the page, not in the linked file.
        var reference = elements
            .SelectMany(element => element.Attributes)
            .FirstOrDefault(each =>
                each.Name != "d" && each.Value.Contains("url(", StringComparison.OrdinalIgnoreCase)
            );
        return reference is null
            ? null
            : new Demand(reference.Name is "fill" or "stroke" ? "gradient or pattern" : reference.Name, true);
    }
}
