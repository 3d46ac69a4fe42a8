using System.Text.RegularExpressions;

namespace Sprites.Tests.Support;

/// <summary>A project outside the checkout that references the real package and is built by the real SDK.</summary>
internal sealed class App : Folder
{
    public const string Icons = """<ItemGroup><SpriteImage Include="Icons/**/*.png" Group="icons" /></ItemGroup>""";
    public const string MarkedRule = ".x { width: 16px; height: 16px; background: url(../img/a.png?sprite) }\n";
    public const string Sheet = @"sprites/sprite\.[0-9a-f]{10}\.(png|webp)\)";
    public const string EngineStarted = "Starting the sprite engine";

    private readonly string name;
    private readonly string sdk;
    private readonly string package;

    /// <param name="xml">Starts on line 2 of the project file.</param>
    /// <param name="sdk">What follows Microsoft.NET.Sdk.</param>
    /// <param name="name">Of the project and its folder.</param>
    /// <param name="package">The package to reference, if any.</param>
    public App(string xml = Icons, string sdk = ".Web", string name = "Site", string package = "Sprites.MSBuild")
        : base(name)
    {
        (this.name, this.sdk, this.package) = (name, sdk, package);
        Write(
            "Directory.Build.props",
            $"""
            <Project><PropertyGroup>
              <ImplicitUsings>enable</ImplicitUsings>
              <NuGetAudit>false</NuGetAudit>
              <UseAppHost>false</UseAppHost>
              <RunAnalyzers>false</RunAnalyzers>
              <RestoreAdditionalProjectSources>{Feed.Path}</RestoreAdditionalProjectSources>
              <RestorePackagesPath>{Feed.Cache}</RestorePackagesPath>
              <RestoreFallbackFolders>{Feed.Fallback}</RestoreFallbackFolders>
            </PropertyGroup></Project>
            """
        );
        SetProject(xml);
        if (sdk == ".Web")
            Write("Program.cs", "var app = WebApplication.Create(args);\napp.MapStaticAssets();\napp.Run();\n");
    }

    /// <summary>A project from a stock template, as it comes.</summary>
    public static App Stock(params string[] template)
    {
        var app = new App("", sdk: "");
        app.Delete("Site.csproj");
        app.Dotnet(["new", .. template, "--no-restore", "--no-update-check"]);
        return app;
    }

    /// <summary>The same, in which each project references Sprites.AspNetCore.</summary>
    public static App FromTemplate(params string[] template)
    {
        var app = Stock(template);
        foreach (var project in app.Files(".").Where(file => file.EndsWith(".csproj", StringComparison.Ordinal)))
        {
            app.AddTo(
                project,
                $"<ItemGroup><PackageReference Include='Sprites.AspNetCore' Version='{Feed.Version}' /></ItemGroup>"
            );
        }

        return app;
    }

    public void AddTo(string project, string xml) =>
        Write(project, Text(project).Replace("</Project>", xml + "</Project>"));

    public string ProjectFile => At($"{name}.csproj");

    public void SetProject(string xml) =>
        Write(
            $"{name}.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk{sdk}"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
            {xml}
            <ItemGroup>{(
                package is null ? "" : $"<PackageReference Include='{package}' Version='{Feed.Version}' />"
            )}</ItemGroup>
            </Project>
            """
        );

    /// <summary>Adds two icons, and a stylesheet with a marked image.</summary>
    public App WithArt()
    {
        Write("Icons/home.png", Picture.Marked(1));
        Write("Icons/user.png", Picture.Marked(2, 24));
        Write("wwwroot/img/a.png", Picture.Marked(3));
        Write("wwwroot/css/site.css", MarkedRule);
        return this;
    }

    /// <summary>The dotnet that builds and runs it.</summary>
    public string Host { get; init; } = "dotnet";

    public string Dotnet(params string[] arguments) => Command.Must(Root, Host, arguments);

    public string Failing(params string[] arguments)
    {
        using var command = Start(arguments);
        Assert.That(command.Wait(), Is.Not.Zero, command.Output);
        Assert.That(command.Output, Does.Not.Match(@"(?m)^.*\bat \w+(\.\w+)+\(|MSB4018"), "no stack trace");
        return command.Output;
    }

    public Command Start(string[] arguments, Dictionary<string, string> environment = null) =>
        new(Root, Host, arguments, environment);

    /// <summary>The arguments that run our target alone, which spares the compiler.</summary>
    public string[] Generating(params string[] more)
    {
        if (!Has("obj/project.assets.json"))
            Dotnet("restore");
        return ["msbuild", "-t:GenerateSprites", "-v:n", .. more];
    }

    public string Generate(params string[] more) => Dotnet(Generating(more));

    public Task<RunningApp> Run(params string[] more) => RunIn("Development", more);

    public Task<RunningApp> RunIn(string environment, params string[] more) =>
        RunningApp.Start(Root, ["run", .. more, "--"], environment, Host);

    public Task<RunningApp> RunPublished(string folder) =>
        RunningApp.Start(At(folder), [$"{name}.dll"], "Production", Host);
}

internal sealed partial class RunningApp(Command command, string url) : IDisposable
{
    private readonly HttpClient client = new();

    public string Url => url;

    public Command Command => command;

    public static async Task<RunningApp> Start(
        string folder,
        string[] arguments,
        string environment,
        string host = "dotnet"
    )
    {
        var variables = new Dictionary<string, string>
        {
            ["ASPNETCORE_ENVIRONMENT"] = environment,
            ["DOTNET_WATCH_SUPPRESS_LAUNCH_BROWSER"] = "1",
        };
        var command = new Command(folder, host, [.. arguments, "--urls", "http://127.0.0.1:0"], variables);
        try
        {
            await command.Until(() => Listening().IsMatch(command.Output), "the app to listen");
            return new RunningApp(command, Listening().Match(command.Output).Groups[1].Value);
        }
        catch (AssertionException)
        {
            command.Dispose();
            throw;
        }
    }

    public Task<HttpResponseMessage> Send(string path, string acceptEncoding = "identity") =>
        client.SendAsync(
            new HttpRequestMessage(HttpMethod.Get, $"{url}/{path}")
            {
                Headers = { { "Accept-Encoding", acceptEncoding } },
            }
        );

    public Task<byte[]> Bytes(string path) => client.GetByteArrayAsync($"{url}/{path}");

    public Task<string> Text(string path) => client.GetStringAsync($"{url}/{path}");

    public void Dispose()
    {
        client.Dispose();
        command.Dispose();
    }

    [GeneratedRegex(@"Now listening on: (http://127\.0\.0\.1:\d+)")]
    private static partial Regex Listening();
}
