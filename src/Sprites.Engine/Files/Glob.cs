using Sprites.Engine.Text;

namespace Sprites.Engine.Files;

/// <summary>Wildcards as MSBuild has them: <c>?</c>, <c>*</c> within a name and <c>**</c> across folders.</summary>
internal static class Glob
{
    // How many levels of folders ** descends into.
    private const int MostDepth = 32;

    public static bool HasWildcard(string pattern) => pattern.AsSpan().ContainsAny('*', '?');

    /// <summary>
    /// Ignores letter case. It never backtracks, so its time is at most the product of the two lengths.
    /// </summary>
    public static bool IsMatch(string pattern, string text)
    {
        // reached[t] says whether the pattern so far matches the first t characters of the text.
        var reached = new bool[text.Length + 1];
        reached[0] = true;
        for (var p = 0; p < pattern.Length; p++)
        {
            if (pattern[p] != '*')
            {
                for (var t = text.Length; t > 0; t--)
                    reached[t] = reached[t - 1] && Accepts(pattern[p], text[t - 1]);
                reached[0] = false;
                continue;
            }

            var deep = pattern.AsSpan(p).StartsWith("**");
            var wholeFolders = pattern.AsSpan(p).StartsWith("**/");
            p +=
                wholeFolders ? 2
                : deep ? 1
                : 0;
            var running = reached[0];
            for (var t = 1; t <= text.Length; t++)
            {
                running &= deep || text[t - 1] != '/';
                var extended = running && (!wholeFolders || text[t - 1] == '/');
                running |= reached[t];
                reached[t] |= extended;
            }
        }

        return reached[text.Length];
    }

    /// <summary>The files that match, each with the folders between the first wildcard and itself.</summary>
    public static IEnumerable<(string Path, string Folders)> Expand(string folder, string pattern, InputFiles inputs)
    {
        var fixedLength = pattern.LastIndexOf('/', pattern.AsSpan().IndexOfAny('*', '?')) + 1;
        var root = Path.GetFullPath(Path.Combine(folder, pattern[..fixedLength]));
        var rest = pattern[fixedLength..];
        var depth = rest.Contains("**") ? MostDepth : rest.AsSpan().Count('/');
        return Walk(root, "", depth);

        IEnumerable<(string, string)> Walk(string path, string folders, int levels) =>
            inputs
                .List(path)
                .SelectMany(entry =>
                {
                    var name = folders + Accents.Compose(Path.GetFileName(entry));
                    if (!Directory.Exists(entry))
                        return IsMatch(rest, name) ? [(entry, folders)] : [];
                    var descend = levels > 0 && new DirectoryInfo(entry).LinkTarget is null;
                    return descend ? Walk(entry, name + "/", levels - 1) : [];
                });
    }

    private static bool Accepts(char pattern, char letter) =>
        pattern == '?' ? letter != '/' : char.ToUpperInvariant(pattern) == char.ToUpperInvariant(letter);
}
