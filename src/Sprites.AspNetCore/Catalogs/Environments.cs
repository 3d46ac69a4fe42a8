using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>How the app is being run, on a server or in the browser.</summary>
internal static class Environments
{
    /// <summary>Whether dotnet watch runs this server, which can then read what each build writes.</summary>
    public static bool IsWatched { get; } =
        Environment.GetEnvironmentVariable("DOTNET_WATCH") == "1" && !OperatingSystem.IsBrowser();

    public static bool IsDevelopment(IServiceProvider services) =>
        OperatingSystem.IsBrowser() ? IsDevelopmentInBrowser(services) : IsDevelopmentOnServer(services);

    // A browser lacks the assembly of IHostEnvironment, and could not run a method into which this was inlined.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool IsDevelopmentOnServer(IServiceProvider services) =>
        services.GetService<IHostEnvironment>()?.IsDevelopment() == true;

    // Reflection spares every server app a reference to the WebAssembly package.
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
}
