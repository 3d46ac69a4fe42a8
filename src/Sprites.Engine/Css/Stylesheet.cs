using Sprites.Engine.Css.Cascade;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Requests;
using Sprites.Engine.Storage;
using Sprites.Engine.Text;

namespace Sprites.Engine.Css;

/// <summary>A parsed stylesheet of the project, and where the app serves it.</summary>
internal sealed class Stylesheet
{
    private readonly LineMap lines;

    private Stylesheet(Item item, string path, TextFile file, string? webPath)
    {
        Item = item;
        Path = path;
        File = file;
        WebPath = webPath;
        lines = new LineMap(path, file.Text);
        Source = new CssSource(file.Text, At);
        Nodes = Parser.Stylesheet(Source);
        Blocks = StyleBlock.In(Nodes);
        Declarations = [.. Rule.Flatten(Nodes).OfType<Declaration>()];
    }

    public Item Item { get; }

    public string Path { get; }

    public TextFile File { get; }

    /// <summary>Its path below the web root, or null for scoped CSS.</summary>
    public string? WebPath { get; }

    /// <summary>What its URLs resolve against. Scoped CSS ends up in a bundle at the web root.</summary>
    public string WebFolder => WebPath?[..(WebPath.LastIndexOf('/') + 1)] ?? "";

    public CssSource Source { get; }

    public List<CssNode> Nodes { get; }

    public List<StyleBlock> Blocks { get; }

    public List<Declaration> Declarations { get; }

    public static Stylesheet? Read(Item item, Project project, InputFiles inputs, Report report)
    {
        var path = project.FullPath(item.Spec);
        var bytes = inputs.Read(path, Limits.TextFileBytes);
        var webPath = project.WebPath(item["Link"] is { } link ? project.FullPath(link) : path);
        var isScoped =
            path.EndsWith(".razor.css", StringComparison.OrdinalIgnoreCase)
            || path.EndsWith(".cshtml.css", StringComparison.OrdinalIgnoreCase);
        if (isScoped || webPath is not null)
            return new Stylesheet(item, path, TextFile.Css(bytes), isScoped ? null : webPath);

        report.Add(Problems.StylesheetNotServed(project.Relative(path)), item.Origin);
        return null;
    }

    public Origin At(int offset) => lines.At(offset);

    public IEnumerable<Token> Comments(string containing) =>
        Source.Tokens.Where(token =>
            token.Kind == TokenKind.Comment
            && Source.Text.AsSpan(token.Start..token.End).Contains(containing, StringComparison.Ordinal)
        );
}
