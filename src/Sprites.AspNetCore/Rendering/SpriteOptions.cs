using Sprites.AspNetCore.Catalogs;

namespace Sprites.AspNetCore.Rendering;

/// <summary>
/// What the page asks for. <c>BasePath</c> ends with a slash; <c>IsLabelled</c> tells of a label in its own attributes.
/// </summary>
internal sealed record SpriteOptions(
    string? Mode,
    string? Title,
    string? Description,
    string? Size,
    string BasePath,
    bool IsLabelled
)
{
    public static bool IsLabel(string attribute) =>
        attribute.Equals("aria-label", StringComparison.OrdinalIgnoreCase)
        || attribute.Equals("aria-labelledby", StringComparison.OrdinalIgnoreCase);

    public static string? ModeOf(string? mode) =>
        mode?.ToUpperInvariant().Replace("SPRITEMODE.", "") switch
        {
            null or "" => null,
            "LINKED" => SpriteMode.Linked,
            "PAGE" => SpriteMode.Page,
            "INLINE" => SpriteMode.Inline,
            "IMAGE" => SpriteMode.Image,
            _ => throw new ArgumentException(
                $"A sprite's mode is Linked, Page, Inline or Image, not '{mode}'.",
                nameof(mode)
            ),
        };

    /// <summary>Whether the mode writes out markup that is not at hand yet.</summary>
    public bool NeedsContent(SpriteEntry sprite) =>
        sprite.LacksContent
        && ModeOf(Mode) is { } mode
        && mode != SpriteMode.Linked
        && (mode != SpriteMode.Image || sprite.Record.ImageUrl.Length == 0);
}
