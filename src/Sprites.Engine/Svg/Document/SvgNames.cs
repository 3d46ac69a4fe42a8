using System.Buffers;

namespace Sprites.Engine.Svg.Document;

/// <summary>The vocabulary of SVG 2.</summary>
internal static class SvgNames
{
    public const string Namespace = "http://www.w3.org/2000/svg";

    /// <summary>The presentation attributes that children inherit.</summary>
    public static readonly HashSet<string> Inherited = Set(
        "clip-rule color color-interpolation color-interpolation-filters color-rendering direction "
            + "dominant-baseline fill fill-opacity fill-rule font-family font-size font-size-adjust font-stretch "
            + "font-style font-variant font-weight image-rendering letter-spacing marker-end marker-mid marker-start "
            + "paint-order pointer-events shape-rendering stroke stroke-dasharray stroke-dashoffset stroke-linecap "
            + "stroke-linejoin stroke-miterlimit stroke-opacity stroke-width text-anchor text-rendering visibility "
            + "word-spacing writing-mode"
    );

    /// <summary>The other properties that mean the same as an attribute as they do in CSS.</summary>
    public static readonly HashSet<string> NotInherited = Set(
        "alignment-baseline baseline-shift clip-path display filter flood-color flood-opacity lighting-color "
            + "mask mask-type opacity overflow stop-color stop-opacity text-decoration unicode-bidi vector-effect"
    );

    /// <summary>
    /// The elements that are kept. No other draws anything, and in a page some others would be taken for HTML.
    /// </summary>
    public static readonly HashSet<string> Elements = Set(
        "a animate animateMotion animateTransform circle clipPath defs desc ellipse feBlend feColorMatrix "
            + "feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight "
            + "feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode "
            + "feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence filter g image "
            + "line linearGradient marker mask mpath path pattern polygon polyline radialGradient rect set stop style "
            + "svg switch symbol text textPath title tspan use view"
    );

    private static readonly SearchValues<char> NotInPlainId = SearchValues.Create("()\\'\" ");

    public static bool IsShape(string name) =>
        name is "path" or "rect" or "circle" or "ellipse" or "line" or "polyline" or "polygon" or "text";

    /// <summary>
    /// Whether a value is just url(#id). Most values with brackets are, and these need not be tokenized.
    /// </summary>
    public static bool IsPlainReference(string value) =>
        value is ['u', 'r', 'l', '(', '#', .., ')'] && value.AsSpan(5, value.Length - 6).IndexOfAny(NotInPlainId) < 0;

    public static bool IsAnimation(string name) => name is "set" or "animate" or "animateMotion" or "animateTransform";

    /// <summary>
    /// Whether the node is part of a mask or clip path, where colours are not seen but decide what else is.
    /// </summary>
    public static bool IsStencil(SvgNode node) =>
        node.SelfAndAncestors().Any(each => each.Name is "mask" or "clipPath");

    private static HashSet<string> Set(string names) => [.. names.Split(' ')];
}
