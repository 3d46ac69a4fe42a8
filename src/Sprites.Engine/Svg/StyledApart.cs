using System.Text;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Svg.Normalising;

namespace Sprites.Engine.Svg;

/// <summary>An icon whose CSS is kept for a stylesheet of its own, which a Content-Security-Policy allows.</summary>
/// <param name="Attributes">As in <see cref="Icon"/>.</param>
/// <param name="Content">The same.</param>
/// <param name="Namespaces">The rules that must open a stylesheet.</param>
/// <param name="Css">All others.</param>
internal sealed record StyledApart(string Attributes, string Content, string Namespaces, string Css)
{
    // Outweighs any likely selector, as a style attribute does.
    private const string Weight = ":not(#_#_#_#_#_)";

    /// <summary>Null if it has no CSS.</summary>
    /// <param name="root">An isolated icon, which is changed.</param>
    /// <param name="mark">Differs from that of any other icon.</param>
    public static StyledApart? Take(SvgNode root, Func<string> mark)
    {
        var (namespaces, css) = (new StringBuilder(), new StringBuilder());
        var (elements, styles) = (root.Elements(), new Dictionary<string, int>());
        foreach (var sheet in elements.Where(element => element.Name == "style"))
        {
            // What one icon leaves open must not swallow the next.
            foreach (var rule in Parser.Stylesheet(sheet.InnerText).OfType<Rule>())
            {
                var text = new CssSource(rule.Text, rule.Start..rule.End).Compact();
                if (!IsClosed(text))
                    return null;
                (rule.AtName == "namespace" ? namespaces : css).Append(text).Append('\n');
            }

            sheet.Children.Clear();
            sheet.Parent!.Children[sheet.Parent.Children.IndexOf(sheet)] = new SvgNode("defs");
        }

        foreach (var element in elements.Where(element => element["style"] is not null))
        {
            var style = string.Join(';', Styles.Of(element).Select(Styles.Text));
            if (!IsClosed($"{{{style}}}"))
                return null;
            if (styles.TryAdd(style, styles.Count))
            {
                css.Append("[data-style=" + Isolation.Prefix).Append(styles[style]).Append($"]{Weight}{{{style}}}\n");
            }

            (element["style"], element["data-style"]) = (null, $"{Isolation.Prefix}{styles[style]}");
        }

        return css.Length == 0 ? null : Of(root, namespaces.ToString(), css.ToString(), mark());
    }

    // All uses share the names that the stylesheet has. If it has no id, their ids stay their own.
    private static StyledApart Of(SvgNode root, string namespaces, string css, string mark)
    {
        var namesIds = css.Contains("#" + Isolation.Prefix, StringComparison.Ordinal);
        foreach (var attribute in root.Elements().SelectMany(element => element.Attributes))
        {
            if (namesIds || attribute.Name is "data-style" or Isolation.ScopeMark)
                attribute.Value = attribute.Value.Replace(Isolation.Prefix, mark);
        }

        var (attributes, content) = (SvgWriter.Attributes(root), SvgWriter.Content(root));
        return new StyledApart(attributes, content, namespaces, css.Replace(Isolation.Prefix, mark));
    }

    private static bool IsClosed(string css) =>
        css is [.., '}' or ';'] && new CssSource(css + " end").Values() is [.., { Keyword: "end" }];
}
