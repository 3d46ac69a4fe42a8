using Sprites.Engine.Svg.Document;

namespace Sprites.Engine.Svg;

/// <summary>
/// A feature of an icon that some browser gets wrong when a use element links to the icon in another file. Such an icon
/// must have its markup in the page.
/// </summary>
/// <param name="Feature">Its name, for messages.</param>
/// <param name="WorksAsPageSymbol">True if a symbol in the page is enough, and false if each use needs a copy.</param>
internal sealed record LinkObstacle(string Feature, bool WorksAsPageSymbol)
{
    /// <summary>Returns null for an icon that is safe to link.</summary>
    public static LinkObstacle? Of(SvgNode root)
    {
        var elements = root.Elements();
        if (elements.Exists(element => SvgNames.IsAnimation(element.Name)))
            return new LinkObstacle("animation", WorksAsPageSymbol: false);

        // A Content-Security-Policy may block the CSS, and only Chromium runs keyframes and media queries through a
        // use.
        if (elements.Exists(element => element.Name == "style" || element["style"] is not null))
            return new LinkObstacle("CSS", WorksAsPageSymbol: false);

        // WebKit looks for the target of a url(#id) in the page, and not in the linked file.
        var reference = elements
            .SelectMany(element => element.Attributes)
            .FirstOrDefault(each =>
                each.Name != "d" && each.Value.Contains("url(", StringComparison.OrdinalIgnoreCase)
            );
        if (reference is null)
            return null;

        var feature = reference.Name is "fill" or "stroke" ? "gradient or pattern" : reference.Name;
        return new LinkObstacle(feature, WorksAsPageSymbol: true);
    }
}
