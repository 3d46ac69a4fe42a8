using System.Text;
using System.Text.Json.Nodes;
using Sprites.Engine;
using Sprites.Engine.Collecting;
using Sprites.Engine.Files;
using Sprites.Protocol;

namespace Sprites.Tests.Support;

/// <summary>A project that the engine builds within the test process, without MSBuild.</summary>
internal sealed class Site : Folder
{
    private static readonly (string, string, string[])[] Defaults =
    [
        ("SpriteStylesheet", "wwwroot/css/**/*.css", []),
        ("Asset", "wwwroot/**/*", []),
        ("Source", "Views/**/*", []),
    ];

    private readonly List<(string Type, string Include, string[] Metadata)> items = [];

    public Dictionary<string, string> Properties { get; } =
        new()
        {
            ["SpriteOutputPath"] = "wwwroot/sprites",
            ["SpriteClassName"] = "SpriteSheets",
            ["RootNamespace"] = "Site",
            ["Language"] = "C#",
        };

    public System.Collections.Concurrent.ConcurrentQueue<string> Announced { get; } = new();

    /// <summary>Metadata is written as Name=value.</summary>
    public Site Item(string type, string include, params string[] metadata)
    {
        items.Add((type, include, metadata));
        return this;
    }

    /// <summary>In the group icons, unless the metadata names another.</summary>
    public Site Images(string include, params string[] metadata) =>
        Item("SpriteImage", include, ["Group=icons", .. metadata]);

    public Site ClearItems()
    {
        items.Clear();
        return this;
    }

    public Outcome Build(bool namesOnly = false)
    {
        var request = new StringBuilder().AppendRecord(RecordKind.Property, "ProjectFile", At("Site.csproj"));
        foreach (var (name, value) in Properties)
            request.AppendRecord(RecordKind.Property, name, value);

        foreach (var (type, include, metadata) in Defaults.Concat(items))
        {
            request.AppendRecord([
                RecordKind.Metadata,
                type,
                At("Site.csproj"),
                .. metadata.SelectMany(pair => pair.Split('=', 2)),
            ]);
            foreach (var (spec, folders) in Expand(include).Where(each => type != "Asset" || !IsOurs(each.Spec)))
                request.AppendRecord(RecordKind.Item, spec, folders);
        }

        Write("obj/sprites/" + StateFiles.Request, request.ToString());
        var pipeline = new Pipeline(RequestFile.Read(At("obj/sprites"), namesOnly), Announced.Enqueue);
        return new Outcome(Records.Parse(pipeline.Run()));
    }

    /// <summary>Builds, and fails the test on any error or warning.</summary>
    public Site Built()
    {
        Assert.That(Build().Diagnostics, Is.Empty);
        return this;
    }

    public string Css(string group = "icons") => Text($"wwwroot/sprites/{group}.css");

    public Picture Sheet(string name = "icons.png") => Picture.Decode(Bytes($"wwwroot/sprites/{name}"));

    public JsonNode Manifest(string group = "icons") => JsonNode.Parse(Text($"wwwroot/sprites/{group}.json"));

    /// <summary>What the app would serve for a stylesheet.</summary>
    public byte[] ServedBytes(string webPath) =>
        Bytes(Has($"obj/sprites/wwwroot/{webPath}") ? $"obj/sprites/wwwroot/{webPath}" : $"wwwroot/{webPath}");

    public string Served(string webPath) => Encoding.UTF8.GetString(ServedBytes(webPath));

    public FileServer Serve() => new(At("obj/sprites/wwwroot"), At("wwwroot"));

    public FileServer ServeSources() => new(At("wwwroot"));

    public void Page(string name, string body, params string[] stylesheets) =>
        Write(
            $"wwwroot/{name}.html",
            $"<!doctype html>{string.Concat(stylesheets.Select(url => $"<link rel=stylesheet href='{url}'>"))}<body "
                + $"style='margin:0'>{body}"
                // Styling the page early makes its load event wait for background images.
                + "<script>document.body.offsetHeight</script>"
        );

    /// <summary>A screenshot of a page with this body.</summary>
    public async Task<Picture> Show(
        string body,
        string stylesheet = null,
        double density = 1,
        int width = 200,
        int height = 150
    )
    {
        Page("shown", body, stylesheet is null ? [] : [stylesheet]);
        await using var server = Serve();
        var picture = await Browser.Shoot($"{server.Url}/shown.html", width, height, density);
        Assert.That(server.Requests, NUnit.Framework.Has.None.StartsWith("404"));
        return picture;
    }

    private bool IsOurs(string spec) => spec.StartsWith(Properties["SpriteOutputPath"] + "/", StringComparison.Ordinal);

    private IEnumerable<(string Spec, string Folders)> Expand(string include)
    {
        if (!Glob.HasWildcard(include))
            return [(include, "")];
        var root = include[..(include.LastIndexOf('/', include.IndexOf('*')) + 1)];
        return Files(root)
            .Where(file => Glob.IsMatch(include, root + file))
            .Select(file => (root + file, file[..(file.LastIndexOf('/') + 1)]));
    }
}

internal sealed record Reported(string Severity, string Code, string Message, string File, int Line, int Column);

internal sealed class Outcome(List<string[]> records)
{
    public Reported[] Diagnostics { get; } =
    [
        .. records
            .Where(record => record[0] == RecordKind.Diagnostic)
            .Select(record => new Reported(
                record[1],
                record[2],
                record[3],
                Path.GetFileName(record[4]),
                Convert.ToInt32(record[5], null),
                Convert.ToInt32(record[6], null)
            )),
    ];

    public string[] Codes => [.. Diagnostics.Select(diagnostic => diagnostic.Code)];

    public string[] Messages =>
        [.. records.Where(record => record[0] == RecordKind.Message).Select(record => record[1])];

    public string[] Details => [.. records.Where(record => record[0] == RecordKind.Detail).Select(record => record[1])];

    public string RoleOf(string fileName) =>
        records.Single(record => record[0] == RecordKind.Output && Path.GetFileName(record[1]) == fileName)[2];

    /// <summary>The one diagnostic, which must have this code.</summary>
    public Reported Only(string code)
    {
        Assert.That(Codes, Is.EqualTo(new[] { code }), string.Join('\n', Diagnostics.Select(each => each.Message)));
        return Diagnostics[0];
    }
}
