using System.Text;

namespace Sprites.Protocol.Sources;

/// <summary>Finds the files that a text names, as in <c>href="~/themes/@theme/site.css"</c>.</summary>
internal static class FileScan
{
    /// <summary>Stands for a part of a path that code supplies.</summary>
    public const char Unknown = '*';

    private const int LongestPath = 260;
    private const int LongestExtension = 6;

    // The SDK replaces this placeholder in a URL by a hash of the file, so it is no part of the file's name.
    private const string Fingerprint = "#[.{fingerprint}]";

    private static readonly HashSet<string> Extensions = new(
        "css js mjs png gif svg jpg jpeg webp bmp ico woff woff2 ttf otf".Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    public static IEnumerable<Mention> Files(string text)
    {
        foreach (var dot in text.PlacesOf("."))
        {
            var end = text.EndOf(dot + 1, char.IsLetterOrDigit, LongestExtension);

            // A bracket after the extension means a call, such as jQuery's element.css(...), and not a file.
            if (text.At(end) == '(' || !Extensions.Contains(text.Between(dot + 1, end)))
                continue;

            var path = Uri.UnescapeDataString(PathBefore(text, end)).Replace('\\', '/');
            var slash = path.LastIndexOf('/');
            var name = path.Substring(slash + 1);
            if (name.IndexOf(Unknown) < 0 || Letters.IsQuote(text.At(end)) || text.At(end) is '?' or '\\' or '\0')
                yield return new Mention(name, path.Substring(0, slash + 1), dot);
        }
    }

    private static bool IsInPath(char letter) =>
        letter is '/' or '\\' or '@' || (Letters.IsInName(letter) && letter is not (':' or '?' or '#'));

    /// <summary>Reads a path backwards, with a star for each expression in it.</summary>
    private static string PathBefore(string text, int end)
    {
        var path = new StringBuilder();
        for (var at = end; at > 0 && end - at < LongestPath;)
        {
            var start = text.StartOf(at, IsInPath, LongestPath);
            path.Insert(0, string.Join("/", text.Between(start, at).Split('/').Select(WithoutRazor)));
            if (text.HasAt(start - Fingerprint.Length, Fingerprint))
            {
                at = start - Fingerprint.Length;
            }
            else if (text.At(start - 1) is ')' or '}' or ']')
            {
                path.Insert(0, Unknown);
                at = text.PartnerOf(start - 1);
                at -= text.At(at - 1) == '$' ? 1 : 0;
            }
            else
            {
                return (IsContinuation(text, start) ? $"{Unknown}" : "") + path;
            }
        }

        return path.ToString();
    }

    /// <summary>Whether the string that starts here continues another one, as in theme + ".min.css".</summary>
    private static bool IsContinuation(string text, int start) =>
        Letters.IsQuote(text.At(start - 1))
        && (
            text.At(text.StartOf(start - 1, char.IsWhiteSpace) - 1) is '+' or '&'
            || (text[start] is '.' or '-' && text.At(start + 1) is not ('.' or '/'))
        );

    /// <summary>
    /// Replaces a Razor expression in one part of a path by a star, so that @theme.css becomes *.css. Where the
    /// expression ends is not known, so only the extension is kept of what follows the @.
    /// </summary>
    private static string WithoutRazor(string part)
    {
        var (at, dot) = (part.IndexOf('@'), part.LastIndexOf('.'));

        // In logo@2x.png the sign is part of the name.
        return at < 0 || char.IsDigit(part.At(at + 1))
            ? part
            : part.Substring(0, at) + Unknown + (dot > at ? part.Substring(dot) : "");
    }
}
