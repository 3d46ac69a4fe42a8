using Microsoft.Build.Framework;
using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.MSBuild;

/// <summary>
/// Finds the source in the folder of a referenced project. Asking MSBuild for its items would run targets of that
/// project. The folder may hold files that the project excludes, but the worst that those do is to keep an unused icon.
/// </summary>
internal static class ReferencedSources
{
    public static IEnumerable<string> Of(ITaskItem reference) =>
        reference.GetMetadata("ReferenceOutputAssembly").Equals("false", StringComparison.OrdinalIgnoreCase)
            ? []
            : Below(new DirectoryInfo(Path.GetDirectoryName(reference.GetMetadata("FullPath"))))
                .OrderBy(path => path, StringComparer.Ordinal);

    private static IEnumerable<string> Below(DirectoryInfo folder) =>
        !folder.Exists || File.Exists(Path.Combine(folder.FullName, WrittenFiles.FileName))
            ? []
            : folder
                .EnumerateFileSystemInfos()
                .SelectMany(entry =>
                    entry is DirectoryInfo inner ? (MayHaveSource(inner) ? Below(inner) : [])
                    : SourceKinds.Of(entry.Name) != SourceKind.None ? [entry.FullName]
                    : []
                );

    private static bool MayHaveSource(DirectoryInfo folder) =>
        folder.Name is not ("bin" or "obj" or "node_modules")
        && folder.Name[0] != '.'
        && !(folder.Name == "lib" && folder.Parent.Name == "wwwroot")
        && (folder.Attributes & FileAttributes.ReparsePoint) == 0;
}
