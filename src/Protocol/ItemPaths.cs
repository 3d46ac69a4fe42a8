namespace Sprites.Protocol;

internal static class ItemPaths
{
    /// <summary>The full path of a file or folder named in a project, where either slash separates folders.</summary>
    public static string Full(string folder, string path)
    {
        var full = Path.GetFullPath(Path.Combine(folder, path.Replace('\\', '/')));

        // A root such as C:\ needs its closing separator.
        return full.Length > @"C:\".Length ? full.TrimEnd(Path.DirectorySeparatorChar) : full;
    }
}
