using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Text;

namespace Sprites.Engine.Svg.Document;

/// <summary>
/// Removes what would run or be fetched. An SVG shown as an image does neither, so the look stays; inlined in a
/// page it would do both. Names are compared without case, as a page would read them.
/// </summary>
internal readonly struct Sanitiser(Func<Origin> here, Report report)
{
    private const int MostNamespaceTokens = 12;

    /// <summary>
    /// Replaces an external URL. It refers to nothing, just as the external URL did while the file was an image.
    /// </summary>
    private const string Nothing = "url(#missing-external)";

    /// <summary>Returns the value that the attribute is to have, or null if it must go.</summary>
    public string? Attribute(string element, string name, string value)
    {
        if (name.StartsWith("on", StringComparison.OrdinalIgnoreCase))
            return Drop(Problems.ScriptRemoved($"the handler '{name}'"));
        if (name.Equals("href", StringComparison.OrdinalIgnoreCase))
            return name == "href" ? Link(element, value.Trim()) : null;
        return name is not ("d" or "transform" or "id" or "class") && value.AsSpan().ContainsAny('(', '{', '[')
            ? Css(value)
            : value;
    }

    /// <summary>Cleans a style or animation element, once all of it has been read.</summary>
    public void Element(SvgNode node)
    {
        if (node.Name == "style")
        {
            var css = node["type"] is null or "" or "text/css" ? Css(node.InnerText) : "";
            node.Children.Clear();
            node.AddText(node["media"] is { Length: > 0 } media ? $"@media {Css(media)}{{{css}}}" : css);
            node.Attributes.Clear();
            return;
        }

        node.Attributes.RemoveAll(each =>
            each.Name != "attributeName" && each.Name.Equals("attributeName", StringComparison.OrdinalIgnoreCase)
        );
        var target = node["attributeName"]?.Trim().ToLowerInvariant() ?? "";
        var values = node.Attributes.Where(each => each.Name.ToLowerInvariant() is "to" or "from" or "by" or "values");
        var leavesFile = values
            .SelectMany(each => each.Value.Split(';'))
            .Any(value => !value.TrimStart().StartsWith('#'));
        if (
            target.StartsWith("on", StringComparison.Ordinal)
            || (target.EndsWith("href", StringComparison.Ordinal) && leavesFile)
        )
        {
            report.Add(Problems.ScriptRemoved($"an animation of '{target}'"), here());
            node.Attributes.Clear();
        }
    }

    private static bool IsData(string url) => url.StartsWith("data:", StringComparison.OrdinalIgnoreCase);

    private string? Drop(Problem problem)
    {
        report.Add(problem, here());
        return null;
    }

    private string? Link(string element, string url)
    {
        if (url.StartsWith('#'))
            return Markup.Legal(Uri.UnescapeDataString(url));
        if (element is "image" or "feImage" && IsData(url))
            return url;

        // Browsers skip white space and control characters within a scheme.
        var scheme = string.Concat(url.Take(200).Where(letter => letter > ' ')).ToLowerInvariant().Split(':');
        if (scheme is ["javascript" or "vbscript" or "data", _, ..])
            return Drop(Problems.ScriptRemoved($"a {scheme[0]}: URL"));
        var isLink = element == "a" && (!url.Contains(':') || scheme[0] is "http" or "https" or "mailto" or "tel");
        return isLink ? url
            : url.Length == 0 ? null
            : Drop(Problems.ExternalReference(url));
    }

    private string Css(string text)
    {
        if (SvgNames.IsPlainReference(text))
            return text;

        var at = here;
        var source = new CssSource(text, _ => at());
        var edits = new TextEdits(text);
        for (var i = 0; i < source.Tokens.Count; i++)
        {
            if (source.Tokens[i].Kind is not (TokenKind.Url or TokenKind.Function or TokenKind.AtKeyword))
                continue;

            var value = source.Value(i);
            if (value is { Kind: TokenKind.AtKeyword, Text: "namespace" } && NamespaceEnd(source, i) is { } end)
            {
                i = end;
            }
            else if (
                value.Kind == TokenKind.AtKeyword
                && value.Text.Equals("import", StringComparison.OrdinalIgnoreCase)
            )
            {
                while (i + 1 < source.Tokens.Count && source.Tokens[i].Kind != TokenKind.Semicolon)
                    i++;
                Drop(Problems.ExternalReference(text[value.Start..source.Tokens[i].End]));
                edits.Replace(value.Start, source.Tokens[i].End, "");
            }
            else if (value.Kind == TokenKind.Url ? !value.Text.StartsWith('#') && !IsData(value.Text) : Fetches(value))
            {
                Drop(Problems.ExternalReference(value.Kind == TokenKind.Url ? value.Text : source.Slice(value)));
                edits.Replace(value.Start, value.End, Nothing);
                i = source.Closer(i);
            }
        }

        return edits.Apply();
    }

    // Finds the end of a well-formed @namespace rule. Its URL is only a name and is never fetched, so the rule may
    // stay.
    private static int? NamespaceEnd(CssSource source, int start)
    {
        var end = source.Tokens.FindIndex(start, Math.Min(MostNamespaceTokens, source.Tokens.Count - start), token =>
            token.Kind == TokenKind.Semicolon
        );
        return
            end > 0
            && source.Values(start + 1, end)
                is [{ Kind: TokenKind.Url }]
                    or [{ Kind: TokenKind.Ident }, { Kind: TokenKind.Url }]
            ? end
            : null;
    }

    private static bool Fetches(CssValue value) =>
        value.Function is "image-set" or "-webkit-image-set" or "src" or "image" or "url";
}
