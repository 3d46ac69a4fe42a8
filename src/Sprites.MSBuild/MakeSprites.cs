using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>Brings a project's sprites up to date, starting the engine only if something changed.</summary>
public sealed class MakeSprites : EngineTask
{
    /// <summary>Each item is a property's name, with its value as <c>Value</c>.</summary>
    public ITaskItem[] Properties { get; set; } = [];

    public ITaskItem[] Images { get; set; } = [];

    public ITaskItem[] ImageLists { get; set; } = [];

    public ITaskItem[] IconSets { get; set; } = [];

    public ITaskItem[] Groups { get; set; } = [];

    public ITaskItem[] Stylesheets { get; set; } = [];

    /// <summary>The web roots of referenced packages, each with its <c>BasePath</c>.</summary>
    public ITaskItem[] Libraries { get; set; } = [];

    /// <summary>The SDK's configuration of each referenced web project.</summary>
    public ITaskItem[] Projects { get; set; } = [];

    /// <summary>All referenced projects, whose source may name our sprites.</summary>
    public ITaskItem[] References { get; set; } = [];

    public ITaskItem[] Workers { get; set; } = [];

    /// <summary>All files of the project that may name a sprite.</summary>
    public ITaskItem[] Sources { get; set; } = [];

    /// <summary>Whether the project references Sprites.AspNetCore.</summary>
    public bool HasRuntime { get; set; }

    /// <summary>An app is running, which goes on serving each copy that it started with.</summary>
    public bool IsWatched { get; set; }

    public string CssFilter { get; set; } = "";

    /// <summary>Returns the last build's outputs as they are, for commands that must not build.</summary>
    public bool ReuseLastResult { get; set; }

    /// <summary>
    /// Yields the C# names for an IDE. Writes nothing that a real build uses, and logs no diagnostic.
    /// </summary>
    public bool DesignTime { get; set; }

    /// <summary>Our files and the user's own in the output folder, each with a <c>Role</c>.</summary>
    [Output]
    public ITaskItem[] Files { get; private set; } = [];

    [Output]
    public ITaskItem[] RemovedFiles { get; private set; } = [];

    /// <summary>A watcher's engine, which is running already.</summary>
    internal ResidentEngine? Resident { get; set; }

    protected override void Run()
    {
        var ours = WrittenFiles.Read(OutputFolder);
        var request = new RequestBuilder(ProjectFolder, ours);
        var marked = Stylesheets.Where(item => HasCopy(item) || SpriteMarks.AreIn(item, CssFilter)).ToList();
        var projects = new ReferencedProjects(Projects);
        var sources =
            projects.AddSharedItems(request)
            + request.AddImages(Images)
            + request.Add("SpriteImageList", ImageLists)
            + request.Add("SpriteIconSet", IconSets)
            + request.Add("SpriteStylesheet", marked);
        var files = new SourceFiles(Sources, StateFolder);

        var result = new BuildResult([]);
        if (ReuseLastResult)
        {
            result = BuildResult.Read(StateFolder) ?? result;
        }
        else if (sources > 0 || ours.Count > 0 || Directory.Exists(StateFolder) || MayHaveSlips(files))
        {
            request.Add("SpriteGroup", Groups);
            request.Add("Library", projects.Libraries.Concat(Libraries));
            projects.DescribeClients(request, OutputPath);
            ServiceWorkers.Describe(Workers, ProjectFolder, request);
            AddSources(request, files, marked);
            request.AddProperties(Properties, EngineStamp);
            result = DesignTime ? UpdateNames(request) : Update(request.ToString());
        }

        Files = [.. result.Outputs(ProjectFolder), .. UserFiles()];
        RemovedFiles = [.. result.Removed(ProjectFolder)];
    }

    private bool HasCopy(ITaskItem stylesheet) =>
        IsWatched && File.Exists(Path.Combine(StateFolder, stylesheet.ItemSpec));

    // With no image at all, the engine is still needed to say that these do nothing.
    private bool MayHaveSlips(SourceFiles files) =>
        Groups.Any(group => group.ItemSpec[0] != ':' && group.GetMetadata("DefiningProjectFullPath") == ProjectFile)
        || (HasRuntime && files.HasSpriteElements);

    private void AddSources(RequestBuilder request, SourceFiles files, List<ITaskItem> marked)
    {
        request.AddFiles(
            "Source",
            request.Prunes ? files.ForPruning
                : HasRuntime ? files.WithSpriteElements
                : []
        );
        if (request.PrunesExactly)
            request.AddFiles("ReferencedSource", References.SelectMany(SourceFiles.OfProject));
        if (HasRuntime)
            request.AddProperty("MarkupKinds", string.Join(";", files.MarkupKinds));
        if (request.MayHaveVectors)
            request.AddFiles("LinkingSource", files.WithLinks);
        if (marked.Count > 0)
        {
            request.AddFiles("OtherStylesheet", Stylesheets.Select(item => item.ItemSpec).Concat(files.Stylesheets));
            request.AddFiles("Page", files.Pages(marked.FindAll(item => SpriteMarks.HasFilter(item, CssFilter))));
        }
    }

    private BuildResult Update(string request)
    {
        using var turn = WaitForTurn();
        if (IsWatched && Resident is null)
            SavedTask.Save(this, StateFolder);
        var result =
            Last(request, StateFolder) is { } last && last.Renew(StateFolder)
                ? last
                : Start("build", request, StateFolder);
        if (!DesignTime)
            result.LogDiagnostics(Log);
        return result;
    }

    // Hot reload needs the very files that were compiled. An IDE needs the names that pruning dropped.
    private BuildResult UpdateNames(RequestBuilder request)
    {
        var (text, folder) = (request.ToString(), Path.Combine(StateFolder, "design"));
        if (IsWatched)
            Update(text);
        return (request.Prunes && !IsWatched ? null : Current(text, StateFolder))
            ?? Current(text, folder)
            ?? Start("names", text, folder);
    }

    private static BuildResult? Current(string request, string folder) =>
        Last(request, folder) is { IsCurrent: true } last ? last : null;

    private static BuildResult? Last(string request, string folder) =>
        Records.ReadOrEmpty(Path.Combine(folder, StateFiles.Request)) == request ? BuildResult.Read(folder) : null;

    private BuildResult Start(string command, string request, string folder)
    {
        Directory.CreateDirectory(folder);
        File.Delete(Path.Combine(folder, StateFiles.Result));

        // Some file systems write a file through to the disk when it is overwritten.
        File.Delete(Path.Combine(folder, StateFiles.Request));
        File.WriteAllText(Path.Combine(folder, StateFiles.Request), request);
        return Resident?.Build(folder, Log) ?? RunEngine(command, folder);
    }

    // The whole folder is kept out of the default glob, so what is not ours has to be put back.
    private IEnumerable<ITaskItem> UserFiles()
    {
        if (!Directory.Exists(OutputFolder))
            yield break;

        var ours = WrittenFiles.Read(OutputFolder);
        foreach (var file in Directory.GetFiles(OutputFolder, "*", SearchOption.AllDirectories))
        {
            var internalFile =
                Path.GetFileName(file) == WrittenFiles.FileName
                || file.EndsWith(WrittenFiles.TemporarySuffix, StringComparison.Ordinal);
            if (!internalFile && !ours.ContainsKey(file))
                yield return BuildResult.Item(file, ProjectFolder, "User");
        }
    }
}
