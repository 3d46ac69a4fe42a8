using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>
/// Works out how our files enter the SDK's list of static web assets. A copy takes over all that the project said of
/// its stylesheet, so it is served and published in the same way.
/// </summary>
public sealed class SwapSpriteAssets : Microsoft.Build.Utilities.Task
{
    /// <summary>What the SDK notes of an asset's bytes, and so must work out anew for a copy.</summary>
    private static readonly string[] OfContent = ["Fingerprint", "Integrity", "FileLength", "LastWriteTime"];

    [Required]
    public string ProjectFolder { get; set; } = "";

    /// <summary>Our files, as a pass returned them.</summary>
    public ITaskItem[] Files { get; set; } = [];

    public ITaskItem[] Assets { get; set; } = [];

    public ITaskItem[] Endpoints { get; set; } = [];

    /// <summary>For the SDK to define as assets.</summary>
    [Output]
    public ITaskItem[] Candidates { get; private set; } = [];

    /// <summary>The assets that these take the place of, with their compressed forms.</summary>
    [Output]
    public ITaskItem[] ReplacedAssets { get; private set; } = [];

    [Output]
    public ITaskItem[] ReplacedEndpoints { get; private set; } = [];

    public override bool Execute()
    {
        var served = Files.Where(file => file.GetMetadata("Role") is "Asset" or "Copy").ToList();
        var assets = AssetsByFile(served);
        List<ITaskItem> candidates = [];
        List<ITaskItem> replaced = [];
        foreach (var file in served)
        {
            var path = ItemPaths.Full(ProjectFolder, file.ItemSpec);
            var originals = assets[path].Concat(assets[file.GetMetadata("Source")].Where(each => IsAt(each, file)));
            var original = originals.FirstOrDefault();
            replaced.AddRange(originals);
            if (Candidate(file, path, original) is { } candidate)
                candidates.Add(candidate);
        }

        Candidates = [.. candidates];
        var gone = new HashSet<string>(replaced.Select(asset => asset.ItemSpec), WrittenFiles.PathComparer);
        if (gone.Count == 0)
            return true;

        ReplacedAssets = [.. replaced, .. Assets.Where(asset => IsCompressedFormOf(asset, gone))];
        gone.UnionWith(ReplacedAssets.Select(asset => asset.ItemSpec));

        // A large app has many thousand endpoints, and their routes are much quicker to read than their metadata.
        var otherKinds = new HashSet<string>(Assets.Select(asset => Path.GetExtension(asset.ItemSpec)));
        otherKinds.ExceptWith(ReplacedAssets.Select(asset => Path.GetExtension(ServedFile.PathOf(asset))));
        otherKinds.Remove("");
        ReplacedEndpoints =
        [
            .. from endpoint in Endpoints
            where !otherKinds.Contains(Path.GetExtension(endpoint.ItemSpec))
            where gone.Contains(endpoint.GetMetadata("AssetFile"))
            select endpoint,
        ];
        return true;
    }

    private static bool IsCompressedFormOf(ITaskItem asset, HashSet<string> originals) =>
        originals.Contains(asset.GetMetadata("RelatedAsset")) && asset.GetMetadata("AssetRole") == "Alternative";

    // A project may serve one file at two paths, and a copy is right only at the path that it was made for.
    private static bool IsAt(ITaskItem asset, ITaskItem copy) =>
        WrittenFiles.PathComparer.Equals(ServedFile.WebPathOf(asset), copy.GetMetadata("WebPath"));

    /// <summary>Looks only at assets that are named like one of our files, since full paths are slow to make.</summary>
    private ILookup<string, ITaskItem> AssetsByFile(List<ITaskItem> files)
    {
        var names = new HashSet<string>(
            files.SelectMany(file => new[] { file.ItemSpec, file.GetMetadata("WebPath") }).Select(Path.GetFileName),
            WrittenFiles.PathComparer
        );
        names.UnionWith(files.Select(file => Path.GetFileName(file.GetMetadata("Source"))));
        return Assets
            .Where(asset => names.Contains(Path.GetFileName(asset.ItemSpec)))
            .ToLookup(asset => ItemPaths.Full(ProjectFolder, ServedFile.FileOf(asset)), WrittenFiles.PathComparer);
    }

    /// <summary>Null for a file of ours that lies outside the web root.</summary>
    private ITaskItem2? Candidate(ITaskItem file, string path, ITaskItem? original)
    {
        var webRoot = Path.Combine(ProjectFolder, "wwwroot") + Path.DirectorySeparatorChar;
        var webPath = file.GetMetadata("WebPath");
        if (webPath.Length == 0 && !path.StartsWith(webRoot, StringComparison.OrdinalIgnoreCase))
            return null;

        var candidate = Items.Of(path);
        var relative = webPath.Length > 0 ? webPath : path.Substring(webRoot.Length).Replace('\\', '/');
        if (original is null)
        {
            candidate.SetMetadataValueLiteral("RelativePath", relative);
        }
        else
        {
            relative = ServedFile.PathOf(original);
            new TaskItem(original).CopyMetadataTo(candidate);
            Array.ForEach(OfContent, candidate.RemoveMetadata);
        }

        // Without its own content root, Development would serve the source in place of the copy.
        candidate.SetMetadataValueLiteral("ContentRoot", path.Substring(0, path.Length - relative.Length));
        candidate.SetMetadataValueLiteral("OriginalItemSpec", path);
        return candidate;
    }
}
