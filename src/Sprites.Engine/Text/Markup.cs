namespace Sprites.Engine.Text;

internal static class Markup
{
    /// <summary>Makes text safe in XML and HTML, as content and in an attribute with double quotes.</summary>
    public static string Escape(string text) =>
        !text.AsSpan().ContainsAny("&<>\"")
            ? text
            : text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    /// <summary>Leaves out the characters that XML cannot hold in any form.</summary>
    public static string Legal(string text) =>
        string.Concat(text.Where(letter => letter is '\t' or '\n' or '\r' or (>= ' ' and < '\uFFFE')));
}
