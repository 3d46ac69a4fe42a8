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

    public static string Size(double width, double height) =>
        $" width=\"{Numbers.Format(width)}\" height=\"{Numbers.Format(height)}\"";

    /// <param name="name">symbol or svg.</param>
    /// <param name="prefix">Of its ids.</param>
    /// <param name="more">Further attributes, each after a space.</param>
    public string Element(string name, string prefix, string more) =>
        $"<{name}{more}{Attributes}>{Content}</{name}>".Replace(Isolation.Prefix, prefix);

    public string Document(string prefix, double width, double height) =>
        Element("svg", prefix, $" xmlns=\"{SvgNames.Namespace}\"{Size(width, height)}");
}
