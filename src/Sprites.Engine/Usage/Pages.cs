using Sprites.Protocol.Sources;

namespace Sprites.Engine.Usage;

/// <summary>What the markup, code and scripts say of the pages that stylesheets are used on.</summary>
internal sealed class Pages(SourceSet sources)
{
    private readonly Dictionary<string, HashSet<SourceFile>> byName = [];

    public SourceSet Sources => sources;

    /// <summary>The files with a style of their own that makes images pixelated.</summary>
    public List<SourceFile> Pixelating => field ??= [.. sources.All(MentionKind.Pixelation).Select(each => each.File)];

    /// <summary>The mentions of stylesheets by file name. Those whose name is computed are under the key "*".</summary>
    private ILookup<string, Found> StylesheetLinks =>
        field ??= sources
            .All(MentionKind.Stylesheet)
            .ToLookup(link => link.Key.Contains(FileScan.Unknown) ? "*" : link.Key, StringComparer.OrdinalIgnoreCase);

    private HashSet<SourceFile> WholePages =>
        field ??= [
            .. from link in StylesheetLinks.SelectMany(links => links)
            where Path.GetExtension(link.File.Path).ToLowerInvariant() is ".html" or ".htm"
            select link.File,
        ];

    /// <summary>
    /// Whether a file is a complete page, which is so for an HTML document that links a stylesheet. A view or a script
    /// is only a part, and may end up in any page.
    /// </summary>
    public bool IsWholePage(SourceFile source) => WholePages.Contains(source);

    /// <summary>The files that link a stylesheet, or that may do so through a name that code completes.</summary>
    public IEnumerable<SourceFile> LinkersOf(string webPath)
    {
        var links =
            webPath == FileMentions.ScopedBundle
                ? StylesheetLinks.SelectMany(all => all)
                : StylesheetLinks[Path.GetFileName(webPath)].Concat(StylesheetLinks["*"]);
        return links.Where(link => FileMentions.MayMean(link, webPath)).Select(link => link.File);
    }

    /// <summary>The files in which the name of a class or an id occurs.</summary>
    public HashSet<SourceFile> With(string name) =>
        byName.TryGetValue(name, out var known) ? known : byName[name] = [.. sources.WithName(name)];

    /// <summary>
    /// The elements that have all of these names, each written as in a selector. The detail of a mention has all names
    /// of its element.
    /// </summary>
    public IEnumerable<Found> ElementsWith(List<string> names) =>
        names
            .Select(name => sources.Named(MentionKind.ElementName, name))
            .MinBy(elements => elements.Count())!
            .Where(element => names.TrueForAll(element.Detail.Split(' ').Contains));
}
