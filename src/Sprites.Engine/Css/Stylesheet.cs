using Sprites.Engine.Css.Cascade;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Requests;
using Sprites.Engine.Storage;
using Sprites.Engine.Text;

namespace Sprites.Engine.Css;

/// <summary>
/// A stylesheet of the project, and where the app serves it. Each walk over its nodes parses it again.
/// </summary>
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
        Nodes = Parser.CheckedStylesheet(file.Text, At);
    }

    public Item Item { get; }

    public string Path { get; }

    public TextFile File { get; }

    /// <summary>Its path below the web root, or null for scoped CSS.</summary>
    public string? WebPath { get; }

    /// <summary>What its URLs resolve against. Scoped CSS ends up in a bundle at the web root.</summary>
    public string WebFolder => WebPath?[..(WebPath.LastIndexOf('/') + 1)] ?? "";

    public string Text => File.Text;

    public IEnumerable<CssNode> Nodes { get; }

    public IEnumerable<StyleBlock> Blocks => StyleBlock.In(Nodes);

    public IEnumerable<Declaration> Declarations => Rule.Flatten(Nodes).OfType<Declaration>();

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

    /// <summary>False if no name can have this part, in any case or with any escapes. That spares a walk.</summary>
    /// <param name="part">Of letters and hyphens.</param>
    public bool MayName(string part) => Text.Contains(part, StringComparison.OrdinalIgnoreCase) || Text.Contains('\\');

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
}
