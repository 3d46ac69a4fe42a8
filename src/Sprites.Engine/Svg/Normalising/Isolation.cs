using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Svg.Document;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>Gives an icon's ids and keyframes names of their own, and confines its stylesheet to it.</summary>
internal sealed class Isolation(bool shortens)
{
    /// <summary>
    /// A placeholder for the icon's prefix. It cannot clash with content, since XML forbids this character.
    /// </summary>
    public const string Prefix = "\u0001";

    /// <summary>An attribute that marks the element which the icon's stylesheet means by :root.</summary>
    public const string RootMark = "data-root";

    /// <summary>
    /// An attribute on every element of an icon with a stylesheet, whose rules match only where it is.
    /// </summary>
    public const string ScopeMark = "data-scope";

    private readonly Dictionary<string, string> names = [];
    private readonly HashSet<string> keyframes = [];

    public void Run(SvgNode root)
    {
        var elements = root.Elements();
        var sheets = elements.FindAll(element => element.Name == "style");
        var parsed = sheets.ConvertAll(sheet => Parser.Stylesheet(sheet.InnerText));
        keyframes.UnionWith(
            parsed
                .SelectMany(Rule.Flatten)
                .OfType<Rule>()
                .Where(rule => rule.IsKeyframes)
                .Select(rule => NameOf(rule)?.Text ?? "")
        );
        for (var i = 0; i < sheets.Count; i++)
            sheets[i].Children[0].Text = Stylesheet(sheets[i].InnerText, parsed[i]);

        foreach (var element in elements)
        {
            foreach (var attribute in element.Attributes)
                attribute.Value = Reference(element, attribute.Name, attribute.Value);
            if (sheets.Count > 0 && element != root)
                element[ScopeMark] = Prefix;
        }

        foreach (var element in elements)
        {
            if (element["id"] is { } id)
                element["id"] = shortens && !names.ContainsKey(id) ? null : Rename(id);
        }
    }

    public static string Base36(long number) =>
        (number >= 36 ? Base36(number / 36) : "") + "0123456789abcdefghijklmnopqrstuvwxyz"[(int)(number % 36)];

    private static CssValue? NameOf(Rule rule) => new CssSource(rule.Text, rule.PreludeSpan).Values().FirstOrDefault();

    // A new name is safe in a selector, a URL and a SMIL time alike.
    private string Rename(string id)
    {
        if (!names.TryGetValue(id, out var name))
        {
            names[id] = name =
                Prefix
                + Base36(names.Count)
                + (shortens ? "" : "_" + string.Concat(id.Where(char.IsAsciiLetterOrDigit)));
        }

        return name;
    }

    private string Fragment(string url) => "#" + Rename(Uri.UnescapeDataString(url[1..]));

    private string Reference(SvgNode element, string name, string value)
    {
        if (name == "href")
            return value.StartsWith('#') ? Fragment(value) : value;
        if (
            name
            is "aria-labelledby"
                or "aria-describedby"
                or "aria-controls"
                or "aria-owns"
                or "aria-details"
                or "aria-flowto"
        )
        {
            return string.Join(' ', value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(Rename));
        }

        if (name is "begin" or "end")
            return string.Join(';', value.Split(';', StringSplitOptions.TrimEntries).Select(Time));
        if (name is "to" or "from" or "values" && element["attributeName"] is "href" or "xlink:href")
            return string.Join(';', value.Split(';', StringSplitOptions.TrimEntries).Select(Fragment));
        if (name == "attributeName" && value == "xlink:href")
            return "href";
        if (SvgNames.IsPlainReference(value) && name is not ("id" or "class"))
            return $"url({Fragment(value[4..^1])})";
        if (name == "style")
            return Stylesheet(value, Parser.Declarations(value));
        return name is not ("d" or "transform" or "id" or "class") && value.Contains('#') && value.Contains('(')
            ? Stylesheet(value, [])
            : value;
    }

    /// <summary>
    /// Renames the id in a SMIL time such as "a.end+1s". Times such as "2.5s" and "click+1.5s" have none.
    /// </summary>
    private string Time(string time)
    {
        for (var dot = 1; dot + 1 < time.Length; dot++)
        {
            if (time[dot] == '.' && time[dot - 1] != '\\' && char.IsAsciiLetter(time[dot + 1]))
                return Rename(time[..dot].Replace("\\", "")) + time[dot..];
        }

        return time;
    }

    private string Stylesheet(string css, IEnumerable<CssNode> nodes)
    {
        var edits = new TextEdits(css);
        var source = new CssSource(css);
        for (var i = 0; i < source.Tokens.Count; i++)
        {
            if (
                source.Tokens[i].Kind is TokenKind.Url or TokenKind.Function
                && source.Value(i) is { Kind: TokenKind.Url, Text: ['#', ..] } url
            )
            {
                edits.Replace(url.Start, url.End, $"url({Fragment(url.Text)})");
            }
        }

        Rewrite(nodes, edits, inKeyframes: false);
        return edits.Apply();
    }

    private void Rewrite(IEnumerable<CssNode> nodes, TextEdits edits, bool inKeyframes)
    {
        foreach (var node in nodes)
        {
            var names = node switch
            {
                Declaration each
                    when each.Name.Contains("animation") || each.Name.StartsWith("--", StringComparison.Ordinal) =>
                    each.Values,
                Rule { IsKeyframes: true } rule when NameOf(rule) is { } name => [name],
                _ => [],
            };
            foreach (
                var name in names.Where(name =>
                    name.Kind is TokenKind.Ident or TokenKind.String && keyframes.Contains(name.Text)
                )
            )
            {
                edits.Replace(name.Start, name.End, Rename("@" + name.Text));
            }

            if (node is Rule { AtName: null } styleRule && !inKeyframes)
                Confine(styleRule, edits);
            if (node is Rule { Children: { } children } parent)
                Rewrite(children, edits, parent.IsKeyframes);
        }
    }

    /// <summary>
    /// Adds a test for the icon's <see cref="ScopeMark"/> to every compound selector. The test is within :where(),
    /// which has no specificity, so the same rules win as before.
    /// </summary>
    private void Confine(Rule rule, TextEdits edits)
    {
        // The last token is the brace, which ends the last compound.
        var source = new CssSource(rule.Text, rule.Start..(rule.PreludeSpan.End.Value + 1));
        var end = source.Tokens.Count - 1;
        var isOpen = false;
        for (var i = 0; i <= end; i = source.Closer(i) + 1)
        {
            var token = source.Tokens[i];
            var separates =
                i == end
                || token.Kind is TokenKind.Space or TokenKind.Comma
                || source.Text[token.Start] is '>' or '+' or '~';
            var isPseudoElement =
                token.Kind == TokenKind.Colon && i + 1 < end && source.Tokens[i + 1].Kind == TokenKind.Colon;
            if (isOpen && (separates || isPseudoElement))
                edits.Insert(token.Start, $":where([{ScopeMark}={Prefix}])");
            if (isPseudoElement)
                i = Math.Min(i + 2, end - 1);
            isOpen = token.Kind == TokenKind.Comment ? isOpen : !separates && !isPseudoElement;
        }

        for (var i = 0; i < end; i++)
        {
            var (kind, start, stop) = source.Tokens[i];
            if (kind == TokenKind.Hash && !char.IsAsciiDigit(source.Text[start + 1]))
                edits.Replace(start, stop, "#" + Rename(source.Value(i).Text));
            else if (kind == TokenKind.Colon && i + 1 < end && source.Value(i + 1).Keyword == "root")
                edits.Replace(start, source.Tokens[i + 1].End, $"[{RootMark}]");
        }
    }
}
