using Sprites.Engine.Collecting;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>Reads the stylesheets that the SDK serves, and those that the project brings in with a Link.</summary>
internal sealed class StylesheetList(BuildRequest request, InputFiles inputs, Report report)
{
    private readonly Project project = request.Project;

    private readonly Dictionary<string, WebAsset> assets = request
        .Assets.Where(asset => SourceKinds.IsCss(asset.WebPath))
        .DistinctBy(asset => asset.Path, WrittenFiles.PathComparer)
        .ToDictionary(asset => asset.Path, WrittenFiles.PathComparer);

    private readonly HashSet<string> content = request
        .OfType(ItemTypes.ContentStylesheet)
        .Select(item => request.Project.FullPath(item.Spec))
        .ToHashSet(WrittenFiles.PathComparer);

    public List<Stylesheet> Read() =>
        [
            // Of several items for one file, the last SpriteStylesheet item counts.
            .. request
                .OfType(ItemTypes.Stylesheet)
                .Reverse()
                .Concat(assets.Values.Select(asset => asset.Item))
                .Concat(request.OfType(ItemTypes.Scoped))
                .Where(item => !ImageItems.IsSystemFile(item.Spec))
                .DistinctBy(item => project.FullPath(item.Spec), WrittenFiles.PathComparer)
                .OrderBy(item => project.FullPath(item.Spec), StringComparer.Ordinal)
                .Select(item => ReportFor(item).Try(item.Origin, () => Read(item)))
                .OfType<Stylesheet>(),
        ];

    private Report ReportFor(Item item) => item.Source.Type == ItemTypes.Stylesheet ? report : new Report();

    private Stylesheet? Read(Item item)
    {
        var path = project.FullPath(item.Spec);
        var bytes = inputs.Read(path, Limits.TextFileBytes);
        if (SourceKinds.IsScopedCss(path))
            return Create(item, path, bytes, webPath: null);

        var link = item[ItemTypes.Link];
        var webPath =
            link is not null ? project.WebPath(project.FullPath(link))
            : assets.TryGetValue(path, out var asset) ? asset.WebPath
            : project.WebPath(path);
        if (webPath is null)
            throw Problems.StylesheetNotServed(project.Relative(path)).Exception();

        var stylesheet = Create(item, path, bytes, webPath);
        stylesheet.IsServedWhereItLies = content.Contains(path) && project.Relative(path) == webPath;
        stylesheet.IsServedOnlyByUs =
            link is not null && !stylesheet.IsServedWhereItLies && request.AssetAt(webPath) is null;
        return stylesheet;
    }

    /// <summary>
    /// Under SpriteOptimize, a stylesheet is treated as if it had a SpriteStylesheet item with a filter, unless the
    /// project excludes it or sets a filter itself.
    /// </summary>
    private Stylesheet Create(Item item, string path, byte[] bytes, string? webPath)
    {
        var optimization = project.Optimization;
        var isListed = item.Source.Type == ItemTypes.Stylesheet;
        var isOfLibrary =
            optimization.ReachesLibraries && assets.GetValueOrDefault(path) is { Library: not null, IsPublished: true };
        var isCovered = optimization.IsOn && (isListed || isOfLibrary);
        if (!isCovered || optimization.Excludes(webPath ?? project.Relative(path)))
            return new Stylesheet(item, path, bytes, webPath);

        const string Setting = UrlFilter.Setting;
        var filter = optimization.SpritesImages ? (project[Setting] is "" ? "all" : null) : (isListed ? null : "query");
        var metadata = new Dictionary<string, string>(item.Source.Metadata, StringComparer.OrdinalIgnoreCase)
        {
            [Setting] = item[Setting] ?? filter ?? "",
        };
        var source = new ItemSource(ItemTypes.Stylesheet, isListed ? item.Source.ProjectFile : project.File, metadata);
        return new Stylesheet(item with { Source = source }, path, bytes, webPath)
        {
            IsOptimized = true,
            IsOfLibrary = !isListed,
        };
    }
}
