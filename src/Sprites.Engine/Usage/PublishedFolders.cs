using Sprites.Engine.Files;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Usage;

/// <summary>
/// The output of an earlier publish often lies in the project's folder, where the SDK lists its files like any others.
/// It is no source: its manifest would pin every stylesheet by its hash, and its old pages would keep old icons.
/// </summary>
internal static class PublishedFolders
{
    private static readonly string[] ManifestEndings = [".deps.json", ".staticwebassets.endpoints.json"];

    /// <summary>Leaves out each folder that has a manifest of the SDK and no code.</summary>
    public static IEnumerable<SourceFile> Without(List<SourceFile> files)
    {
        var folders = files
            .Where(file => ManifestEndings.Any(ending => file.Path.EndsWith(ending, StringComparison.Ordinal)))
            .Select(file => Path.GetDirectoryName(file.Path)!)
            .Distinct()
            .Where(folder => !files.Exists(file => file.Kind == SourceKind.Code && IsIn(folder, file)))
            .ToList();
        return files.Where(file => !folders.Exists(folder => IsIn(folder, file)));
    }

    private static bool IsIn(string folder, SourceFile file) => Paths.Below(folder, file.Path) is not null;
}
