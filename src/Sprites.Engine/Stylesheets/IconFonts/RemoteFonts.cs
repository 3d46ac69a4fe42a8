using System.Text.RegularExpressions;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Usage;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Stylesheets.IconFonts;

/// <summary>
/// Finds icon fonts that pages load from another origin. The build never uses the network, so only the URL can tell
/// what is behind it. Nothing but a line of advice depends on that.
/// </summary>
internal static partial class RemoteFonts
{
    public const string Advice =
        "it is on another origin; bring it into wwwroot/lib with LibMan, as in "
        + "'libman install bootstrap-icons --provider jsdelivr --destination wwwroot/lib/bootstrap-icons', "
        + "and link it there";

    public static IEnumerable<string> In(SourceSet sources, List<Stylesheet> stylesheets, List<FontFace> faces)
    {
        var linked = sources.Where(file => file.Library is null).All(MentionKind.Stylesheet);
        var imported = stylesheets
            .Where(stylesheet => stylesheet.Contains("@import"))
            .SelectMany(stylesheet => Stylesheet.ImportUrls(stylesheet.Nodes));
        return linked
            .Select(link => link.Detail + link.Key)
            .Concat(imported)
            .Concat(faces.Select(face => face.Url.Text))
            .Where(url => RemoteIcons().IsMatch(url))
            .Select(url => url[(url.IndexOf("//", StringComparison.Ordinal) + 2)..]);
    }

    [GeneratedRegex(@"^(https?:)?//.*(icon|awesome|mdi)", RegexOptions.IgnoreCase)]
    private static partial Regex RemoteIcons();
}
