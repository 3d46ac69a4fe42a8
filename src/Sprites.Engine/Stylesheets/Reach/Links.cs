using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Usage;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Stylesheets.Reach;

/// <summary>Tells which stylesheets load together, from the sources that link them and from @import.</summary>
internal sealed class Links
{
    private readonly Pages pages;
    private readonly Dictionary<Stylesheet, List<Stylesheet>> entriesOf = [];
    private readonly Dictionary<Stylesheet, HashSet<SourceFile>> linkersOf = [];
    private readonly bool isAnyLinked;

    public Links(List<Stylesheet> stylesheets, Pages pages)
    {
        this.pages = pages;
        var served = stylesheets.ToLookup(each => each.WebPath ?? "", StringComparer.OrdinalIgnoreCase);
        var imports = stylesheets.ToDictionary(
            each => each,
            each => each.Imports().SelectMany(path => served[path]).ToList()
        );
        var direct = stylesheets.ToDictionary(
            each => each,
            each => pages.LinkersOf(each.WebPath ?? FileMentions.ScopedBundle).ToList()
        );
        isAnyLinked = direct.Values.Any(linkers => linkers.Count > 0);
        var imported = imports.Values.SelectMany(each => each).ToHashSet();
        foreach (var stylesheet in stylesheets)
            (entriesOf[stylesheet], linkersOf[stylesheet]) = ([], []);

        // A stylesheet that no page links may import one that a page does load. The linked stylesheets go first, so
        // that the unlinked one does not then count as a further way in which pages get that import.
        foreach (var entry in stylesheets.OrderBy(each => direct[each].Count == 0).ThenBy(imported.Contains))
        {
            var isLinked = direct[entry].Count > 0;
            if (!isLinked && entriesOf[entry].Count > 0)
                continue;
            foreach (var reached in Reach(entry, imports).Where(each => isLinked || linkersOf[each].Count == 0))
            {
                entriesOf[reached].Add(entry);
                linkersOf[reached].UnionWith(direct[entry]);
            }
        }
    }

    /// <summary>The stylesheets through which a page gets this one: itself, or those that import it.</summary>
    public List<Stylesheet> EntriesOf(Stylesheet stylesheet) => entriesOf[stylesheet];

    /// <summary>The sources that link it or one that imports it.</summary>
    public HashSet<SourceFile> LinkersOf(Stylesheet stylesheet) => linkersOf[stylesheet];

    /// <summary>
    /// Whether any page may load a stylesheet. If the source links none at all, the links come from somewhere that we
    /// do not see, and then any may load.
    /// </summary>
    public bool MayBeLoaded(Stylesheet stylesheet) =>
        !isAnyLinked || linkersOf[stylesheet].Count > 0 || entriesOf[stylesheet].Exists(entry => entry.WebPath is null);

    /// <summary>
    /// Whether a page that has the first stylesheet may have the second too. A library's stylesheet that nothing links
    /// is taken to be on no page.
    /// </summary>
    public bool MayJoin(Stylesheet first, Stylesheet second) =>
        entriesOf[first].Intersect(entriesOf[second]).Any()
        || (linkersOf[first].Count == 0 ? !IsLibrary(first) : linkersOf[first].Any(source => MayLoad(source, second)));

    /// <summary>Whether a page that a source is part of may have a stylesheet.</summary>
    public bool MayLoad(SourceFile source, Stylesheet stylesheet) =>
        !pages.IsWholePage(source)
        || linkersOf[stylesheet].Contains(source)
        || linkersOf[stylesheet].Any(other => !pages.IsWholePage(other));

    private static bool IsLibrary(Stylesheet stylesheet) =>
        !stylesheet.IsRewritten && SourceKinds.LibraryOf(stylesheet.WebFolder) is not null;

    private static HashSet<Stylesheet> Reach(Stylesheet entry, Dictionary<Stylesheet, List<Stylesheet>> imports)
    {
        var (reached, next) = (new HashSet<Stylesheet> { entry }, new Queue<Stylesheet>([entry]));
        while (next.TryDequeue(out var stylesheet))
        {
            foreach (var imported in imports[stylesheet].Where(reached.Add))
                next.Enqueue(imported);
        }

        return reached;
    }
}
