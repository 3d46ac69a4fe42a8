using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>A stylesheet of the site, and where the app serves it. It is parsed when it is first needed.</summary>
/// <param name="item">Its SpriteStylesheet item, or else the item by which the task listed it.</param>
/// <param name="path">Where it lies.</param>
/// <param name="bytes">Its content.</param>
/// <param name="webPath">Its path below the web root, or null for scoped CSS.</param>
internal sealed class Stylesheet(Item item, string path, byte[] bytes, string? webPath)
{
    private List<CssNode>? nodes;

    public Item Item => item;

    public string Path => path;

    public byte[] Bytes => bytes;

    public TextFile File => field ??= TextFile.Css(bytes);

    public string? WebPath => webPath;

    /// <summary>What its URLs resolve against. Scoped CSS ends up in a bundle at the web root.</summary>
    public string WebFolder => WebPath?[..(WebPath.LastIndexOf('/') + 1)] ?? "";

    /// <summary>Whether only the Link of its SpriteStylesheet item brings it into the site.</summary>
    public bool IsServedOnlyByUs { get; set; }

    /// <summary>Whether the app serves its folder from outside wwwroot, at the path that its Link gives.</summary>
    public bool IsServedWhereItLies { get; set; }

    /// <summary>Whether SpriteOptimize applies to it.</summary>
    public bool IsOptimized { get; init; }

    /// <summary>
    /// Whether it belongs to a library, and is rewritten only because of SpriteOptimize. The user cannot mend its
    /// faults, so they are not reported.
    /// </summary>
    public bool IsOfLibrary { get; init; }

    /// <summary>False if it is read only to find rules that may affect the images of other stylesheets.</summary>
    public bool IsRewritten { get; private set; }

    /// <summary>Why it must be served as it is, although its images were asked for.</summary>
    public Declined? WhyUnchanged { get; set; }

    public string Text => File.Text;

    /// <summary>
    /// Its rules. A stylesheet that we do not rewrite must not fail the build, so if it cannot be parsed it counts as
    /// empty.
    /// </summary>
    public List<CssNode> Nodes => nodes ??= new Report().Try(new Origin(path), () => Parse(Text)) ?? [];

    public List<StyleBlock> Blocks => field ??= StyleBlock.In(Nodes);

    public IEnumerable<Declaration> Declarations => Rule.Flatten(Nodes).OfType<Declaration>();

    private LineMap Lines => field ??= new LineMap(Path, Text);

    /// <exception cref="ProblemException">It cannot be parsed.</exception>
    public Stylesheet SelectForRewriting()
    {
        nodes = Parse(Text);
        IsRewritten = true;
        return this;
    }

    public Report ReportOf(Report project) => IsOfLibrary ? new Report() : project;

    public Origin At(int offset) => Lines.At(offset);

    /// <summary>For a message, as in site.css(12).</summary>
    public string PlaceOf(StyleBlock block) => At(block.Declarations[0].Start).Short;

    /// <summary>A quick test by which callers avoid parsing a stylesheet that cannot concern them.</summary>
    public bool Contains(string word) => Text.Contains(word, StringComparison.OrdinalIgnoreCase);

    /// <summary>The web paths that it imports. Browsers heed only the imports before the first block.</summary>
    public IEnumerable<string> Imports()
    {
        var end = 0;
        while (end < Text.Length && Tokenizer.At(Text, end) is { Kind: not TokenKind.OpenBrace } token)
            end = token.End;

        var head = new Report().Try(new Origin(path), () => Parse(Text[..end])) ?? [];
        return ImportUrls(head).Select(url => WebUrl.Resolve(WebFolder, new WebUrl(url).Path));
    }

    public static IEnumerable<string> ImportUrls(List<CssNode> nodes) =>
        from rule in nodes.OfType<Rule>()
        where rule.AtName == "import"
        from url in new CssSource(rule.Text, rule.PreludeSpan).Values().Take(1)
        select url.Text;

    public IEnumerable<Token> Comments(string containing)
    {
        var last = Text.LastIndexOf(containing, StringComparison.Ordinal);
        for (var at = 0; at <= last;)
        {
            var token = Tokenizer.At(Text, at);
            if (token.Kind == TokenKind.Comment && Text.AsSpan(at..token.End).IndexOf(containing) >= 0)
                yield return token;
            at = token.End;
        }
    }

    private List<CssNode> Parse(string text) => Parser.CheckedStylesheet(text, At);
}
