using Sprites.Engine.Svg.Document;
using Sprites.Engine.Svg.Normalising;
using Sprites.Engine.Text;

namespace Sprites.Engine.Svg;

/// <summary>
/// A finished icon. The ids in its markup start with <see cref="Isolation.Prefix"/>, which is replaced by a different
/// prefix wherever the icon is written.
/// </summary>
/// <param name="Attributes">Of its root, each after a space: the viewBox and what children inherit.</param>
/// <param name="Content">What is within its root.</param>
/// <param name="Drawing">The icon as a plain file for the rasteriser, if it is needed.</param>
internal sealed record Icon(string Attributes, string Content, string? Drawing)
{
    /// <summary>Its preserveAspectRatio, unless that is the default.</summary>
    public string? AspectRatio { get; init; }

    /// <summary>Null if the icon is safe to link with a use element.</summary>
    public LinkObstacle? LinkObstacle { get; init; }

    /// <summary>The same icon with its CSS apart, if it has any.</summary>
    public ExtractedStyles? ExtractedStyles { get; init; }

    /// <summary>What <see cref="Svg.OpenPaints"/> has moved to its root, with spaces between the names.</summary>
    public string OpenPaints { get; init; } = "";

    public static string Size(double width, double height) =>
        $" width=\"{Numbers.Format(width)}\" height=\"{Numbers.Format(height)}\"";

    /// <param name="name">symbol or svg.</param>
    /// <param name="prefix">Of its ids.</param>
    /// <param name="more">Further attributes, each after a space.</param>
    public string Element(string name, string prefix, string more) =>
        $"<{name}{more}{Attributes}>{Content}</{name}>".Replace(Isolation.Prefix, prefix);

    /// <summary>
    /// The same icon with its shapes in a group of this id. A use of that group passes by the paints of the root. A
    /// title and a description stay where they are, since they name only their parent.
    /// </summary>
    public Icon WithShapesNamed(string id)
    {
        var start = 0;
        foreach (var label in (string[])["title", "desc"])
        {
            if (Content.AsSpan(start).StartsWith($"<{label}>", StringComparison.Ordinal))
                start = Content.IndexOf($"</{label}>", start, StringComparison.Ordinal) + $"</{label}>".Length;
        }

        return this with { Content = $"{Content[..start]}<g id=\"{Markup.Escape(id)}\">{Content[start..]}</g>" };
    }

    public string Document(string prefix, double width, double height) =>
        Element("svg", prefix, $" xmlns=\"{SvgNames.Namespace}\"{Size(width, height)}");
}
