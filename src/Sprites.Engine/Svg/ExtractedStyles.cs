using System.Text;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Svg.Normalising;

namespace Sprites.Engine.Svg;

/// <summary>
/// An icon with its CSS taken out of its markup. The CSS is served as a file, which a Content-Security-Policy allows
/// where it would block style elements and attributes.
/// </summary>
/// <param name="Attributes">The attributes of the icon's root, as in <see cref="Icon"/>.</param>
/// <param name="Content">The markup within its root.</param>
/// <param name="Namespaces">Its @namespace rules, which must come first in a stylesheet.</param>
/// <param name="Css">All its other rules.</param>
internal sealed record ExtractedStyles(string Attributes, string Content, string Namespaces, string Css)
{
    // This matches every element and has the specificity of five ids. So a rule made from a style attribute still wins
    // over any likely selector.
    private const string HighSpecificity = ":not(#_#_#_#_#_)";

    /// <summary>Returns null if the icon has no CSS, or has CSS that is cut off.</summary>
    /// <param name="root">An isolated icon, which is changed.</param>
    /// <param name="mark">Gives a prefix for names that no other icon has.</param>
    public static ExtractedStyles? Take(SvgNode root, Func<string> mark)
    {
        var (namespaces, css) = (new StringBuilder(), new StringBuilder());
        var (elements, styles) = (root.Elements(), new Dictionary<string, int>());
        foreach (var sheet in elements.Where(element => element.Name == "style"))
        {
            // The rules of many icons share a file, where an unclosed one would swallow those that follow.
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
                css.Append("[data-style=" + Isolation.Prefix).Append(styles[style]);
                css.Append($"]{HighSpecificity}{{{style}}}\n");
            }

            (element["style"], element["data-style"]) = (null, $"{Isolation.Prefix}{styles[style]}");
        }

        return css.Length == 0 ? null : Of(root, namespaces.ToString(), css.ToString(), mark());
    }

    // One stylesheet serves every use of the icon, so the names that it mentions get a fixed prefix. Ids are among them
    // only if a selector has one. Otherwise each use still gets ids of its own.
    private static ExtractedStyles Of(SvgNode root, string namespaces, string css, string mark)
    {
        var namesIds = css.Contains("#" + Isolation.Prefix, StringComparison.Ordinal);
        foreach (var attribute in root.Elements().SelectMany(element => element.Attributes))
        {
            if (namesIds || attribute.Name is "data-style" or Isolation.ScopeMark)
                attribute.Value = attribute.Value.Replace(Isolation.Prefix, mark);
        }

        var (attributes, content) = (SvgWriter.Attributes(root), SvgWriter.Content(root));
        return new ExtractedStyles(attributes, content, namespaces, css.Replace(Isolation.Prefix, mark));
    }

    private static bool IsClosed(string css) =>
        css is [.., '}' or ';'] && new CssSource(css + " end").Values() is [.., { Keyword: "end" }];
}
