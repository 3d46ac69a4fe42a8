using Microsoft.Build.Framework;
using Sprites.Engine.Collecting;
using Sprites.Engine.Model.Requests;
using Sprites.MSBuild;
using Sprites.Protocol;

namespace Sprites.Tests.Tasks;

/// <summary>
/// A web project whose tasks run within the test process. Its items are those that the SDK and our targets would give
/// for its files, with the images of Icons in the group icons. The tasks start the real engine.
/// </summary>
internal sealed class TaskProject : Folder
{
    public const string State = "obj/Debug/sprites";

    public TaskProject() => Write("Site.csproj", "<Project />");

    /// <summary>The log of the last build.</summary>
    public MockBuildEngine Log { get; private set; } = new();

    public string EngineFolder { get; set; } = AppContext.BaseDirectory;

    public string[] ImageMetadata { get; set; } = ["Group=icons"];

    /// <summary>Changes the items as a project file would. The SDK's assets follow from its content.</summary>
    public Action<MakeSprites> Customise { get; set; } = _ => { };

    public BuildRequest Request => RequestFile.Read(At(State), namesOnly: false);

    public string RequestText => Text($"{State}/{StateFiles.Request}");

    public ITaskItem Item(string spec, params string[] metadata) => new ProjectItem(At("Site.csproj"), spec, metadata);

    public ITaskItem Asset(string file, string webPath, params string[] metadata) =>
        Item(
            At(file),
            ["SourceType=Discovered", "BasePath=/", $"RelativePath={webPath}", $"OriginalItemSpec={file}", .. metadata]
        );

    /// <summary>Adds two icons, and a stylesheet with a marked image.</summary>
    public TaskProject WithArt()
    {
        Write("Icons/home.png", Picture.Marked(1));
        Write("Icons/user.png", Picture.Marked(2, 24));
        Write("wwwroot/img/a.png", Picture.Marked(3));
        Write("wwwroot/css/site.css", App.MarkedRule);
        return this;
    }

    /// <summary>The items of one type in the last request.</summary>
    public string[] Requested(string type) => [.. Request.OfType(type).Select(item => item.Spec)];

    /// <summary>Runs both passes, and fails the test on any error or warning.</summary>
    public TaskProject Built()
    {
        Assert.That(Build().Diagnostics, Is.Empty);
        return this;
    }

    public MockBuildEngine Build()
    {
        var early = EarlyPass();
        if (early.Execute())
            LatePass(early).Execute();
        return Log;
    }

    /// <summary>Begins a new build.</summary>
    public MakeSprites EarlyPass()
    {
        Log = new MockBuildEngine();
        var files = Files(".").Where(file => !IsIn(file, "obj") && !IsIn(file, "wwwroot/sprites")).ToList();
        var stylesheets = ItemsOf(file =>
            (IsIn(file, "wwwroot") && !IsIn(file, "wwwroot/lib") && Path.GetExtension(file) == ".css") || IsScoped(file)
        );
        var task = Prepared(new MakeSprites { IsWeb = true, IsEarly = true });
        task.Images = [.. files.Where(file => IsIn(file, "Icons")).Select(file => Item(file, ImageMetadata))];
        task.Content = ItemsOf(file => IsIn(file, "wwwroot"));
        task.Sources = ItemsOf(file => !IsIn(file, "wwwroot"));
        (task.Stylesheets, task.StylesheetsAtStart) = (stylesheets, stylesheets);
        task.StylesheetDefaults = Item(":defaults");
        Customise(task);
        task.Properties =
        [
            Item("ProjectFile", "Value=" + task.ProjectFile),
            Item("SpriteOutputPath", "Value=" + task.OutputPath),
            Item("SpriteClassName", "Value=SpriteSheets"),
            Item("SpriteCssFilter", "Value=" + task.CssFilter),
            Item("IsWeb", "Value=true"),
            Item("IsWatched", "Value=" + (task.IsWatched ? "true" : "")),
        ];
        return task;

        ITaskItem[] ItemsOf(Func<string, bool> test) => [.. files.Where(test).Select(file => Item(file))];
    }

    public FinishSprites LatePass(MakeSprites early) =>
        Prepared(
            new FinishSprites
            {
                EarlyPass = early.Handover,
                IsWatched = early.IsWatched,
                CssFilter = early.CssFilter,
                Stylesheets = early.Stylesheets,
                StylesheetsAtStart = early.StylesheetsAtStart,
                StylesheetDefaults = early.StylesheetDefaults,
                Content = early.Content,
                Sources = early.Sources,
                BasePath = "/",

                // The SDK's order is not that of the items.
                Assets = [.. early.Content.Reverse().SelectMany(AssetsOf)],
                ScopedStylesheets = [.. early.Sources.Where(item => IsScoped(item.ItemSpec))],
            }
        );

    public T Prepared<T>(T task)
        where T : EngineTask
    {
        task.BuildEngine = Log;
        task.ProjectFile = At("Site.csproj");
        task.EngineFolder = EngineFolder;
        task.OutputPath = "wwwroot/sprites";
        task.StatePath = State;
        task.LockPath = "obj/sprites.lock";
        return task;
    }

    private static bool IsIn(string file, string folder) => file.StartsWith(folder + "/", StringComparison.Ordinal);

    private static bool IsScoped(string file) => file.EndsWith(".razor.css", StringComparison.Ordinal);

    private ITaskItem[] AssetsOf(ITaskItem content)
    {
        var link = content.GetMetadata("Link") is { Length: > 0 } given ? given : content.ItemSpec;
        if (!IsIn(link, "wwwroot"))
            return [];

        var pattern = link.Insert(link.LastIndexOf('.'), "#[.{fingerprint}]?")["wwwroot/".Length..];
        var publishing = "CopyToPublishDirectory=" + content.GetMetadata("CopyToPublishDirectory");
        return [Asset(content.ItemSpec, pattern, publishing)];
    }
}
