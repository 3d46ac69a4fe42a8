using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>A wrong name stops a developer, but only costs a visitor the icon.</summary>
internal static partial class UnknownNames
{
    // Names may come from data, so what is remembered is bounded.
    private const int MostLogged = 1000;

    private static readonly ConcurrentDictionary<string, bool> Logged = new();

    public static SpriteEntry? Sprite(string? name, IServiceProvider services) =>
        SpriteCatalog.Find(name ?? "")
        ?? Pruned(name ?? "", services)
        ?? Report<SpriteEntry>("sprite", name, services, group =>
            (PrunedSprites.WholeOf(group) ?? group).Sprites.Select(sprite => sprite.Name)
        );

    public static GroupEntry? Group(string? name, IServiceProvider services) =>
        SpriteCatalog.FindGroup(name ?? "")
        ?? Report<GroupEntry>("sprite group", name, services, group => [group.Name]);

    /// <summary>
    /// In Development, a sprite that the build has dropped. It is shown, and the log tells that it was.
    /// </summary>
    public static SpriteEntry? Pruned(string name, IServiceProvider services)
    {
        if (!Environments.IsDevelopment(services) || PrunedSprites.Find(name) is not { } sprite)
            return null;
        if (Logged.Count < MostLogged && Logged.TryAdd($"pruned {sprite.Name}", true))
            _ = LogUnlessAdded(sprite, LoggerOf(services));
        return sprite;
    }

    private static ILogger LoggerOf(IServiceProvider services) =>
        services.GetService<ILoggerFactory>()?.CreateLogger("Sprites.AspNetCore") ?? NullLogger.Instance;

    // Hot reload may show a name that has just been typed before the build has seen it.
    private static async Task LogUnlessAdded(SpriteEntry sprite, ILogger logger)
    {
        await Task.Delay(SpriteCatalog.IsWatched ? 8000 : 0);
        if (SpriteCatalog.Find(sprite.Name) is null)
            LogPruned(logger, sprite.Name, sprite.Group.Name, sprite.Record.Name);
        else
            Logged.TryRemove($"pruned {sprite.Name}", out _);
    }

    private static T? Report<T>(
        string kind,
        string? name,
        IServiceProvider services,
        Func<GroupEntry, IEnumerable<string>> known
    )
        where T : class
    {
        if (Environments.IsDevelopment(services))
        {
            var nearest = Spelling.Nearest(name ?? "", SpriteCatalog.Current.Groups.SelectMany(known));
            throw new InvalidOperationException(
                $"There is no {kind} '{name}'. "
                    + $"{(nearest is null ? "The app has no SpriteImage items." : $"Did you mean '{nearest}'?")}"
            );
        }

        if (Logged.Count < MostLogged && Logged.TryAdd($"{kind} {name}", true))
            LogUnknown(LoggerOf(services), kind, name);
        return null;
    }

    [LoggerMessage(
        Level = LogLevel.Warning,
        Message = "'{Name}' is shown in Development, but will be missing when the app is published, since the build "
            + "found no use of it. Write its full name in the source, or add "
            + "<SpriteGroup Include=\"{Group}\" Keep=\"{Sprite}\" /> to the project."
    )]
    private static partial void LogPruned(ILogger logger, string name, string group, string sprite);

    [LoggerMessage(Level = LogLevel.Warning, Message = "There is no {Kind} '{Name}', so nothing is shown for it.")]
    private static partial void LogUnknown(ILogger logger, string kind, string? name);
}
