namespace Sprites.Protocol.Sources;

internal enum SourceKind
{
    /// <summary>Not source, such as an image.</summary>
    None,
    Razor,

    /// <summary>HTML, and the templates and components of other frameworks.</summary>
    Markup,
    Code,
    Script,
    Style,

    /// <summary>Settings, menus and texts. They may name an icon, but they hold no code that builds a name.</summary>
    Data,
}

/// <summary>The one list of the kinds of file in which a project can name an icon, a class or a stylesheet.</summary>
internal static class SourceKinds
{
    /// <summary>The folder of the web root in which LibMan and the templates put the code of others.</summary>
    public const string Libraries = "lib/";

    private static readonly Dictionary<string, SourceKind> ByExtension = Table(
        (SourceKind.Razor, "cshtml razor vbhtml"),
        (SourceKind.Markup, "html htm xhtml aspx ascx master vue svelte astro marko mdx liquid hbs handlebars"),
        (SourceKind.Markup, "mustache ejs pug njk twig scriban sbn sbnhtml tpl tmpl"),
        (SourceKind.Code, "cs csx vb fs fsx"),
        (SourceKind.Script, "js mjs cjs jsx ts mts cts tsx coffee"),
        (SourceKind.Style, "css pcss scss sass less styl"),
        (SourceKind.Data, "json yaml yml xml config sitemap resx xaml md")
    );

    public static SourceKind Of(string path) =>
        ByExtension.TryGetValue(path.Substring(path.LastIndexOf('.') + 1), out var kind) ? kind : SourceKind.None;

    public static bool IsCss(string path) => path.EndsWith(".css", StringComparison.OrdinalIgnoreCase);

    public static bool IsScopedCss(string path) =>
        path.EndsWith(".razor.css", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".cshtml.css", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Gives "jquery" for the web path lib/jquery/dist/jquery.js, and null for a file of the project's own.
    /// </summary>
    public static string? LibraryOf(string webPath) =>
        webPath.StartsWith(Libraries, StringComparison.Ordinal)
            ? webPath.Substring(Libraries.Length).Split('/')[0]
            : null;

    private static Dictionary<string, SourceKind> Table(params (SourceKind Kind, string Extensions)[] rows)
    {
        var table = new Dictionary<string, SourceKind>(StringComparer.OrdinalIgnoreCase);
        foreach (var (kind, extensions) in rows)
        {
            foreach (var extension in extensions.Split(' '))
                table[extension] = kind;
        }

        return table;
    }
}
