using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

namespace Sprites.MSBuild;

/// <summary>A file that the site serves.</summary>
/// <param name="spec">Where it lies, relative to the project if it lies in there.</param>
/// <param name="link">Where it is served, as in wwwroot/css/site.css.</param>
/// <param name="item">Its Content item, or its static web asset.</param>
internal sealed class ServedFile(string spec, string link, ITaskItem item)
{
    public const string WebRoot = "wwwroot/";

    private const int HashLength = 10;

    public string Spec => spec;

    public string Link => link;

    public string WebPath => link.Substring(WebRoot.Length);

    /// <summary>The referenced project or package that it belongs to. Empty for a file of this project.</summary>
    public string Owner { get; set; } = "";

    public bool IsPublished { get; } =
        !item.GetMetadata("CopyToPublishDirectory").Equals("Never", StringComparison.OrdinalIgnoreCase)
        && item.GetMetadata("AssetKind") != "Build";

    public static bool IsInWebRoot(string path) => path.StartsWith(WebRoot, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Whether a file is named like icons.3f2a9c01de.png. A publish asks this of every route, and a regular expression
    /// would be too slow for that in a large app.
    /// </summary>
    public static bool HasOurHash(string path)
    {
        var end = path.LastIndexOf('.');
        if (end <= HashLength || path[end - HashLength - 1] != '.')
            return false;

        for (var i = end - HashLength; i < end; i++)
        {
            if (path[i] is not (>= '0' and <= '9' or >= 'a' and <= 'f'))
                return false;
        }

        return true;
    }

    /// <summary>The file that holds the bytes of an asset. Its identity may be a place that does not exist.</summary>
    public static string FileOf(ITaskItem asset)
    {
        var isOriginal = asset.GetMetadata("SourceType") switch
        {
            "Discovered" => true,
            "Project" => !File.Exists(asset.ItemSpec),
            _ => false,
        };
        return isOriginal && asset.GetMetadata("OriginalItemSpec") is { Length: > 0 } file ? file : asset.ItemSpec;
    }

    public static bool IsOwn(ITaskItem asset) => asset.GetMetadata("SourceType") is "Discovered" or "Computed";

    /// <summary>The path of an asset below the web root of the project that is being built.</summary>
    public static string WebPathOf(ITaskItem asset) =>
        !IsOwn(asset) && asset.GetMetadata("BasePath").Replace('\\', '/').Trim('/') is { Length: > 0 } basePath
            ? basePath + "/" + PathOf(asset)
            : PathOf(asset);

    /// <summary>The path of an asset below its base path, without the SDK's placeholder for a fingerprint.</summary>
    public static string PathOf(ITaskItem asset)
    {
        const string Usual = "#[.{fingerprint}]?";
        var path = asset.GetMetadata("RelativePath").Replace(Usual, "").Replace('\\', '/');
        return path.IndexOf('#') < 0 ? path : Regex.Replace(path, @"#\[[^\]]*\][?!]?", "");
    }
}
