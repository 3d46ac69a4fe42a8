using Sprites.Protocol;

namespace Sprites.Engine.Files;

internal static class Paths
{
    /// <summary>The rest of a path within a folder, with forward slashes; or null if it lies elsewhere.</summary>
    public static string? Below(string folder, string path) =>
        path.Length > folder.Length
        && path[folder.Length] == Path.DirectorySeparatorChar
        && WrittenFiles.PathComparer.Equals(path[..folder.Length], folder)
            ? path[(folder.Length + 1)..].Replace('\\', '/')
            : null;
}
