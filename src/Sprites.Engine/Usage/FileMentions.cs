using Sprites.Protocol.Sources;

namespace Sprites.Engine.Usage;

/// <summary>Tells which mentions of files may mean a given file of the site.</summary>
internal static class FileMentions
{
    /// <summary>Stands for App.styles.css, into which the SDK puts all scoped CSS.</summary>
    public const string ScopedBundle = "*.styles.css";

    /// <summary>The mentions that have a file's name written out.</summary>
    public static IEnumerable<Found> Naming(this SourceSet sources, string webPath) =>
        sources.Named(MentionKind.File, Path.GetFileName(webPath)).Where(found => MayMean(found, webPath));

    /// <summary>
    /// Whether a mention may mean a file. The page that a relative URL belongs to is not known, so the folders are
    /// compared from the file's name backwards, and only as far as they are written out.
    /// </summary>
    public static bool MayMean(Found found, string webPath)
    {
        if (webPath == ScopedBundle)
            return found.Key.EndsWith(ScopedBundle[1..], StringComparison.OrdinalIgnoreCase);

        var parts = webPath.Split('/');
        var folders = found.Detail.Split('/').SkipLast(1).Reverse().TakeWhile(IsWrittenOut);
        return Fits(found.Key, parts[^1])
            && folders.Zip(parts.SkipLast(1).Reverse(), Fits).All(fits => fits);
    }

    private static bool IsWrittenOut(string folder) =>
        folder is not ("" or "." or ".." or "~") && !folder.Contains(FileScan.Unknown);

    private static bool Fits(string written, string name) =>
        written.Split(FileScan.Unknown) is [var start, .., var end]
            ? name.StartsWith(start, StringComparison.OrdinalIgnoreCase)
                && name.EndsWith(end, StringComparison.OrdinalIgnoreCase)
            : written.Equals(name, StringComparison.OrdinalIgnoreCase);
}
