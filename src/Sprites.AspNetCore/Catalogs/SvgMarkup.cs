using System.Net;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>An icon's markup without the tags of its root, so that it can become an svg or a symbol element.</summary>
internal readonly record struct SvgMarkup(string RootAttributes, string Content)
{
    public static string Attribute(string name, string value) => $" {name}=\"{WebUtility.HtmlEncode(value)}\"";

    public string AsFile() => $"<svg xmlns=\"http://www.w3.org/2000/svg\"{RootAttributes}>{Content}</svg>";

    /// <summary>
    /// The names and plain values of attributes that the engine wrote. It puts each value into double quotes and
    /// escapes those within, so names and values alternate between the quotes.
    /// </summary>
    public static IEnumerable<(string Name, string Value)> Parse(string attributes) =>
        attributes
            .Split('"')
            .SkipLast(1)
            .Chunk(2)
            .Select(pair => (pair[0].Trim(' ', '='), WebUtility.HtmlDecode(pair[1])));
}
