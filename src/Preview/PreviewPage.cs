using System.Globalization;
using System.Net;
using System.Text.Json.Nodes;
using Sprites.Protocol;

namespace Sprites.Preview;

/// <summary>The page that browses sprites. The engine writes it as a file, and an app serves it at /_sprites.</summary>
internal static class PreviewPage
{
    /// <param name="title">Its heading.</param>
    /// <param name="kinds">"cshtml" and "razor", as far as the app has such files. They choose the snippets.</param>
    /// <param name="groups">What <see cref="Group"/> gave.</param>
    public static string Write(string title, IEnumerable<string> kinds, IEnumerable<JsonObject> groups)
    {
        var data = new JsonObject
        {
            ["kinds"] = new JsonArray([.. kinds.Select(kind => (JsonNode)kind)]),
            ["groups"] = new JsonArray([.. groups]),
        };

        // The serialiser escapes angle brackets, so no text can end the script element.
        return Resource("preview.html").Replace("{title}", WebUtility.HtmlEncode(title))
            + $"<script type=\"application/json\" id=\"data\">{data.ToJsonString()}</script>\n"
            + $"<script type=\"module\">\n{Resource("preview.js")}</script>\n</html>\n";
    }

    /// <param name="shipped">The group's catalog.</param>
    /// <param name="more">A catalog with what pruning dropped, or null if nothing was.</param>
    /// <param name="basePath">What the catalog's relative URLs start from.</param>
    public static JsonObject Group(List<string[]> shipped, List<string[]>? more, string basePath)
    {
        var head = shipped[0];
        var name = head[2].Length > 0 ? $"{head[2]}/{head[1]}" : head[1];
        var used = SpritesIn(shipped).Select(sprite => sprite[1]).ToHashSet();
        var unused = SpritesIn(more ?? []).Where(sprite => !used.Contains(sprite[1]) && !IsHidden(sprite));
        return new JsonObject
        {
            ["name"] = name,
            ["codeName"] = head.ElementAtOrDefault(6),
            ["isPruned"] = more is not null,
            ["sprites"] = new JsonArray([
                .. SpritesIn(shipped)
                    .Concat(unused)
                    .Select(each => Sprite(each, name, used.Contains(each[1]), basePath)),
            ]),
        };
    }

    private static IEnumerable<string[]> SpritesIn(List<string[]> records) =>
        records.Where(record => record[0] == CatalogFormat.Sprite);

    private static bool IsHidden(string[] sprite) => sprite[23].Split(' ').Contains(CatalogFormat.Hidden);

    private static JsonObject Sprite(string[] fields, string group, bool isUsed, string basePath)
    {
        var (isVector, isLinked) = (fields[8].Length > 0, fields[9].Length == 0 && fields[6].Length > 0);
        return new JsonObject
        {
            ["name"] = $"{group}/{fields[1]}",
            ["classes"] = fields[2],
            ["width"] = Number(3),
            ["height"] = Number(4),
            ["title"] = fields[5],
            ["member"] = fields.ElementAtOrDefault(20),
            ["isUsed"] = isUsed,
            ["markup"] = isVector && !isLinked ? $"<svg{fields[8]}>{fields[9]}</svg>" : null,
            ["url"] = isVector && !isLinked ? null : Url(fields[isVector ? 6 : 10]),
            ["place"] = isVector ? null : new JsonArray(Number(11), Number(12), Number(13), Number(14)),
        };

        double Number(int field) => double.Parse(fields[field], CultureInfo.InvariantCulture);

        string Url(string url) => url.StartsWith('/') || url.Contains("://") ? url : basePath + url;
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(PreviewPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
