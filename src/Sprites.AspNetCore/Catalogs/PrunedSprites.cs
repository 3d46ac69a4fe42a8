namespace Sprites.AspNetCore.Catalogs;

/// <summary>
/// The sprites that pruning dropped, which an app still shows in Development. Making 15,000 icons in each build would
/// take seconds, so the engine is asked for a group only when a page misses one of its sprites.
/// </summary>
internal sealed class PrunedSprites(AppSprites app)
{
    private readonly Dictionary<(string Group, string Hash), EngineQuery> queries = [];

    public EngineTimeLimits Limits { get; set; } = new();

    public SpriteEntry? Find(string name)
    {
        name = app.WithoutLibrary(name) ?? name;
        return GroupsFor(name)
            .SelectMany(group => Unpruned(group)?.Sprites ?? [])
            .FirstOrDefault(sprite =>
                sprite.Record.Classes == name || sprite.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            );
    }

    /// <summary>
    /// The groups that may have dropped a sprite. A name like icons/home says which. A typed name is a CSS class and
    /// does not, so there all count, and those that the class starts with come first.
    /// </summary>
    public IEnumerable<GroupEntry> GroupsFor(string name) =>
        app
            .Groups.Where(group => group.HasPrunedSprites)
            .Where(group =>
                !name.Contains('/') || name.StartsWith(group.Name + "/", StringComparison.OrdinalIgnoreCase)
            )
            .OrderByDescending(group => name.StartsWith(group.Name, StringComparison.Ordinal));

    /// <summary>
    /// The group with all its sprites. Null if none was dropped, or the engine gave no answer in time.
    /// </summary>
    public GroupEntry? Unpruned(GroupEntry group)
    {
        if (OperatingSystem.IsBrowser() || !group.HasPrunedSprites)
            return null;

        EngineQuery? query;
        lock (queries)
        {
            if (!queries.TryGetValue(KeyOf(group), out query) || query.IsDueForRetry)
                queries[KeyOf(group)] = query = new EngineQuery(group, Limits);
        }

        return query.WaitForAnswer();
    }

    /// <summary>Why the engine could not tell whether this sprite was dropped, or null if it could.</summary>
    public string? ProblemWith(string name)
    {
        if (OperatingSystem.IsBrowser())
            return null;

        foreach (var group in GroupsFor(app.WithoutLibrary(name) ?? name))
        {
            lock (queries)
            {
                if (queries.GetValueOrDefault(KeyOf(group))?.Problem is { } problem)
                    return problem;
            }
        }

        return null;
    }

    private static (string Group, string Hash) KeyOf(GroupEntry group) => (group.Name, group.Catalog.UnprunedHash);
}
