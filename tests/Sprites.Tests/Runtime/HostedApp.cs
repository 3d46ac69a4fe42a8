extern alias runtime;

using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.HtmlRendering.Infrastructure;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using runtime::Sprites.AspNetCore.Catalogs;

namespace Sprites.Tests.Runtime;

/// <summary>
/// The runtime within the test process, as in an app below /shop. A process has one set of sprites, which this
/// replaces, so the fixtures that use it must not run in parallel.
/// </summary>
internal sealed class HostedApp
{
    public const string PathBase = "/shop";

    private readonly IWebHostEnvironment environment;

    public HostedApp(params Assembly[] assemblies)
    {
        Assemblies = [.. assemblies];
        AppSprites.Current = new AppSprites(Assemblies.ToArray);

        environment = WebApplication.CreateEmptyBuilder(new() { EnvironmentName = "Production" }).Environment;
        Services = new ServiceCollection()
            .AddSingleton(environment)
            .AddSingleton<IHostEnvironment>(environment)
            .AddScoped<NavigationManager, Navigation>()
            .AddLogging(logging => logging.SetMinimumLevel(LogLevel.Warning).AddProvider(new QueueLogger(Warnings)))
            .BuildServiceProvider();
    }

    /// <summary>Those that are loaded. A test may add one later.</summary>
    public List<Assembly> Assemblies { get; }

    public IServiceProvider Services { get; }

    public ConcurrentQueue<string> Warnings { get; } = new();

    public HostedApp InDevelopment()
    {
        environment.EnvironmentName = "Development";
        return this;
    }

    /// <summary>Gives the app the web root of a project. Without one, it can read no file.</summary>
    public HostedApp Serving(Site site)
    {
        environment.WebRootFileProvider = new CompositeFileProvider(
            new PhysicalFileProvider(site.At("obj/sprites/wwwroot")),
            new PhysicalFileProvider(site.At("wwwroot"))
        );
        return this;
    }

    public static RenderFragment Component<T>(params (string Name, object Value)[] parameters)
        where T : IComponent =>
        builder =>
        {
            builder.OpenComponent<T>(0);
            builder.AddMultipleAttributes(1, parameters.Select(each => KeyValuePair.Create(each.Name, each.Value)));
            builder.CloseComponent();
        };

    /// <summary>The HTML of a page of components.</summary>
    public async Task<string> Render(params RenderFragment[] components)
    {
        await using var request = Services.CreateAsyncScope();
        await using var renderer = new PageRenderer(request.ServiceProvider);
        var parameters = ParameterView.FromDictionary(
            new Dictionary<string, object> { [nameof(Page.Components)] = components }
        );
        return await renderer.Dispatcher.InvokeAsync(async () =>
        {
            var page = renderer.BeginRenderingComponent(typeof(Page), parameters);
            await page.QuiescenceTask;
            return page.ToHtmlString();
        });
    }

    /// <summary>Starts a response of tag helpers.</summary>
    public TagPage Tags(string pathBase = PathBase) => new(Services.CreateScope().ServiceProvider, pathBase);

    /// <summary>The HTML of a response that has only this sprite.</summary>
    public string Sprite(string name, string mode = null, string size = null) => Tags().Sprite(name, mode, size).Html();

    private sealed class Page : ComponentBase
    {
        [Parameter]
        public RenderFragment[] Components { get; set; }

        protected override void BuildRenderTree(Microsoft.AspNetCore.Components.Rendering.RenderTreeBuilder builder)
        {
            foreach (var component in Components)
                builder.AddContent(0, component);
        }
    }

    // A server's renderer derives from the same class. Under HtmlRenderer itself, nothing would be linked.
    private sealed class PageRenderer(IServiceProvider services)
        : StaticHtmlRenderer(services, services.GetService<ILoggerFactory>());

    private sealed class Navigation : NavigationManager
    {
        public Navigation() => Initialize($"http://localhost{PathBase}/", $"http://localhost{PathBase}/page");
    }

    private sealed class QueueLogger(ConcurrentQueue<string> messages) : ILoggerProvider, ILogger
    {
        public ILogger CreateLogger(string categoryName) => this;

        public bool IsEnabled(LogLevel logLevel) => true;

        public IDisposable BeginScope<T>(T state) => null;

        public void Log<T>(LogLevel level, EventId id, T state, Exception error, Func<T, Exception, string> format) =>
            messages.Enqueue(format(state, error));

        public void Dispose() { }
    }
}
