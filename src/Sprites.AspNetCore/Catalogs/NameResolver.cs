using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>
/// Finds what a page names. An unknown name throws in Development, so that it gets fixed. Elsewhere it is logged once
/// and gives null, since a missing icon should not cost a visitor the whole page.
/// </summary>
internal sealed partial class NameResolver(AppSprites app)
{
    // Names may come from a visitor's input, so there is a limit to how many are logged and remembered.
    private const int MostLogged = 1000;

    // About the longest that dotnet watch takes to build the sprites after an edit.
    private static readonly TimeSpan WatchedBuildTime = TimeSpan.FromSeconds(8);

    private readonly ConcurrentDictionary<string, bool> logged = new();

    public SpriteEntry? Sprite(string? name, IServiceProvider services)
    {
        if (KeptOrPruned(name ?? "", services) is { } sprite)
            return sprite;
        if (Environments.IsDevelopment(services))
            throw UnknownSprite(name);

        LogUnknownOnce("sprite", name, services);
        return null;
    }

    public GroupEntry? Group(string? name, IServiceProvider services)
    {
        if (app.FindGroup(name ?? "") is { } group)
            return group;
        if (Environments.IsDevelopment(services))
            throw Unknown("sprite group", name, app.Groups.Select(each => each.Name));

        LogUnknownOnce("sprite group", name, services);
        return null;
    }

    /// <summary>
    /// In Development this also finds a sprite that the build has dropped, and warns that it will not be published.
    /// It does not report an unknown name.
    /// </summary>
    public SpriteEntry? KeptOrPruned(string name, IServiceProvider services)
    {
        if (app.Find(name) is { } kept)
            return kept;
        if (!Environments.IsDevelopment(services) || app.Pruned.Find(name) is not { } pruned)
            return null;

        _ = LogPrunedOnce(pruned, LoggerOf(services));
        return pruned;
    }

    /// <summary>Warns once that an element which was to hold its whole image has to link it.</summary>
    public void ReportMissingSheet(SpriteEntry sprite, IServiceProvider services)
    {
        if (IsFirstTime($"sheet {sprite.Name}"))
            LogMissingSheet(LoggerOf(services), sprite.Name);
    }

    private InvalidOperationException UnknownSprite(string? name)
    {
        // Without the engine's answer the name may well be right, and a suggestion would mislead.
        if (app.Pruned.ProblemWith(name ?? "") is { } problem)
            return new($"There is no sprite '{name}', unless it is among those that the build dropped. {problem}");

        var sprites = app.Groups.SelectMany(group => (app.Pruned.Unpruned(group) ?? group).Sprites);
        return Unknown("sprite", name, sprites.Select(sprite => sprite.Name));
    }

    private static InvalidOperationException Unknown(string kind, string? name, IEnumerable<string> known)
    {
        var nearest = Spelling.Nearest(name ?? "", known);
        var advice = nearest is null ? "The app has no SpriteImage items." : $"Did you mean '{nearest}'?";
        return new InvalidOperationException($"There is no {kind} '{name}'. {advice}");
    }

    private static ILogger LoggerOf(IServiceProvider services) =>
        services.GetService<ILoggerFactory>()?.CreateLogger("Sprites.AspNetCore") ?? NullLogger.Instance;

    private bool IsFirstTime(string message) => logged.Count < MostLogged && logged.TryAdd(message, true);

    private void LogUnknownOnce(string kind, string? name, IServiceProvider services)
    {
        if (IsFirstTime($"{kind} {name}"))
            LogUnknown(LoggerOf(services), kind, name);
    }

    private async Task LogPrunedOnce(SpriteEntry sprite, ILogger logger)
    {
        var message = $"pruned {sprite.Name}";
        if (!IsFirstTime(message))
            return;

        // Hot reload may show a name that has just been typed before the build has seen it and kept the sprite.
        if (Environments.IsWatched)
            await Task.Delay(WatchedBuildTime);
        if (app.Find(sprite.Name) is null)
            LogPruned(logger, sprite.Name, sprite.Group.Name, sprite.Record.Name);
        else
            logged.TryRemove(message, out _);
    }

    [LoggerMessage(
        Level = LogLevel.Warning,
        Message = "'{Name}' is shown in Development, but will be missing when the app is published, since the build "
            + "found no use of it. Write its full name in the source, or add "
            + "<SpriteGroup Include=\"{Group}\" Keep=\"{Sprite}\" /> to the project."
    )]
    private static partial void LogPruned(ILogger logger, string name, string group, string sprite);

    [LoggerMessage(
        Level = LogLevel.Warning,
        Message = "'{Name}' is linked instead of embedded, and so shows only in a page of the app. Its sheet is "
            + "neither in the web root nor in a folder wwwroot beside the program."
    )]
    private static partial void LogMissingSheet(ILogger logger, string name);

    [LoggerMessage(Level = LogLevel.Warning, Message = "There is no {Kind} '{Name}', so nothing is shown for it.")]
    private static partial void LogUnknown(ILogger logger, string kind, string? name);
}
