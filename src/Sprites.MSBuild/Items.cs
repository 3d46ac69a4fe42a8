using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace Sprites.MSBuild;

/// <summary>Makes the items that our tasks return for files.</summary>
internal static class Items
{
    public static ITaskItem2 Of(string path) =>
        new TaskItem(string.Concat(path.Select(letter => IsSpecial(letter) ? $"%{(int)letter:x2}" : $"{letter}")));

    /// <summary>A file in the project has a relative path, as the default glob would give it.</summary>
    public static ITaskItem2 Of(string path, string projectFolder)
    {
        var prefix = projectFolder + Path.DirectorySeparatorChar;
        return Of(path.StartsWith(prefix, StringComparison.Ordinal) ? path.Substring(prefix.Length) : path);
    }

    private static bool IsSpecial(char letter) => "%*?@$();'".Contains(letter);
}
