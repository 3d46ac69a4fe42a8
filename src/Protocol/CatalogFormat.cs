namespace Sprites.Protocol;

/// <summary>
/// What Sprites.AspNetCore reads of a group, as <see cref="Records"/> in a resource of the project's assembly.
/// Libraries ship it, so fields may be added but never changed. URLs are relative to the app's base, or absolute.
/// </summary>
internal static class CatalogFormat
{
    public const string ResourcePrefix = "Sprites.Catalog.";

    /// <summary>
    /// Name, the library's package id or nothing, the stylesheet's URL, the first sheet's, and the media it is for.
    /// </summary>
    public const string Group = "group";

    /// <summary>
    /// Name, classes, width, height, title, URL for use, URL for img, root attributes, content, then for its densest
    /// sheet the URL, x, y, width and height, a hash of its look, and what it needs. If it has CSS, then the URL
    /// of a stylesheet with that, and its root attributes and content without.
    /// Markup has U+0001 where the prefix of its ids goes.
    /// </summary>
    public const string Sprite = "sprite";

    /// <summary>Of an icon that is wrong in some browser through a use of another file.</summary>
    public const string NeedsPage = "page";

    /// <summary>Of an icon that is wrong in some browser through any use.</summary>
    public const string NeedsInlining = "inline";

    /// <summary>Where a server also serves a group's catalog, for its WebAssembly client.</summary>
    public static string WebPathOf(string group) => $"_sprites/{group.ToLowerInvariant()}.txt";
}
