namespace Sprites.Protocol;

/// <summary>
/// All that the tag helpers and components need to show a group. The engine makes it, and it travels as a resource of
/// the project's assembly. A text that does not apply is empty. URLs are absolute, or relative to the app's base.
/// </summary>
internal sealed class GroupCatalog
{
    public string Name { get; set; } = "";

    /// <summary>The package id of the class library that has the group. It is empty for an app's own.</summary>
    public string Library { get; set; } = "";

    public string StylesheetUrl { get; set; } = "";

    /// <summary>The sheet that a page may preload.</summary>
    public string FirstSheetUrl { get; set; } = "";

    /// <summary>The media query under which that sheet is used, if denser displays get another.</summary>
    public string FirstSheetMedia { get; set; } = "";

    /// <summary>The group's class in C#, such as SpriteSheets.Icons.</summary>
    public string CodeName { get; set; } = "";

    /// <summary>A hash of all its sprites, the dropped ones too. Only a Debug build that dropped some has it.</summary>
    public string UnprunedHash { get; set; } = "";

    /// <summary>The kinds of Razor file that its project has, as in cshtml;razor.</summary>
    public string MarkupKinds { get; set; } = "";

    public List<CatalogSprite> Sprites { get; set; } = [];
}
