using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticFiles;

namespace Sprites.Tests.Support;

/// <summary>Serves folders on loopback, the first that has the file, and notes what was asked for.</summary>
internal sealed class FileServer : IAsyncDisposable
{
    private readonly WebApplication app;

    public FileServer(params string[] roots)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        app = builder.Build();
        app.Run(async context =>
        {
            var path = context.Request.Path.Value is "/" ? "/index.html" : context.Request.Path.Value;
            var file = roots.Select(root => root + path).FirstOrDefault(File.Exists);
            if (path != "/favicon.ico")
                Requests.Enqueue(file is null ? "404 " + path : path);
            context.Response.StatusCode = file is null ? 404 : 200;
            context.Response.Headers.CacheControl = "no-store";
            context.Response.Headers.AccessControlAllowOrigin = "*";
            if (new FileExtensionContentTypeProvider().TryGetContentType(path, out var type))
                context.Response.ContentType = type == "text/html" ? "text/html; charset=utf-8" : type;
            if (file is not null)
                await context.Response.SendFileAsync(file);
        });
        app.StartAsync().Wait();
    }

    public string Url => app.Urls.First();

    public ConcurrentQueue<string> Requests { get; } = new();

    public ValueTask DisposeAsync() => app.DisposeAsync();
}
