namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>The properties that take an image.</summary>
internal static class ImageProperties
{
    public static string Unprefixed(string property) =>
        property.StartsWith("-webkit-", StringComparison.Ordinal) ? property["-webkit-".Length..] : property;

    public static bool IsLayer(string property) =>
        Unprefixed(property) is "background" or "background-image" or "mask" or "mask-image";

    /// <summary>
    /// Whether it takes an image that is no background or mask. We leave those alone, since browsers differ in how they
    /// show a view there.
    /// </summary>
    public static bool IsOther(string property) =>
        Unprefixed(property)
            is "content"
                or "cursor"
                or "list-style"
                or "list-style-image"
                or "border-image"
                or "border-image-source"
                or "mask-box-image"
                or "mask-border"
                or "shape-outside"
                or "filter"
                or "clip-path"
                or "fill"
                or "stroke";
}
