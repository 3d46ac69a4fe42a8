using System.ComponentModel;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Sprites.AspNetCore.Preview;
using Sprites.AspNetCore.TagHelpers;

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
                    services.AddSingleton<IStartupFilter>(new Route());
            }
        );

    private sealed class Route : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            app =>
            {
                app.Use((http, rest) => http.Request.Path == "/_sprites" ? Answer(http) : rest(http));
                next(app);
            };

        private static Task Answer(HttpContext http)
        {
            http.Response.ContentType = "text/html; charset=utf-8";
            return http.Response.WriteAsync(PreviewPage.Write(http.BasePath()));
        }
    }
}
