using System.ComponentModel;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Sprites.AspNetCore.Preview;

namespace Sprites.AspNetCore;

/// <summary>Adds the route /_sprites in Development. The package's targets name it in the app's assembly.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SpritePreviewStartup : IHostingStartup
{
    /// <inheritdoc/>
    public void Configure(IWebHostBuilder builder) =>
        builder.ConfigureServices(
            (context, services) =>
            {
                if (context.HostingEnvironment.IsDevelopment())
                    services.AddSingleton<IStartupFilter>(new RoutesFilter());
            }
        );

    private sealed class RoutesFilter : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            app =>
            {
                SpriteIcon.DevelopmentServices = app.ApplicationServices;
                app.Use(DevelopmentRoutes.Answer);
                next(app);
            };
    }
}
