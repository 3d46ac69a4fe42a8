namespace Sprites.AspNetCore.Catalogs;

/// <summary>Finds sprites and groups by each of the names that a page may call them.</summary>
internal sealed class SpriteIndex
{
    /// <summary>
    /// A typed name has the sprite's CSS classes as its text. In a library it ends with one more class, such as
    /// sprites-of-MyLibrary, which tells it from a sprite of the app that has the same classes.
    /// </summary>
    public const string LibraryClassPrefix = " sprites-of-";

    private readonly Dictionary<string, SpriteEntry> exact = [];
    private readonly Dictionary<string, SpriteEntry> anyCase = new(StringComparer.OrdinalIgnoreCase);

    public SpriteIndex(IEnumerable<GroupEntry> groups)
    {
        // The app's own groups have an empty library and so come first. That lets them win a name that both have.
        Groups = [.. groups.OrderBy(group => group.Library, StringComparer.Ordinal)];
        foreach (var sprite in Groups.SelectMany(group => group.Sprites))
        {
            foreach (var name in NamesOf(sprite))
            {
                exact.TryAdd(name, sprite);
                anyCase.TryAdd(name, sprite);
            }
        }
    }

    public List<GroupEntry> Groups { get; }

    public SpriteEntry? Sprite(string name) => exact.GetValueOrDefault(name) ?? anyCase.GetValueOrDefault(name);

    public GroupEntry? Group(string name) =>
        Groups.Find(group =>
            name.Equals(group.Name, StringComparison.OrdinalIgnoreCase)
            || name.Equals($"{group.Library}/{group.Name}", StringComparison.OrdinalIgnoreCase)
        );

    private static string[] NamesOf(SpriteEntry sprite) =>
        sprite.Group.Library is { Length: > 0 } library
            ? [sprite.Name, $"{library}/{sprite.Name}", sprite.Record.Classes + LibraryClassPrefix + library]
            : [sprite.Name, sprite.Record.Classes];
}
