using Microsoft.Build.Framework;
using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.MSBuild;

/// <summary>The files that a project serves, and its source. All come from its items, and none from the disk.</summary>
internal sealed class SiteFiles
{
    private readonly SpritePass task;
    private readonly string projectPrefix;
    private readonly string intermediatePrefix;

    private SiteFiles(SpritePass task, string projectFolder, string stateFolder)
    {
        this.task = task;
        ProjectFolder = projectFolder;
        projectPrefix = projectFolder.Replace('\\', '/') + "/";
        intermediatePrefix = SpecOf(Path.GetDirectoryName(stateFolder)) + "/";
    }

    public string ProjectFolder { get; }

    /// <summary>False where the SDK serves nothing, so that no stylesheet can be on its list.</summary>
    public bool IsWeb { get; private set; } = true;

    public List<ServedFile> Served { get; } = [];

    public List<string> Scoped { get; } = [];

    public IEnumerable<string> Views => Sources.Where(spec => SourceKinds.Of(spec) == SourceKind.Razor);

    /// <summary>"cshtml" and "razor", as far as the project has such files.</summary>
    public IEnumerable<string> MarkupKinds =>
        Sorted(Views.Select(view => Path.GetExtension(view).Substring(1).ToLowerInvariant()));

    private List<string> Sources => field ??= [.. task.Content.Concat(task.Sources).Select(SpecOf).Where(IsSource)];

    /// <summary>For the early pass. The SDK has not yet listed its assets, so this predicts that list.</summary>
    public static SiteFiles FromContent(SpritePass task, bool isWeb, string projectFolder, string stateFolder)
    {
        var site = new SiteFiles(task, projectFolder, stateFolder) { IsWeb = isWeb };
        foreach (var item in isWeb ? task.Content : task.Content.Concat(task.Sources))
        {
            var spec = site.SpecOf(item);
            var link = MetadataOrNull(item, "TargetPath") ?? MetadataOrNull(item, "Link") ?? spec;
            if (ServedFile.IsInWebRoot(link))
                site.Served.Add(new ServedFile(spec, link, item));
        }

        site.Scoped.AddRange(task.Content.Concat(task.Sources).Where(IsScoped).Select(site.SpecOf));
        return site;
    }

    public static SiteFiles FromAssets(FinishSprites task, string projectFolder, string stateFolder)
    {
        var site = new SiteFiles(task, projectFolder, stateFolder);
        var basePath = task.BasePath.Trim('/');

        // The service worker of a hosted app knows the hashes of all its files, and would refuse a copy.
        var takesOthers =
            task.IsOptimized
            && !task.Assets.Any(asset =>
                !ServedFile.IsOwn(asset) && asset.GetMetadata("AssetTraitName").Contains("ServiceWorker")
            );
        foreach (var asset in task.Assets)
        {
            var isOwn = ServedFile.IsOwn(asset);
            if (isOwn ? asset.GetMetadata("BasePath").Trim('/') == basePath : takesOthers && !HasFinalName(asset))
                site.Add(asset, owner: isOwn ? "" : asset.GetMetadata("SourceId"));
        }

        site.Scoped.AddRange(task.ScopedStylesheets.Where(IsScoped).Select(site.SpecOf));
        return site;
    }

    /// <summary>One spelling for each path: with forward slashes, and relative if it lies in the project.</summary>
    public string SpecOf(ITaskItem item) => SpecOf(item.ItemSpec);

    /// <summary>The order is fixed, so that both passes write the same text for the same site.</summary>
    public void AddTo(RequestBuilder request)
    {
        request.AddAssets(Served.OrderBy(file => file.Link, StringComparer.Ordinal));
        request.AddFiles(ItemTypes.Scoped, Sorted(Scoped));

        var listed = new HashSet<string>(Served.Select(file => file.Spec).Concat(Scoped));
        var published = task
            .Content.Where(item => SourceKinds.IsCss(item.ItemSpec) && !IsScoped(item))
            .Select(SpecOf)
            .Where(spec => IsSource(spec) && !listed.Contains(spec))
            .ToList();
        request.AddFiles(ItemTypes.ContentStylesheet, Sorted(published));
        listed.UnionWith(published);
        request.AddFiles(ItemTypes.Source, Sorted(Sources.Where(spec => !listed.Contains(spec))));
    }

    // "]!" marks an asset that is served only under its fingerprinted name. Its project may have written that name into
    // a page, and a rewritten copy would have another fingerprint.
    private static bool HasFinalName(ITaskItem asset) => asset.GetMetadata("RelativePath").Contains("]!");

    private void Add(ITaskItem asset, string owner)
    {
        // An asset with a trait is a product of the SDK, such as a bundle or a compressed copy.
        var (spec, path) = (SpecOf(ServedFile.FileOf(asset)), ServedFile.WebPathOf(asset));
        var isOfSdk =
            asset.GetMetadata("AssetTraitName").Length > 0 || path.StartsWith("_framework/", StringComparison.Ordinal);
        if (!isOfSdk || ServedFile.IsInWebRoot(spec))
            Served.Add(new ServedFile(spec, ServedFile.WebRoot + path, asset) { Owner = owner });
    }

    private static bool IsScoped(ITaskItem item) => SourceKinds.IsScopedCss(item.ItemSpec);

    private static string? MetadataOrNull(ITaskItem item, string name) =>
        item.GetMetadata(name) is { Length: > 0 } path ? path.Replace('\\', '/') : null;

    private static IEnumerable<string> Sorted(IEnumerable<string> paths) =>
        paths.Distinct().OrderBy(path => path, StringComparer.Ordinal);

    private bool IsSource(string spec) =>
        SourceKinds.Of(spec) != SourceKind.None
        && !spec.StartsWith(intermediatePrefix, StringComparison.Ordinal)
        && !spec.StartsWith(ServedFile.WebRoot + SourceKinds.Libraries, StringComparison.Ordinal);

    private string SpecOf(string path)
    {
        var spec = path.Replace('\\', '/');
        if (spec.IndexOf("./", StringComparison.Ordinal) >= 0 || spec.IndexOf("//", StringComparison.Ordinal) > 0)
            spec = ItemPaths.Full(ProjectFolder, spec).Replace('\\', '/');
        return spec.StartsWith(projectPrefix, StringComparison.Ordinal) ? spec.Substring(projectPrefix.Length) : spec;
    }
}
