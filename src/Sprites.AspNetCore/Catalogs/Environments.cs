using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>How the app is being run, on a server, in the browser or in any other host.</summary>
internal static class Environments
{
    private static readonly bool HasHostingAssembly =
        Type.GetType("Microsoft.Extensions.Hosting.IHostEnvironment, Microsoft.Extensions.Hosting.Abstractions")
            is not null;

    /// <summary>Whether dotnet watch runs this server, which can then read what each build writes.</summary>
    public static bool IsWatched { get; } =
        Environment.GetEnvironmentVariable("DOTNET_WATCH") == "1" && !OperatingSystem.IsBrowser();

    public static bool IsDevelopment(IServiceProvider services) =>
        OperatingSystem.IsBrowser()
            ? IsDevelopmentInBrowser(services)
            : HasHostingAssembly && IsDevelopmentOnServer(services);

    // A host without the assembly of IHostEnvironment could not run a method into which this was inlined.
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
