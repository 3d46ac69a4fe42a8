using System.Text.RegularExpressions;
using Sprites.Engine.Model.Requests;

namespace Sprites.Engine.Model.Results;

/// <summary>How a browser reaches an output.</summary>
/// <param name="Place">Its full path. For a file served from obj, the path in wwwroot that it seems to have.</param>
/// <param name="Query">Empty, or with its question mark.</param>
/// <param name="PublicUrl">The whole URL, if the file is hosted elsewhere.</param>
internal sealed partial record Address(string Place, string Query, string? PublicUrl)
{
    /// <summary>The hash in the name of the copy that the app's pages are to use, if there is one.</summary>
    public string? Version { get; init; }

    /// <summary>The address of the hashed copy, if any: icons.0123456789.png for icons.png?v=0123456789.</summary>
    public Address Hashed => Version is null ? this : new(WithVersion(Place, Version), "", PublicUrl);

    public static string WithVersion(string path, string version) =>
        Path.ChangeExtension(path, version + Path.GetExtension(path));

    /// <summary>Gives icons.png for icons.0123456789.png, and null for a path without such a hash.</summary>
    public static string? WithoutVersion(string path) =>
        HashAndExtension().Match(path) is { Success: true } hash ? path[..hash.Index] + Path.GetExtension(path) : null;

    public static string Encode(string path) =>
        string.Join('/', path.Replace('\\', '/').Split('/').Select(Uri.EscapeDataString)).Replace("%40", "@");

    /// <summary>Gives the URL for a stylesheet or page that lies in this folder.</summary>
    public string UrlFrom(string folder) => PublicUrl ?? LocalUrlFrom(folder);

    public string LocalUrlFrom(string folder) => Encode(Path.GetRelativePath(folder, Place)) + Query;

    /// <summary>Relative to the app's base, as in _content/Library/sprites/icons.png. Never the public URL.</summary>
    public string AppUrl(Project project) =>
        project.WebPath(Hashed.Place) is { } webPath
            ? Encode(project.BasePath + webPath) + Hashed.Query
            : LocalUrlFrom(project.OutputFolder);

    [GeneratedRegex(@"\.[0-9a-f]{10}\.\w+$")]
    private static partial Regex HashAndExtension();
}
