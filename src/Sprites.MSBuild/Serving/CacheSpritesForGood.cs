using System.Text.RegularExpressions;
using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>
/// Has MapStaticAssets answer our hashed files as immutable. The SDK does that only for the routes that it makes up
/// itself, which a static host does not have.
/// </summary>
public sealed class CacheSpritesForGood : Microsoft.Build.Utilities.Task
{
    private const string Header = """("Name"\s*:\s*"Cache-Control"\s*,\s*"Value"\s*:\s*")[^"]*""";

    public ITaskItem[] Endpoints { get; set; } = [];

    public ITaskItem[] Files { get; set; } = [];

    [Output]
    public ITaskItem[] Updated { get; private set; } = [];

    public override bool Execute()
    {
        // The SDK gives the compressed forms of a route headers of their own, also where the route is a library's.
        var files = new HashSet<string>(Files.Select(file => file.GetMetadata("FullPath")), WrittenFiles.PathComparer);
        Updated =
        [
            .. Endpoints
                .Where(endpoint => ServedFile.HasOurHash(endpoint.ItemSpec))
                .GroupBy(endpoint => endpoint.ItemSpec)
                .Where(route => route.Any(each => IsImmutable(each) || files.Contains(each.GetMetadata("AssetFile"))))
                .Where(route => !route.All(IsImmutable))
                .SelectMany(route => route),
        ];
        foreach (var endpoint in Updated.Cast<ITaskItem2>())
        {
            var headers = Regex.Replace(
                endpoint.GetMetadata("ResponseHeaders"),
                Header,
                "$1max-age=31536000, immutable"
            );
            endpoint.SetMetadataValueLiteral("ResponseHeaders", headers);
        }

        return true;
    }

    private static bool IsImmutable(ITaskItem endpoint) =>
        endpoint.GetMetadata("ResponseHeaders").Contains("immutable");
}
