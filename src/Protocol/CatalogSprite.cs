namespace Sprites.Protocol;

/// <summary>One sprite of a <see cref="GroupCatalog"/>. Lengths are in CSS pixels.</summary>
internal sealed class CatalogSprite
{
    /// <summary>
    /// Stands in markup at the start of each id. Every copy in a page replaces it with a prefix of its own, so that
    /// the ids of two copies differ.
    /// </summary>
    public const string IdPlaceholder = "\u0001";

    /// <summary>
    /// Follows the id of a symbol with <see cref="OpenPaints"/> to name the group of its shapes, which inherit those.
    /// </summary>
    public const string ShapesSuffix = ":shapes";

    /// <summary>Its name within the group, such as home.</summary>
    public string Name { get; set; } = "";

    /// <summary>The CSS classes that show it, with spaces between them.</summary>
    public string Classes { get; set; } = "";

    /// <summary>Its member in the group's C# class.</summary>
    public string CodeName { get; set; } = "";

    public string Title { get; set; } = "";

    public double Width { get; set; }

    public double Height { get; set; }

    /// <summary>The size of an element that gives none, such as 1em.</summary>
    public string DefaultSize { get; set; } = "";

    /// <summary>The attributes that each of its elements gets, as markup with a space before each.</summary>
    public string DefaultAttributes { get; set; } = "";

    /// <summary>The URL for a use element.</summary>
    public string SymbolUrl { get; set; } = "";

    /// <summary>The URL for an img element.</summary>
    public string ImageUrl { get; set; } = "";

    /// <summary>The attributes of its svg element, as markup with a space before each.</summary>
    public string RootAttributes { get; set; } = "";

    /// <summary>The markup within its svg element.</summary>
    public string Content { get; set; } = "";

    public IconNeed Needs { get; set; }

    /// <summary>
    /// For an icon with CSS, a stylesheet that has those rules. A page links it and writes the markup without CSS,
    /// because a Content-Security-Policy may refuse inline styles.
    /// </summary>
    public string CssUrl { get; set; } = "";

    public string RootAttributesWithoutCss { get; set; } = "";

    public string ContentWithoutCss { get; set; } = "";

    /// <summary>The densest sheet in which it lies at <see cref="X"/> and <see cref="Y"/>.</summary>
    public string SheetUrl { get; set; } = "";

    public double X { get; set; }

    public double Y { get; set; }

    public double SheetWidth { get; set; }

    public double SheetHeight { get; set; }

    /// <summary>
    /// Only a WebAssembly client has it. By it, the server's build tells whether a sprite that both projects have
    /// under one name is the same.
    /// </summary>
    public string AppearanceHash { get; set; } = "";

    /// <summary>Whether a size sets its height, as a font size does, instead of its longer side.</summary>
    public bool IsSizedByHeight { get; set; }

    /// <summary>
    /// Whether its icon set no longer offers it. It still shows, but the preview does not suggest it.
    /// </summary>
    public bool IsHidden { get; set; }

    /// <summary>
    /// Whether <see cref="Content"/> was left out, since the symbol at <see cref="SymbolUrl"/> has it.
    /// </summary>
    public bool IsContentInSheet { get; set; }

    /// <summary>
    /// The names of those <see cref="RootAttributes"/> that a page may override, such as "fill stroke stroke-width".
    /// </summary>
    public string OpenPaints { get; set; } = "";

    public bool IsVector => RootAttributes.Length > 0;
}

/// <summary>What an icon needs in order to look right in every browser.</summary>
internal enum IconNeed
{
    /// <summary>A use element may link it from another file.</summary>
    Nothing,

    /// <summary>A use element is right only if the symbol is in the same page.</summary>
    Page,

    /// <summary>No use element is right, so its markup must be written out.</summary>
    Inlining,
}
