using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>
/// Picks the files in which the engine must look for the names of sprites. Each is one more reason to start it.
/// </summary>
internal sealed class SourceFiles(ITaskItem[] items, string stateFolder)
{
    private const string Libraries = "wwwroot/lib/";

    private List<SourceFile> Files =>
        field ??= [
            .. items
                .Select(item => new SourceFile(item))
                .Where(file => IsScanned(file.Extension))
                .Where(file => !file.FullPath.StartsWith(Path.GetDirectoryName(stateFolder), StringComparison.Ordinal)),
        ];

    private IEnumerable<SourceFile> Own => Files.Where(file => LibraryOf(file.Spec) is null);

    public IEnumerable<string> ForPruning => Own.Select(file => file.Spec);

    public IEnumerable<string> Stylesheets =>
        Files
            .Where(file =>
                file.Extension == ".css" && WebPath(file.Spec).StartsWith("wwwroot/", StringComparison.Ordinal)
            )
            .Select(file => file.Spec);

    /// <summary>"cshtml" and "razor", as far as it has such files.</summary>
    public IEnumerable<string> MarkupKinds =>
        Own.Where(file => file.IsRazor)
            .Select(file => file.Extension.Substring(1))
            .Distinct()
            .OrderBy(kind => kind, StringComparer.Ordinal);

    public bool HasSpriteElements => Own.Any(file => file.IsRazor && file.Has("<sprite"));

    /// <summary>Also the imports that add the tag helpers.</summary>
    public IEnumerable<string> WithSpriteElements =>
        Own.Where(file =>
                file.IsRazor && (file.Has("<sprite") || file.Has("Sprites.AspNetCore") || file.Has("SpriteIcon."))
            )
            .Select(file => file.Spec);

    /// <summary>Markup and scripts that may link to an SVG file of ours.</summary>
    public IEnumerable<string> WithLinks =>
        Own.Where(file =>
                (IsMarkup(file.Extension) || IsScript(file.Extension))
                && (file.Has("<use") || (file.Has("<sprite") && file.Has("Linked")))
            )
            .Select(file => file.Spec);

    /// <summary>
    /// Those in the folder of a referenced project. Asking MSBuild for its items would run targets of that project.
    /// </summary>
    public static IEnumerable<string> OfProject(ITaskItem reference) =>
        reference.GetMetadata("ReferenceOutputAssembly").Equals("false", StringComparison.OrdinalIgnoreCase)
            ? []
            : Below(new DirectoryInfo(Path.GetDirectoryName(reference.GetMetadata("FullPath"))))
                .OrderBy(path => path, StringComparer.Ordinal);

    /// <summary>
    /// The markup, which tells what stylesheets a page links. For a filter also all that may give an element a class:
    /// code, scripts, and the scripts of a library whose stylesheet is filtered.
    /// </summary>
    public IEnumerable<string> Pages(List<ITaskItem> filtered)
    {
        var libraries = new HashSet<string?>(filtered.Select(item => LibraryOf(item.ItemSpec))) { null };
        return Files
            .Where(file => IsMarkup(file.Extension) || (filtered.Count > 0 && IsCode(file.Extension)))
            .Where(file => libraries.Contains(LibraryOf(file.Spec)))
            .Select(file => file.Spec);
    }

    private static IEnumerable<string> Below(DirectoryInfo folder) =>
        !folder.Exists || File.Exists(Path.Combine(folder.FullName, WrittenFiles.FileName))
            ? []
            : folder
                .EnumerateFileSystemInfos()
                .SelectMany(entry =>
                    entry is DirectoryInfo inner ? (MayHaveSource(inner) ? Below(inner) : [])
                    : IsScanned(entry.Extension.ToLowerInvariant()) ? [entry.FullName]
                    : []
                );

    private static bool MayHaveSource(DirectoryInfo folder) =>
        folder.Name is not ("bin" or "obj" or "node_modules")
        && folder.Name[0] != '.'
        && !(folder.Name == "lib" && folder.Parent.Name == "wwwroot")
        && (folder.Attributes & FileAttributes.ReparsePoint) == 0;

    private static bool IsScanned(string extension) =>
        IsMarkup(extension) || IsCode(extension) || extension is ".css" or ".scss" or ".sass" or ".less" or ".styl";

    private static bool IsMarkup(string extension) => extension is ".cshtml" or ".razor" or ".html" or ".htm";

    private static bool IsCode(string extension) => extension is ".cs" or ".vb" or ".fs" || IsScript(extension);

    private static bool IsScript(string extension) =>
        extension is ".js" or ".mjs" or ".jsx" or ".ts" or ".tsx" or ".vue";

    /// <summary>"jquery" for wwwroot/lib/jquery/dist/jquery.js, and null for a file of the project's own.</summary>
    private static string? LibraryOf(string spec) =>
        WebPath(spec) is var path && path.StartsWith(Libraries, StringComparison.Ordinal)
            ? path.Substring(Libraries.Length).Split('/')[0]
            : null;

    private static string WebPath(string spec) => spec.Replace('\\', '/');

    private sealed class SourceFile(ITaskItem item)
    {
        public string Spec => item.ItemSpec;

        public string FullPath => item.GetMetadata("FullPath");

        public string Extension { get; } = item.GetMetadata("Extension").ToLowerInvariant();

        public bool IsRazor => Extension is ".cshtml" or ".razor";

        private string Text => field ??= Records.ReadOrEmpty(FullPath);

        public bool Has(string part) => Text.IndexOf(part, StringComparison.OrdinalIgnoreCase) >= 0;
    }
}
