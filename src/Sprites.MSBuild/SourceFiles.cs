using Microsoft.Build.Framework;

namespace Sprites.MSBuild;

/// <summary>
/// Picks the files in which the engine must look for the names of sprites. Each is one more reason to start it.
/// </summary>
internal static class SourceFiles
{
    private const string Libraries = "wwwroot/lib/";

    public static IEnumerable<ITaskItem> ForPruning(ITaskItem[] files, string stateFolder) =>
        files.Where(file =>
            (IsMarkup(file) || IsCode(file) || Extension(file) is ".css" or ".scss" or ".sass" or ".less" or ".styl")
            && LibraryOf(file) is null
            && !IsBuilt(file, stateFolder)
        );

    /// <summary>
    /// The markup, which tells what stylesheets a page links. For a filter also all that may give an element a class:
    /// code, scripts, and the scripts of a library whose stylesheet is filtered.
    /// </summary>
    public static IEnumerable<ITaskItem> Pages(ITaskItem[] files, List<ITaskItem> filtered, string stateFolder)
    {
        var libraries = new HashSet<string?>(filtered.Select(LibraryOf)) { null };
        return files.Where(file =>
            (IsMarkup(file) || (filtered.Count > 0 && IsCode(file)))
            && libraries.Contains(LibraryOf(file))
            && !IsBuilt(file, stateFolder)
        );
    }

    public static IEnumerable<ITaskItem> Stylesheets(ITaskItem[] files) =>
        files.Where(file =>
            Extension(file) == ".css" && WebPath(file).StartsWith("wwwroot/", StringComparison.Ordinal)
        );

    public static IEnumerable<ITaskItem> WithSpriteElements(ITaskItem[] files) =>
    files.Where(file => Extension(file) is ".cshtml" or ".razor" && Has(TextOf(file), "<sprite"));

    /// <summary>Markup and scripts that may link to an SVG file of ours.</summary>
    public static IEnumerable<ITaskItem> WithLinks(ITaskItem[] files, string stateFolder) =>
        files.Where(file =>
            (IsMarkup(file) || (IsCode(file) && Extension(file) is not (".cs" or ".vb" or ".fs")))
            && LibraryOf(file) is null
            && !IsBuilt(file, stateFolder)
            && TextOf(file) is var text
            && (Has(text, "<use") || (Has(text, "<sprite") && Has(text, "Linked")))
        );

    private static string TextOf(ITaskItem file) =>
        file.GetMetadata("FullPath") is var path && File.Exists(path) ? File.ReadAllText(path) : "";

    private static bool Has(string text, string part) => text.IndexOf(part, StringComparison.OrdinalIgnoreCase) >= 0;

    private static bool IsMarkup(ITaskItem file) => Extension(file) is ".cshtml" or ".razor" or ".html" or ".htm";

    private static bool IsCode(ITaskItem file) =>
        Extension(file) is ".cs" or ".vb" or ".fs" or ".js" or ".mjs" or ".jsx" or ".ts" or ".tsx" or ".vue";

    private static bool IsBuilt(ITaskItem file, string stateFolder) =>
        file.GetMetadata("FullPath").StartsWith(Path.GetDirectoryName(stateFolder), StringComparison.Ordinal);

    /// <summary>"jquery" for wwwroot/lib/jquery/dist/jquery.js, and null for a file of the project's own.</summary>
    private static string? LibraryOf(ITaskItem file) =>
        WebPath(file) is var path && path.StartsWith(Libraries, StringComparison.Ordinal)
            ? path.Substring(Libraries.Length).Split('/')[0]
            : null;

    private static string WebPath(ITaskItem file) => file.ItemSpec.Replace('\\', '/');

    private static string Extension(ITaskItem file) => file.GetMetadata("Extension").ToLowerInvariant();
}
