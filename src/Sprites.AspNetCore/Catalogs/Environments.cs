using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Sprites.AspNetCore.Catalogs;

internal static class Environments
{
    public static bool IsDevelopment(IServiceProvider services) =>
        OperatingSystem.IsBrowser() ? IsDevelopmentInBrowser(services) : IsDevelopmentOnServer(services);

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
}
