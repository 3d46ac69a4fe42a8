using Microsoft.Build.Framework;

namespace Sprites.MSBuild;

/// <summary>
/// Picks the files in which the engine must look for the names of sprites. Each is one more reason to start it.
/// </summary>
internal static class SourceFiles
{
    public static IEnumerable<ITaskItem> ForPruning(ITaskItem[] files, string stateFolder) =>
        files.Where(file =>
            Extension(file)
                is ".cs"
                    or ".vb"
                    or ".fs"
                    or ".cshtml"
                    or ".razor"
                    or ".html"
                    or ".htm"
                    or ".css"
                    or ".scss"
                    or ".sass"
                    or ".less"
                    or ".styl"
                    or ".js"
                    or ".mjs"
                    or ".jsx"
                    or ".ts"
                    or ".tsx"
                    or ".vue"
            && !file.ItemSpec.Replace('\\', '/').StartsWith("wwwroot/lib/", StringComparison.Ordinal)
            && !file.GetMetadata("FullPath").StartsWith(Path.GetDirectoryName(stateFolder), StringComparison.Ordinal)
        );

    public static IEnumerable<ITaskItem> WithSpriteElements(ITaskItem[] files) =>
        files.Where(file =>
            Extension(file) is ".cshtml" or ".razor"
            && file.GetMetadata("FullPath") is var path
            && File.Exists(path)
            && File.ReadAllText(path).IndexOf("<sprite", StringComparison.OrdinalIgnoreCase) >= 0
        );

    private static string Extension(ITaskItem file) => file.GetMetadata("Extension").ToLowerInvariant();
}
