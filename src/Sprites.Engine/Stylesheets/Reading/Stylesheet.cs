using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>A stylesheet of the project, and where the app serves it. It is parsed when it is first needed.</summary>
internal sealed class Stylesheet
{
    private Stylesheet(Item item, string path, TextFile file, string? webPath)
    {
        Item = item;
        Path = path;
        File = file;
        WebPath = webPath;
    }

    public Item Item { get; }

    public string Path { get; }

    public TextFile File { get; }

    /// <summary>Its path below the web root, or null for scoped CSS.</summary>
    public string? WebPath { get; }

    /// <summary>What its URLs resolve against. Scoped CSS ends up in a bundle at the web root.</summary>
    public string WebFolder => WebPath?[..(WebPath.LastIndexOf('/') + 1)] ?? "";

    /// <summary>False for one that is only read for what it does to the images of others.</summary>
    public bool IsRewritten => Item.Source.Type == "SpriteStylesheet";

    public string Text => File.Text;

    public List<CssNode> Nodes => field ??= Parse();

    public List<StyleBlock> Blocks => field ??= StyleBlock.In(Nodes);

    public IEnumerable<Declaration> Declarations => Rule.Flatten(Nodes).OfType<Declaration>();

    private LineMap Lines => field ??= new LineMap(Path, Text);

    public static Stylesheet? Read(Item item, Project project, InputFiles inputs, Report report)
    {
        var path = project.FullPath(item.Spec);
        var bytes = inputs.Read(path, Limits.TextFileBytes);
        var webPath = project.WebPath(item["Link"] is { } link ? project.FullPath(link) : path);
        var isScoped =
            path.EndsWith(".razor.css", StringComparison.OrdinalIgnoreCase)
            || path.EndsWith(".cshtml.css", StringComparison.OrdinalIgnoreCase);
        if (!isScoped && webPath is null)
        {
            report.Add(Problems.StylesheetNotServed(project.Relative(path)), item.Origin);
            return null;
        }

        var stylesheet = new Stylesheet(item, path, TextFile.Css(bytes), isScoped ? null : webPath);
        if (stylesheet.IsRewritten)
            _ = stylesheet.Nodes;
        return stylesheet;
    }

    public Origin At(int offset) => Lines.At(offset);

    /// <summary>For a message, as in site.css(12).</summary>
    public string PlaceOf(StyleBlock block) =>
        $"{System.IO.Path.GetFileName(Path)}({At(block.Declarations[0].Start).Line})";

    /// <summary>Spares the parsing of a stylesheet that is of no interest.</summary>
    public bool Mentions(string word) => Text.Contains(word, StringComparison.OrdinalIgnoreCase);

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

    private List<CssNode> Parse()
    {
        try
        {
            return Parser.CheckedStylesheet(Text, At);
        }
        catch (ProblemException) when (!IsRewritten)
        {
            return [];
        }
    }
}
