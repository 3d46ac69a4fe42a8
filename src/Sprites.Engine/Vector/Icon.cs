using System.Text;
using Sprites.Engine.Storage;
using Sprites.Engine.Text;
using Sprites.Engine.Vector.Document;

namespace Sprites.Engine.Vector;

/// <summary>
/// A finished icon. Its markup has <see cref="Isolation.Prefix"/> where each use needs a prefix of its own.
/// </summary>
/// <param name="attributes">Of its root, each after a space: the viewBox and what children inherit.</param>
/// <param name="content">What is within its root.</param>
/// <param name="drawing">The icon as a plain file for the rasteriser, if it is needed.</param>
internal sealed class Icon(string attributes, string content, string? drawing)
{
    // All icons of a group are in memory at once, and as strings they would take twice as much.
    private readonly byte[] markup = Encoding.UTF8.GetBytes(attributes + ">" + content);
    private readonly int attributeBytes = Encoding.UTF8.GetByteCount(attributes);
    private readonly int hash = content.GetHashCode() ^ attributes.GetHashCode();

    public string Attributes => Encoding.UTF8.GetString(markup, 0, attributeBytes);

    public string Content => Encoding.UTF8.GetString(markup.AsSpan(attributeBytes + 1));

    public string? Drawing => drawing;

    public static string Size(double width, double height) =>
        $" width=\"{Numbers.Format(width)}\" height=\"{Numbers.Format(height)}\"";

    /// <param name="writer">Writes UTF-8.</param>
    /// <param name="name">symbol or svg.</param>
    /// <param name="prefix">Of its ids.</param>
    /// <param name="more">Further attributes, each after a space.</param>
    public void WriteTo(ContentWriter writer, string name, string prefix, string more)
    {
        writer.Write("<").Write(name).Write(more);
        ReadOnlySpan<byte> rest = markup;
        for (int at; (at = rest.IndexOf((byte)Isolation.Prefix[0])) >= 0; rest = rest[(at + 1)..])
            writer.Write(rest[..at]).Write(prefix);
        writer.Write(rest).Write("</").Write(name).Write(">");
    }

    public string Document(string prefix, double width, double height) =>
        $"<svg xmlns=\"{SvgNames.Namespace}\"{Size(width, height)}{Attributes}>{Content}</svg>".Replace(
            Isolation.Prefix,
            prefix
        );

    public override bool Equals(object? obj) =>
        obj is Icon other && drawing == other.Drawing && markup.AsSpan().SequenceEqual(other.markup);

    public override int GetHashCode() => hash;
}
