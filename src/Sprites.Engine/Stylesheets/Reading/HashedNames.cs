using System.Buffers;
using System.Text.RegularExpressions;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>
/// Tells whether a bundler has put a hash of a file's content into its name. Browsers cache such a file for good, so we
/// must not serve other content under that name. In doubt the answer is yes, which only costs the saving.
/// </summary>
internal static partial class HashedNames
{
    // Vite, esbuild and Parcel write eight characters, and webpack writes eight or twenty.
    private const int ShortestHash = 8;

    private static readonly SearchValues<char> Vowels = SearchValues.Create("aeiouyAEIOUY");

    public static bool IsHashed(string webPath)
    {
        var name = Path.GetFileNameWithoutExtension(webPath);
        var parts = name.Split('.', '-', '_', '~').Where(part => part.Length >= ShortestHash);
        if (parts.Any(part => part.All(char.IsAsciiLetterOrDigit) && !IsWords(part)))
            return true;

        // Vite's hashes may hold a hyphen or an underscore, so the split above can miss them. In Vite's assets folder,
        // even an ending that reads like a word may be a hash.
        if (name.Length <= ShortestHash || name[^(ShortestHash + 1)] is not ('-' or '.'))
            return false;
        var ending = name[^ShortestHash..];
        var isInAssets = Path.GetFileName(Path.GetDirectoryName(webPath)) == "assets";
        return !ending.Contains('.')
            && ending.Any(char.IsAsciiLetterUpper)
            && (isInAssets || !ending.Split('-', '_').All(IsWords));
    }

    /// <summary>Whether it reads as words, as in dataTables, jQueryFileTree or bootstrap5.</summary>
    private static bool IsWords(string part) =>
        Words().Match(part) is { Success: true } words
        && words.Groups["word"].Captures.All(word => word.Value.AsSpan().ContainsAny(Vowels))
        && !Unpronounceable().IsMatch(part)
        && !part.All(char.IsAsciiHexDigitLower);

    // Matches words in camel case, with an optional first letter (jQuery), acronym, and version or year. The groups are
    // atomic, so that the match takes linear time.
    [GeneratedRegex(@"^(?:[a-z](?=[A-Z].{7}))?(?<word>(?>[A-Z]?[a-z]{2,}))+(?:UI|CSS|RTL|JS)?(?:\d{1,2}|20\d\d)?$")]
    private static partial Regex Words();

    [GeneratedRegex("[b-df-hj-np-tv-xz]{6}")]
    private static partial Regex Unpronounceable();
}
