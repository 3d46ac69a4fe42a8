using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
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
        ?? Report<SpriteEntry>("sprite", name, services, group => group.Sprites.Select(sprite => sprite.Name));

    public static GroupEntry? Group(string? name, IServiceProvider services) =>
        SpriteCatalog.FindGroup(name ?? "")
        ?? Report<GroupEntry>("sprite group", name, services, group => [group.Name]);

    private static T? Report<T>(
        string kind,
        string? name,
        IServiceProvider services,
        Func<GroupEntry, IEnumerable<string>> known
    )
        where T : class
    {
        if (OperatingSystem.IsBrowser() ? IsDevelopmentInBrowser(services) : IsDevelopmentOnServer(services))
        {
            var nearest = Spelling.Nearest(name ?? "", SpriteCatalog.Current.Groups.SelectMany(known));
            throw new InvalidOperationException(
                $"There is no {kind} '{name}'. "
                    + $"{(nearest is null ? "The app has no SpriteImage items." : $"Did you mean '{nearest}'?")}"
            );
        }

        if (
            Logged.Count < MostLogged
            && Logged.TryAdd($"{kind} {name}", true)
            && services.GetService<ILoggerFactory>() is { } logs
        )
        {
            LogUnknown(logs.CreateLogger("Sprites.AspNetCore"), kind, name);
        }

        return null;
    }

    // Apart, since the browser has no assembly for it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool IsDevelopmentOnServer(IServiceProvider services) =>
        services.GetService<IHostEnvironment>()?.IsDevelopment() == true;

    private static bool IsDevelopmentInBrowser(IServiceProvider services)
    {
        var type = Type.GetType(
            "Microsoft.AspNetCore.Components.WebAssembly.Hosting.IWebAssemblyHostEnvironment, "
                + "Microsoft.AspNetCore.Components.WebAssembly"
        );
        return type is not null
            && services.GetService(type) is { } environment
            && type.GetProperty("Environment")?.GetValue(environment) is "Development";
    }

    [LoggerMessage(Level = LogLevel.Warning, Message = "There is no {Kind} '{Name}', so nothing is shown for it.")]
    private static partial void LogUnknown(ILogger logger, string kind, string? name);
}
