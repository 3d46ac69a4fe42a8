using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Iconify;

/// <summary>Who made a set, and under which licence. It is in the set's file, or in info.json beside that.</summary>
internal sealed class SetInfo
{
    public const string FileName = "info.json";

    private readonly Dictionary<string, string> values = [];

    public string? Prefix => this["prefix"];

    public string? Author => this["author.name"];

    public string? Licence => this["license.title"] ?? this["license.spdx"];

    /// <summary>The text of a member such as "name" or "license.url", or null if it is missing or empty.</summary>
    public string? this[string member] => values.GetValueOrDefault(member) is { Length: > 0 } value ? value : null;

    public static SetInfo Read(ref JsonCursor json)
    {
        var info = new SetInfo();
        json.Enter("info");
        while (json.Member() is { } member)
        {
            if (member is "author" or "license" && !json.IsText)
            {
                json.Enter(member);
                while (json.Member() is { } part)
                    info.Take($"{member}.{part}", ref json);
            }
            else
            {
                // The author and the licence may also be plain text.
                var key = member switch
                {
                    "author" => "author.name",
                    "license" => "license.title",
                    _ => member,
                };
                info.Take(key, ref json);
            }
        }

        return info;
    }

    /// <summary>Gives the info within a set's file, or else that in the info.json beside it, or null.</summary>
    /// <param name="set">The set.</param>
    /// <param name="setPath">Its file.</param>
    /// <param name="readOrNull">Reads a file, and gives null for one that does not exist.</param>
    public static SetInfo? Find(IconSet set, string setPath, Func<string, byte[]?> readOrNull)
    {
        var path = Path.Combine(Path.GetDirectoryName(setPath)!, FileName);
        if (set.Info is not null || readOrNull(path) is not { } content)
            return set.Info;

        // A file of so common a name may be about something else. So it is no error if it does not describe this set.
        return new Report().Try(new Origin(path), () =>
        {
            var json = new JsonCursor(path, content);
            var info = Read(ref json);
            return info.Prefix == set.Prefix ? info : null;
        });
    }

    public string Notice(string prefix) =>
        $"{this["name"] ?? prefix}{(Author is null ? "" : $" by {Author}")}{Link("author.url")}."
        + (Licence is null ? "" : $" Licence: {Licence}{Link("license.url")}.");

    private string Link(string member) => this[member] is { } url ? $" ({url})" : "";

    private void Take(string member, ref JsonCursor json)
    {
        if (json.IsText)
            values[member] = json.Text(member);
        json.Skip();
    }
}
