using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.IconFonts;

/// <summary>A font-face rule, and the source in it that a current browser would load.</summary>
internal sealed class FontFace
{
    private const string RangeName = "unicode-range";

    private static readonly string[] Formats = ["woff2", "woff", "truetype", "opentype"];

    private readonly Rule rule;
    private readonly List<Declaration> descriptors;
    private readonly Declaration sources;
    private readonly CssValue url;

    private FontFace(Stylesheet stylesheet, Rule rule, Declaration sources, CssValue url)
    {
        (Stylesheet, this.rule, this.sources, this.url) = (stylesheet, rule, sources, url);
        descriptors = [.. rule.Children!.OfType<Declaration>()];
    }

    public Stylesheet Stylesheet { get; }

    public WebUrl Url => field ??= new WebUrl(url.Text);

    public Origin Origin => Stylesheet.At(url.Start);

    /// <summary>Null if its URL leads to another origin.</summary>
    public WebAsset? File { get; private init; }

    /// <summary>The characters that the rule applies to. Null if its unicode-range is invalid or given twice.</summary>
    public UnicodeRange? Range =>
        descriptors.FindAll(each => each.Name == RangeName) switch
        {
            [] => UnicodeRange.All,
            [var only] => UnicodeRange.Parse(only.ValueText),
            _ => null,
        };

    public static IEnumerable<FontFace> In(Stylesheet stylesheet, BuildRequest request) =>
        !stylesheet.Contains("@font-face")
            ? []
            : Rule.Flatten(stylesheet.Nodes)
                .OfType<Rule>()
                .Where(rule => rule is { AtName: "font-face", IsClosed: true, Children: not null })
                .Select(rule => Read(stylesheet, rule, request))
                .OfType<FontFace>();

    /// <summary>
    /// Adds a rule for the small font, and narrows this one to the characters that the small font lacks. Browsers then
    /// fetch the whole font only for a page that shows one of those.
    /// </summary>
    public void Split(TextEdits edits, string smallFileName, UnicodeRange rest)
    {
        if (descriptors.Find(each => each.Name == RangeName) is { } own)
            edits.Replace(own.Start, own.End, $"{RangeName}:{rest}");
        else
            edits.Insert(sources.End, $";{RangeName}:{rest}");

        // The original sources stay in the list after the small font, as a fallback for a browser that cannot fetch it,
        // such as one that is offline.
        var folder = url.Text[..(url.Text.Split('?', '#')[0].LastIndexOfAny(['/', '\\']) + 1)];
        var small = $"{CssText.Url(folder + Uri.EscapeDataString(smallFileName))} format(\"woff2\")";
        var before = Compact(sources.ValueSpan.Start.Value..url.Start);
        var after = Compact(url.Start..sources.ValueSpan.End.Value);
        var others = descriptors
            .Where(each => each.Name != "src")
            .Select(each => $"{each.Name}:{CssText.OneLine(each.ValueText)};");

        // The new rule must come after the original one, or WebKit loads the whole font.
        edits.Insert(rule.End, $"@font-face{{{string.Concat(others)}src:{before}{small},{after}}}");
    }

    private static FontFace? Read(Stylesheet stylesheet, Rule rule, BuildRequest request)
    {
        if (rule.Children!.OfType<Declaration>().LastOrDefault(each => each.Name == "src") is not { } sources)
            return null;

        // A browser skips a source whose file is missing, and so does this.
        foreach (var url in CssValue.SplitAtCommas(sources.Values).Where(IsReadByBrowsers).Select(source => source[0]))
        {
            var address = new WebUrl(url.Text);
            if (address.IsRemote)
                return new FontFace(stylesheet, rule, sources, url);
            if (request.AssetAt(WebUrl.Resolve(stylesheet.WebFolder, address.Path)) is { IsPublished: true } file)
                return new FontFace(stylesheet, rule, sources, url) { File = file };
        }

        return null;
    }

    private static bool IsReadByBrowsers(CssValue[] source) =>
        source switch
        {
            [{ Kind: TokenKind.Url } url] => Path.GetExtension(new WebUrl(url.Text).Path) is not (".eot" or ".svg"),
            [{ Kind: TokenKind.Url }, { Function: "format", Children: [var format, ..] }, ..] => Formats.Contains(
                format.Text.Replace("-variations", ""),
                StringComparer.OrdinalIgnoreCase
            ),
            _ => false,
        };

    private string Compact(Range span) => CssText.OneLine(new CssSource(Stylesheet.Text, span).Compact());
}
