namespace Sprites.Protocol.Sources;

/// <summary>Finds what the tags of a file name in their attributes.</summary>
internal static class TagScan
{
    /// <summary>Is listed with an element's classes if its style attribute can change its size.</summary>
    public const string SizingStyle = "[style]";

    private const int MostNames = 64;

    private static readonly char[] BetweenClasses = [' ', '\t', '\r', '\n', '"', '\'', '`', '(', ')', '{', '}'];
    private static readonly string[] SizingProperties = ["width", "height", "padding", "size", "flex", "inset"];

    public static IEnumerable<Mention> SpriteTags(SourceText source) =>
        Tag.In(source, name => IsIcon(name) || IsStylesheet(name)).Select(tag => new Mention(tag.Name, "", tag.Offset));

    public static IEnumerable<Mention> ShownNames(SourceText source) =>
        Values(Tag.In(source, IsIcon), "name").Where(IsWrittenOut);

    public static IEnumerable<Mention> ShownGroups(SourceText source) =>
        Values(Tag.In(source, IsStylesheet), "group").Where(IsWrittenOut);

    public static IEnumerable<Mention> LinkedNames(SourceText source) =>
        from tag in Tag.In(source, IsIcon).Where(tag => Has(tag["mode"], "Linked"))
        from name in Values([tag], "name")
        select new Mention(name.Key, "", tag.Offset);

    public static IEnumerable<Mention> UseTargets(SourceText source) =>
        from tag in Named(source, "use")
        from url in Values([tag], "href", "xlink:href", "xlinkHref")
        select new Mention(url.Key, "", tag.Offset);

    /// <summary>
    /// The files of links with an integrity attribute. ASP.NET's link tag helper checks its fallback file against the
    /// same hash, so that file counts too.
    /// </summary>
    public static IEnumerable<Mention> PinnedFiles(SourceText source) =>
        FilesIn(Named(source, "link").Where(tag => tag["integrity"]?.Key.Trim().Length > 0));

    public static IEnumerable<Mention> PreloadedFiles(SourceText source) =>
        FilesIn(Named(source, "link").Where(tag => Has(tag["rel"], "preload") || Has(tag["rel"], "prefetch")));

    public static IEnumerable<Mention> ElementNames(SourceText source)
    {
        var seen = new HashSet<string>();
        foreach (var tag in Tag.In(source, _ => true))
        {
            var names = NamesOf(tag).Distinct().Take(MostNames).ToList();
            var all = string.Join(" ", names);
            foreach (var name in seen.Add(all) ? names : [])
                yield return new Mention(name, all, tag.Offset);
        }
    }

    private static bool IsIcon(string tag) => tag is "sprite" or "SpriteIcon";

    private static bool IsStylesheet(string tag) => tag is "sprite-stylesheet" or "SpriteStylesheet";

    private static bool IsWrittenOut(Mention value) => value.Key.IndexOfAny(['@', '{', '"', '\'']) < 0;

    private static bool Has(Mention? value, string part) =>
        value?.Key.IndexOf(part, StringComparison.OrdinalIgnoreCase) >= 0;

    private static IEnumerable<Tag> Named(SourceText source, string wanted) =>
        Tag.In(source, name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase));

    private static IEnumerable<Mention> Values(IEnumerable<Tag> tags, params string[] attributes) =>
        tags.SelectMany(tag => attributes.Select(attribute => tag[attribute])).OfType<Mention>();

    private static IEnumerable<Mention> FilesIn(IEnumerable<Tag> links) =>
        from url in Values(links, "href", "asp-href-include", "asp-fallback-href", "asp-fallback-href-include")
        from file in FileScan.Files(url.Key)
        select new Mention(file.Key, file.Detail, url.Offset);

    /// <summary>
    /// The classes and the id of a tag, as a selector has them. A class that code completes, such as size-@number, is
    /// given as .size-*.
    /// </summary>
    private static IEnumerable<string> NamesOf(Tag tag)
    {
        var list = Values([tag], "class", "className", ":class").SelectMany(value => value.Key.Split(BetweenClasses));
        foreach (var name in list)
        {
            var hole = name.IndexOfAny(['@', '$']);
            if (name.Length > 0 && hole != 0)
                yield return "." + (hole < 0 ? name : name.Substring(0, hole) + FileScan.Unknown);
        }

        if (tag["id"] is { } id && IsWrittenOut(id) && !id.Key.Any(char.IsWhiteSpace))
            yield return "#" + id.Key;
        if (tag["style"] is { } style && Array.Exists(SizingProperties, property => Has(style, property)))
            yield return SizingStyle;
    }
}
