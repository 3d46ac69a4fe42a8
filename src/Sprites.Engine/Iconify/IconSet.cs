using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Iconify;

/// <summary>A file in the Iconify JSON format, with its aliases and defaults resolved.</summary>
internal sealed record IconSet(string Prefix, IReadOnlyList<SetIcon> Icons, SetInfo? Info)
{
    private const double LongestSide = 1_000_000;
    private const double ShortestSide = 0.001;

    public static IconSet Read(string path, byte[] content)
    {
        var json = new JsonCursor(path, content);
        var (start, defaults) = (json.Here(), new IconProperties());
        string? prefix = null;
        SetInfo? info = null;
        Dictionary<string, Entry>? icons = null;
        Dictionary<string, Entry> aliases = [];
        json.Enter("the file");
        while (json.Member() is { } member)
        {
            if (member == "prefix")
                prefix = json.Text(member);
            else if (member == "info")
                info = SetInfo.Read(ref json);
            else if (member == "icons")
                icons = Entries(ref json, member, "body");
            else if (member == "aliases")
                aliases = Entries(ref json, member, "parent");
            else
                ReadProperty(ref json, member, ref defaults);
        }

        json.Advance();
        if (prefix is null || icons is null)
            throw Problems.DamagedSet($"it has no '{(icons is null ? "icons" : "prefix")}'").Exception(start);

        var names = icons.Keys.Concat(aliases.Keys.Where(name => !icons.ContainsKey(name)));
        return new IconSet(prefix, [.. names.Select(name => Resolve(name, icons, aliases, defaults))], info);
    }

    private static SetIcon Resolve(
        string name,
        Dictionary<string, Entry> icons,
        Dictionary<string, Entry> aliases,
        IconProperties defaults
    )
    {
        var first = icons.GetValueOrDefault(name) ?? aliases[name];
        var (entry, properties) = (first, first.Properties);
        for (var depth = 0; entry.Parent is { } parent; depth++)
        {
            if (depth == Limits.Nesting)
            {
                throw Problems
                    .DamagedSet($"the parents of the alias '{name}' go round in a circle")
                    .Exception(first.Origin);
            }

            entry = icons.GetValueOrDefault(parent)
                ?? aliases.GetValueOrDefault(parent)
                ?? throw Problems.DamagedSet($"the parent '{parent}' of this alias is missing").Exception(entry.Origin);
            properties = properties.Over(entry.Properties);
        }

        return new SetIcon(name, first.Origin, entry.Body, properties.Over(defaults));
    }

    private static Dictionary<string, Entry> Entries(ref JsonCursor json, string kind, string required)
    {
        var entries = new Dictionary<string, Entry>();
        json.Enter(kind);
        while (json.Member() is { } name)
        {
            var origin = json.Here();
            var properties = new IconProperties();
            var body = ReadOnlyMemory<byte>.Empty;
            string? parent = null;
            json.Enter(name);
            while (json.Member() is { } member)
            {
                if (member != required)
                    ReadProperty(ref json, member, ref properties);
                else if (member == "body")
                    body = json.Raw(member);
                else
                    parent = json.Text(member);
            }

            entries[name] =
                parent is null && body.IsEmpty
                    ? throw Problems.DamagedSet($"'{name}' has no '{required}'").Exception(origin)
                    : new Entry(origin, body, parent, properties);
        }

        return entries;
    }

    private static void ReadProperty(ref JsonCursor json, string member, ref IconProperties properties)
    {
        properties = member switch
        {
            "left" => properties with { Left = json.Number(member, -LongestSide, LongestSide) },
            "top" => properties with { Top = json.Number(member, -LongestSide, LongestSide) },
            "width" => properties with { Width = json.Number(member, ShortestSide, LongestSide) },
            "height" => properties with { Height = json.Number(member, ShortestSide, LongestSide) },
            "rotate" => properties with { QuarterTurns = (int)json.Number(member, -100, 100, isWhole: true) & 3 },
            "hFlip" => properties with { FlipsAcross = json.Flag(member) },
            "vFlip" => properties with { FlipsDown = json.Flag(member) },
            "hidden" => properties with { IsHidden = json.Flag(member) },
            _ => properties,
        };
        json.Skip();
    }

    private sealed record Entry(Origin Origin, ReadOnlyMemory<byte> Body, string? Parent, IconProperties Properties);
}
