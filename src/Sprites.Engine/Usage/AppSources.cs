using Sprites.Engine.Model.Requests;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Usage;

/// <summary>The source of an app together with that of its projects and packages.</summary>
internal static class AppSources
{
    /// <summary>
    /// The files that may put an element on a page of the app. A library's script counts only if the app or a package's
    /// assembly names it, since a library's folder may hold demos and lists of all its icons.
    /// </summary>
    public static SourceSet Of(SourceSet sources, BuildRequest request)
    {
        var named = sources.Where(file => file.Kind != SourceKind.Style && (file.Library is null || file.IsAssembly));
        var scripts = request
            .Assets.Where(asset => asset.Library is not null && SourceKinds.Of(asset.WebPath) == SourceKind.Script)
            .Where(asset => named.Naming(asset.WebPath).Any())
            .Select(asset => asset.Path);
        var paths = named.Files.Select(file => file.Path).Concat(scripts).ToHashSet();
        return sources.Where(file => paths.Contains(file.Path));
    }
}
