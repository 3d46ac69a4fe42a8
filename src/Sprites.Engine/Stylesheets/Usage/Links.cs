using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Usage;

/// <summary>Which stylesheets load together, by the sources that link them and by @import.</summary>
internal sealed class Links
{
    private readonly SourceIndex sources;
    private readonly Dictionary<Stylesheet, List<Stylesheet>> entriesOf = [];
    private readonly Dictionary<Stylesheet, HashSet<int>> linkersOf = [];

    public Links(List<Stylesheet> stylesheets, SourceIndex sources)
    {
        this.sources = sources;
        var served = stylesheets.ToLookup(each => each.WebPath ?? "", StringComparer.OrdinalIgnoreCase);
        var imports = stylesheets.ToDictionary(
            each => each,
            each => Imports(each).SelectMany(path => served[path]).ToList()
        );
        var direct = stylesheets.ToDictionary(
            each => each,
            each => sources.Files.Of(each.WebPath ?? FileMentions.ScopedBundle).ToList()
        );
        var imported = imports.Values.SelectMany(each => each).ToHashSet();
        foreach (var stylesheet in stylesheets)
            (entriesOf[stylesheet], linkersOf[stylesheet]) = ([], []);

        // Those that are linked come first, so that one that nothing links adds nothing to what they import.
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
    public HashSet<int> LinkersOf(Stylesheet stylesheet) => linkersOf[stylesheet];

    /// <summary>False if only whole pages link the first, and none of them the second; or if it lies unused.</summary>
    public bool MayJoin(Stylesheet first, Stylesheet second) =>
        entriesOf[first].Intersect(entriesOf[second]).Any()
        || (linkersOf[first].Count == 0 ? !IsLibrary(first) : linkersOf[first].Any(source => MayLoad(source, second)));

    public bool MayLoad(int source, Stylesheet stylesheet) =>
        !sources.IsWholePage(source)
        || linkersOf[stylesheet].Contains(source)
        || linkersOf[stylesheet].Any(other => !sources.IsWholePage(other));

    private static bool IsLibrary(Stylesheet stylesheet) =>
        !stylesheet.IsRewritten && stylesheet.WebFolder.StartsWith("lib/", StringComparison.Ordinal);

    private static IEnumerable<string> Imports(Stylesheet stylesheet) =>
        from rule in stylesheet.Mentions("@import") ? stylesheet.Nodes.OfType<Rule>() : []
        where rule.AtName == "import"
        from url in new CssSource(rule.Text, rule.PreludeSpan).Values().Take(1)
        select WebUrl.Resolve(stylesheet.WebFolder, new WebUrl(url.Text).Path);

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
