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
    /// Then its class in C#; in a Debug build that dropped sprites, a hash of all that the group is made of; and the
    /// kinds of Razor file that its project has, as in cshtml;razor.
    /// </summary>
    public const string Group = "group";

    /// <summary>
    /// Name, classes, width, height, title, URL for use, URL for img, root attributes, content, then for its densest
    /// sheet the URL, x, y, width and height, a hash of its look, and what it needs. If it has CSS, then the URL
    /// of a stylesheet with that, and its root attributes and content without. Then its member in C#, the
    /// default size and attributes of its element, and its traits with spaces between them.
    /// Markup has U+0001 where the prefix of its ids goes.
    /// </summary>
    public const string Sprite = "sprite";

    /// <summary>Of an icon that is wrong in some browser through a use of another file.</summary>
    public const string NeedsPage = "page";

    /// <summary>Of an icon that is wrong in some browser through any use.</summary>
    public const string NeedsInlining = "inline";

    /// <summary>The trait of a sprite whose size is its height, as that of a letter is.</summary>
    public const string LikeText = "text";

    /// <summary>The trait of an icon that its set no longer offers.</summary>
    public const string Hidden = "hidden";

    /// <summary>The trait of an icon whose content is left out, since it is that of its symbol in the sheet.</summary>
    public const string InSheet = "sheet";

    /// <summary>Where a server also serves a group's catalog, for its WebAssembly client.</summary>
    public static string WebPathOf(string group) => $"_sprites/{group.ToLowerInvariant()}.txt";
}
