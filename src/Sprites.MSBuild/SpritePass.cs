using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>
/// A build of a web project looks at its sprites twice. The early pass yields what the compiler and the project's own
/// steps need. The late pass sees the stylesheets as those steps left them. Both usually come to the same request, so
/// the engine runs once at most.
/// </summary>
public abstract class SpritePass : EngineTask
{
    /// <summary>The SpriteStylesheet items.</summary>
    public ITaskItem[] Stylesheets { get; set; } = [];

    /// <summary>Those that the project began with, so that we can tell which of them it has removed.</summary>
    public ITaskItem[] StylesheetsAtStart { get; set; } = [];

    /// <summary>The metadata for a stylesheet that no item lists. If null, such stylesheets are not edited.</summary>
    public ITaskItem? StylesheetDefaults { get; set; }

    public ITaskItem[] Content { get; set; } = [];

    /// <summary>The other files of the project that may name a sprite.</summary>
    public ITaskItem[] Sources { get; set; } = [];

    public string CssFilter { get; set; } = "";

    /// <summary>Whether SpriteOptimize acts on this build.</summary>
    public bool IsOptimized { get; set; }

    /// <summary>Whether a watcher builds for a running app, which serves only the files that it started with.</summary>
    public bool IsWatched { get; set; }

    /// <summary>Our files, each with a <c>Role</c>.</summary>
    [Output]
    public ITaskItem[] Files { get; private set; } = [];

    [Output]
    public ITaskItem[] RemovedFiles { get; private set; } = [];

    /// <summary>Whether the engine has run for this project since it was last cleaned.</summary>
    private protected bool HasRunBefore =>
        File.Exists(Path.Combine(StateFolder, StateFiles.Request))
        || File.Exists(Path.Combine(OutputFolder, WrittenFiles.FileName));

    private protected static string EndOfRequest(string earlySite) => Records.Line(RecordKind.EarlySite, earlySite);

    private protected static string LastRequest(string folder) =>
        Records.ReadOrEmpty(Path.Combine(folder, StateFiles.Request));

    private protected static BuildResult? LastResult(string request, string folder) =>
        LastRequest(folder) == request ? BuildResult.Read(folder) : null;

    private protected StylesheetChoice Choose(SiteFiles site) =>
        new(site, Stylesheets, StylesheetsAtStart, StylesheetDefaults)
        {
            CssFilter = CssFilter,
            IsOptimized = IsOptimized,
        };

    /// <summary>The part of the request that tells what the site serves and what its source is.</summary>
    private protected string Describe(SiteFiles site, StylesheetChoice choice, bool needsSource)
    {
        var request = new RequestBuilder(ProjectFolder, WrittenFiles.Read(OutputFolder));
        var wanted = choice.Wanted(IsWatched ? StateFolder : null);
        wanted.ForEach(stylesheet => request.Add(ItemTypes.Stylesheet, stylesheet.Spec, stylesheet.Item));

        // A watcher must know all files, to tell an edit from a new file and to notice the first mark of a stylesheet.
        foreach (var stylesheet in IsWatched ? choice.All.Except(wanted) : [])
            request.Add(ItemTypes.UnmarkedStylesheet, stylesheet.Spec, stylesheet.Item);
        if (IsWatched || needsSource || wanted.Count > 0 || choice.HasFilter)
            site.AddTo(request);
        return request.ToString();
    }

    /// <summary>The last result, if it is that of this request and still holds.</summary>
    private protected BuildResult? Renewed(string request) =>
        LastResult(request, StateFolder) is { } last && last.Renew(StateFolder) ? last : null;

    private protected BuildResult Start(string command, string request, string folder)
    {
        LastRun.Replace(folder, request);
        return RunEngine(command, folder);
    }

    private protected void Return(BuildResult? result)
    {
        Files = [.. result?.Outputs(ProjectFolder) ?? []];
        RemovedFiles = [.. result?.Removed(ProjectFolder) ?? []];
    }
}
