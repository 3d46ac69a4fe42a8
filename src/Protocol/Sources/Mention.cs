namespace Sprites.Protocol.Sources;

/// <summary>Something that a source file names.</summary>
internal readonly struct Mention(string key, string detail, int offset)
{
    /// <summary>The text by which it is looked up. Each <see cref="MentionKind"/> says what its key is.</summary>
    public string Key => key;

    public string Detail => detail;

    /// <summary>Where it stands in the text. <see cref="SourceText.PlaceOf"/> turns that into a line.</summary>
    public int Offset => offset;
}

internal enum MentionKind
{
    /// <summary>A run of letters, digits, hyphens and underscores.</summary>
    Word,

    /// <summary>A word that is all that a string or an attribute holds.</summary>
    QuotedWord,

    /// <summary>
    /// A character beyond ASCII, also as an entity or an escape. The key is its number in hexadecimal.
    /// </summary>
    Character,

    /// <summary>For <c>Lucide.Bell</c>, the key is Lucide and the detail is Bell.</summary>
    Member,

    /// <summary>A class that a using directive imports. The detail is its alias, if it has one.</summary>
    Import,

    /// <summary>A whole name such as <c>lucide/bell</c>. The URL <c>lucide.svg#bell</c> gives the same key.</summary>
    Name,

    /// <summary>
    /// The known start of a name or a class that code completes, such as <c>lucide/chevron-</c>. The detail is the
    /// character before it.
    /// </summary>
    Start,

    /// <summary>
    /// The name of a script, a font or an image, with the folders before it as the detail. A star stands for each
    /// part that code supplies.
    /// </summary>
    File,

    /// <summary>Like <see cref="File"/>, for a stylesheet.</summary>
    Stylesheet,

    /// <summary>Like <see cref="File"/>, for the target of a link element that has <c>integrity</c>.</summary>
    PinnedFile,

    /// <summary>Like <see cref="File"/>, for the target of a link element that preloads or prefetches.</summary>
    PreloadedFile,

    /// <summary>An integrity hash such as <c>sha384-…</c>, wherever it stands.</summary>
    IntegrityHash,

    /// <summary>
    /// A class or the id of an element, as <c>.logo</c> or <c>#top</c>. The detail has all names of that element.
    /// </summary>
    ElementName,

    /// <summary>The tag of one of our elements, such as <c>sprite</c>.</summary>
    SpriteTag,

    /// <summary>The name attribute of a sprite element, if it is a literal and not an expression.</summary>
    ShownName,

    /// <summary>The group attribute of a stylesheet element of ours, if it is a literal.</summary>
    ShownGroup,

    /// <summary>The URL of an SVG use element.</summary>
    UseTarget,

    /// <summary>The name that one of our elements shows with the mode Linked.</summary>
    LinkedName,

    /// <summary>A mode other than Linked, for which a page needs the markup of an icon.</summary>
    MarkupMode,

    /// <summary>The directive that adds our tag helpers to a view.</summary>
    TagHelperImport,

    /// <summary>A style that makes images pixelated, other than on an img or a canvas.</summary>
    Pixelation,

    /// <summary>An extension in the list of files that a service worker keeps for use offline.</summary>
    OfflineKind,
}
