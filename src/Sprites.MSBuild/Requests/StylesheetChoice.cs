using Microsoft.Build.Framework;
using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.MSBuild;

/// <summary>
/// Picks the stylesheets that we may edit. An item never brings back a stylesheet that the project keeps out of the
/// site, unless it has a Link.
/// </summary>
/// <param name="site">What the project serves.</param>
/// <param name="items">The SpriteStylesheet items.</param>
/// <param name="atStart">The items that the project began with. A file whose item it has removed is not edited.</param>
/// <param name="defaults">The metadata for served stylesheets that never had an item, or null to ignore those.</param>
internal sealed class StylesheetChoice(SiteFiles site, ITaskItem[] items, ITaskItem[] atStart, ITaskItem? defaults)
{
    public string CssFilter { get; set; } = "";

    /// <summary>SpriteOptimize looks at all stylesheets, as a filter does.</summary>
    public bool IsOptimized { get; set; }

    public List<ChosenStylesheet> All => field ??= [.. Choose().OrderBy(each => each.Spec, StringComparer.Ordinal)];

    public bool HasFilter => IsOptimized || SpriteMarks.IsFilter(null, CssFilter) || All.Exists(IsFiltered);

    public bool HasMarks => All.Exists(each => each.IsLinkedOrMissing || each.HasMarks);

    /// <summary>The stylesheets that the engine must read.</summary>
    /// <param name="watchedState">The state folder, if a running app serves the copies in it.</param>
    public List<ChosenStylesheet> Wanted(string? watchedState) =>
        All.FindAll(each =>
            IsFiltered(each)
            || each.IsLinkedOrMissing
            || each.HasMarks
            || (watchedState is not null && File.Exists(Path.Combine(watchedState, each.Spec)))
        );

    private bool IsFiltered(ChosenStylesheet stylesheet) =>
        IsOptimized || SpriteMarks.IsFilter(stylesheet.Item.GetMetadata("SpriteCssFilter"), CssFilter);

    private IEnumerable<ChosenStylesheet> Choose()
    {
        var served = site.Served.FindAll(file => file.Owner.Length == 0 && SourceKinds.IsCss(file.Link));
        var published = SetOf(served.Where(file => file.IsPublished).Select(file => file.Spec).Concat(site.Scoped));
        var unpublished = SetOf(served.Select(file => file.Spec).Where(spec => !published.Contains(spec)));
        var known = SetOf(atStart.Select(site.SpecOf));
        foreach (var item in items)
        {
            var spec = site.SpecOf(item);
            var hasLink = item.GetMetadata(ItemTypes.Link).Length > 0;
            if (published.Contains(spec) || !site.IsWeb || hasLink || IsMistake(spec))
                yield return Chosen(spec, item);
        }

        known.UnionWith(items.Select(site.SpecOf));
        var own = served.Where(file => file.IsPublished && SourceKinds.LibraryOf(file.WebPath) is null);
        foreach (var spec in own.Select(file => file.Spec).Concat(site.Scoped))
        {
            if (defaults is not null && known.Add(spec))
                yield return Chosen(spec, defaults);
        }

        // The engine reports an item whose file is missing, or lies where nothing serves it.
        bool IsMistake(string spec) =>
            !known.Contains(spec)
            && !unpublished.Contains(spec)
            && (!(ServedFile.IsInWebRoot(spec) || SourceKinds.IsScopedCss(spec)) || !File.Exists(PathOf(spec)));
    }

    private static HashSet<string> SetOf(IEnumerable<string> specs) => new(specs, WrittenFiles.PathComparer);

    private string PathOf(string spec) => ItemPaths.Full(site.ProjectFolder, spec);

    private ChosenStylesheet Chosen(string spec, ITaskItem item) => new(spec, PathOf(spec), item);
}
