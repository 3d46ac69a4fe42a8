using System.Buffers;

namespace Sprites.Engine.Stylesheets.Usage;

/// <summary>The stylesheets and images that some texts name, as in <c>href="~/themes/@theme/site.css"</c>.</summary>
internal sealed class FileMentions
{
    /// <summary>Captures what <see cref="Add"/> finds.</summary>
    public const string Pattern =
        """(?i)\.(?:css|png|gif|svg|jpe?g|webp|bmp|ico)[a-z0-9]*(?<=([^ \t\r\n"'`()<>{}=,;:?#*]{0,260}))""";

    private const int LongestPath = 260;

    private static readonly SearchValues<string> Extensions = SearchValues.Create(
        [".css", ".png", ".gif", ".svg", ".jpg", ".jpeg", ".webp", ".bmp", ".ico"],
        StringComparison.OrdinalIgnoreCase
    );

    private static readonly SearchValues<char> Delimiters = SearchValues.Create(" \t\r\n\"'`()<>{}=,;:?#*");

    private readonly Dictionary<string, List<(int Source, string[] Folders)>> byName = new(
        StringComparer.OrdinalIgnoreCase
    );

    public void Add(int source, string text)
    {
        for (var end = 0; text.AsSpan(end).IndexOfAny(Extensions) is >= 0 and var next;)
        {
            for (end += next + 1; end < text.Length && char.IsAsciiLetterOrDigit(text[end]);)
                end++;
            var before = text.AsSpan(Math.Max(0, end - LongestPath)..end);
            var parts = Uri.UnescapeDataString(before[(before.LastIndexOfAny(Delimiters) + 1)..]).Split('/', '\\');
            var name = parts[^1].EndsWith(".styles.css", StringComparison.Ordinal) ? ScopedBundle : parts[^1];
            if (!byName.TryGetValue(name, out var mentions))
                byName[name] = mentions = [];
            mentions.Add((source, [.. parts.SkipLast(1).Reverse().TakeWhile(IsLiteral)]));
        }
    }

    /// <summary>Stands for App.styles.css, into which the SDK puts all scoped CSS.</summary>
    public static string ScopedBundle => "*.styles.css";

    /// <summary>The sources that name a file. Folders count as far back as they are written out.</summary>
    public IEnumerable<int> Of(string webPath)
    {
        var parts = webPath.Split('/');
        return (byName.GetValueOrDefault(parts[^1]) ?? [])
            .Where(mention => mention.Folders.Zip(parts.SkipLast(1).Reverse(), IsSame).All(same => same))
            .Select(mention => mention.Source);
    }

    private static bool IsLiteral(string folder) =>
        folder is not ("" or "." or ".." or "~") && !folder.AsSpan().ContainsAny('@', '$');

    private static bool IsSame(string first, string second) => first.Equals(second, StringComparison.OrdinalIgnoreCase);
}
