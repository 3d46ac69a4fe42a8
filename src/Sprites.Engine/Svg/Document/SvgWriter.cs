using System.Text;
using Sprites.Engine.Text;

namespace Sprites.Engine.Svg.Document;

/// <summary>Writes markup that means the same to an XML parser and to an HTML parser.</summary>
internal static class SvgWriter
{
    [ThreadStatic]
    private static StringBuilder? buffer;

    public static string Attributes(SvgNode node) => AppendAttributes((buffer ??= new()).Clear(), node).ToString();

    public static string Content(SvgNode node) => AppendContent((buffer ??= new()).Clear(), node).ToString();

    private static StringBuilder AppendAttributes(StringBuilder text, SvgNode node)
    {
        foreach (var attribute in node.Attributes)
            text.Append(' ').Append(attribute.Name).Append("=\"").Append(Markup.Escape(attribute.Value)).Append('"');
        return text;
    }

    private static StringBuilder AppendContent(StringBuilder text, SvgNode node)
    {
        foreach (var child in node.Children)
        {
            if (child.Name == SvgNode.TextName)
            {
                text.Append(Markup.Escape(child.Text));
            }
            else if (child.Name == SvgNode.CommentName)
            {
                text.Append("<!--").Append(Markup.Escape(child.Text)).Append("-->");
            }
            else if (child.Children.Count == 0)
            {
                AppendAttributes(text.Append('<').Append(child.Name), child).Append("/>");
            }
            else
            {
                AppendContent(AppendAttributes(text.Append('<').Append(child.Name), child).Append('>'), child)
                    .Append("</")
                    .Append(child.Name)
                    .Append('>');
            }
        }

        return text;
    }
}
