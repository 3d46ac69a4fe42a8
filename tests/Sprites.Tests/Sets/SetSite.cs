using System.Text.RegularExpressions;

namespace Sprites.Tests.Sets;

internal static partial class SetSite
{
    public const string Body = "\"body\":\"<path d='M0 0h9v9z'/>\"";

    /// <summary>A project with the set ui, which has these icons.</summary>
    public static Site With(string names, params string[] metadata)
    {
        var site = new Site().Item("SpriteIconSet", "set.json", metadata);
        var icons = string.Join(",\n", names.Split(' ').Select(name => $"\"{name}\":{{{Body}}}"));
        site.Write("set.json", $"{{\"prefix\":\"ui\",\"icons\":{{\n{icons}}}}}");
        return site;
    }

    public static string Shipped(this Site site, string group = "ui") =>
        site.Has($"wwwroot/sprites/{group}.svg") ? SymbolsIn(site.Text($"wwwroot/sprites/{group}.svg")) : "";

    public static string SymbolsIn(string sheet) =>
        string.Join(' ', Symbol().Matches(sheet).Select(match => match.Value));

    [GeneratedRegex("(?<=<symbol id=\")[^\"]*")]
    private static partial Regex Symbol();
}
