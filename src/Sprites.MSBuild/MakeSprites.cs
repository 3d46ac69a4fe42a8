using System.Text;
using Microsoft.Build.Framework;
using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.MSBuild;

/// <summary>
/// The early pass, or the only one where no late pass follows. It starts the engine only if something changed.
/// </summary>
public sealed class MakeSprites : SpritePass
{
    /// <summary>Each item is a property's name, with its value as <c>Value</c>.</summary>
    public ITaskItem[] Properties { get; set; } = [];

    public ITaskItem[] Images { get; set; } = [];

    public ITaskItem[] ImageLists { get; set; } = [];

    public ITaskItem[] IconSets { get; set; } = [];

    public ITaskItem[] Groups { get; set; } = [];

    /// <summary>The web roots of referenced packages, each with its <c>BasePath</c> and <c>SourceId</c>.</summary>
    public ITaskItem[] Libraries { get; set; } = [];

    /// <summary>The SDK's configuration of each referenced web project.</summary>
    public ITaskItem[] Projects { get; set; } = [];

    /// <summary>All referenced projects, whose source may name our sprites.</summary>
    public ITaskItem[] References { get; set; } = [];

    /// <summary>The assemblies of the referenced projects, once those are built.</summary>
    public ITaskItem[] BuiltProjects { get; set; } = [];

    /// <summary>The assemblies of all packages.</summary>
    public ITaskItem[] Assemblies { get; set; } = [];

    public ITaskItem[] Workers { get; set; } = [];

    public ITaskItem[] Usings { get; set; } = [];

    /// <summary>Whether the SDK serves and publishes the project's wwwroot.</summary>
    public bool IsWeb { get; set; }

    /// <summary>Whether the project references Sprites.AspNetCore.</summary>
    public bool HasRuntime { get; set; }

    /// <summary>Whether a late pass is sure to follow.</summary>
    public bool IsEarly { get; set; }

    /// <summary>Returns the last build's outputs as they are, for commands that must not build.</summary>
    public bool ReuseLastResult { get; set; }

    /// <summary>Makes only the C# names, for an IDE. It writes no file of a real build, and logs no warning.</summary>
    public bool DesignTime { get; set; }

    /// <summary>What the late pass needs to know of this one.</summary>
    [Output]
    public ITaskItem? Handover { get; private set; }

    protected override void Run()
    {
        if (ReuseLastResult)
        {
            Return(BuildResult.Read(StateFolder));
            return;
        }

        var site = SiteFiles.FromContent(this, IsWeb, ProjectFolder, StateFolder);
        var choice = Choose(site);
        var request = new RequestBuilder(ProjectFolder, WrittenFiles.Read(OutputFolder));
        var handover = DescribeItems(request, site);
        var items = request.ToString();
        if (!handover.HasItems)
            handover.Items = items;
        else if (IsWeb && !DesignTime)
            SaveForLatePass(items);

        if (handover.HasItems || choice.HasFilter || choice.HasMarks || HasRunBefore)
        {
            var described = Describe(site, choice, handover.NeedsSource);
            handover.EarlySite = Checksum.Of(Encoding.UTF8.GetBytes(described));
            handover.HasReported = !IsEarly;

            // A filter alone yields nothing that the compiler or a step needs, so the late pass can do all of its work.
            if (!IsEarly || IsWatched || handover.HasItems || choice.HasMarks)
            {
                var text = Complete(items, described, EndOfRequest(handover.EarlySite));
                Return(DesignTime ? UpdateNames(text, request.Prunes) : Update(text));
            }
        }

        Handover = handover.ToItem();
    }

    private Handover DescribeItems(RequestBuilder request, SiteFiles site)
    {
        var projects = new ReferencedProjects(Projects);
        var count =
            projects.AddSharedItems(request)
            + request.AddLentNames(BuiltProjects)
            + request.AddImages(Images)
            + request.Add(ItemTypes.ImageList, ImageLists)
            + request.Add(ItemTypes.IconSet, IconSets);
        request.Add(ItemTypes.Group, Groups);
        request.Add(ItemTypes.Library, projects.Libraries.Concat(Libraries));
        projects.DescribeClients(request, OutputPath);
        ServiceWorkers.Describe(Workers, ProjectFolder, request);
        if (request.Prunes)
            request.Add(ItemTypes.Using, Usings.Where(IsAliasOrStatic));
        if (IsOptimized)
            request.AddFiles(ItemTypes.PackageAssembly, PackageAssemblies());
        if (request.PrunesExactly || IsOptimized)
            request.AddFiles(ItemTypes.ReferencedSource, References.SelectMany(ReferencedSources.Of));
        if (HasRuntime)
            request.AddProperty("MarkupKinds", string.Join(";", site.MarkupKinds));
        request.AddProperties(Properties, EngineStamp);
        return new Handover
        {
            HasItems = count > 0 || MayHaveMistakes(site),
            NeedsSource = request.Prunes || request.MayHaveVectors || HasRuntime,
        };
    }

    private IEnumerable<string> PackageAssemblies()
    {
        var packages = new HashSet<string>(
            Libraries.Select(library => library.GetMetadata("SourceId")),
            StringComparer.OrdinalIgnoreCase
        );
        return Assemblies
            .Where(each => packages.Contains(each.GetMetadata("NuGetPackageId")))
            .Select(each => each.ItemSpec);
    }

    private static bool IsAliasOrStatic(ITaskItem import) =>
        import.GetMetadata("Alias").Length > 0
        || import.GetMetadata("Static").Equals("true", StringComparison.OrdinalIgnoreCase);

    // Even a project without images needs the engine, to warn of a SpriteGroup or a sprite tag that does nothing. The
    // name that starts with a colon is the targets' own item for the defaults.
    private bool MayHaveMistakes(SiteFiles site) =>
        Groups.Any(group => group.ItemSpec[0] != ':' && group.GetMetadata("DefiningProjectFullPath") == ProjectFile)
        || (HasRuntime && site.Views.Any(HasSpriteTag));

    private bool HasSpriteTag(string view) =>
        Scanner.Scan(SourceText.Read(ItemPaths.Full(ProjectFolder, view)), MentionKind.SpriteTag).Count > 0;

    private void SaveForLatePass(string items)
    {
        var path = Path.Combine(StateFolder, StateFiles.Items);
        if (Records.ReadOrEmpty(path) == items)
            return;

        using var turn = WaitForTurn();
        Directory.CreateDirectory(StateFolder);
        File.WriteAllText(path, items);
    }

    /// <summary>
    /// Puts the request together. If the items and the site are the same as in the last build's early pass, it returns
    /// the request that the late pass then saved. Otherwise each pass would replace the other's request, and the engine
    /// would run twice in every build.
    /// </summary>
    private string Complete(string items, string site, string end) =>
        LastRequest(StateFolder) is var last
        && last.StartsWith(items, StringComparison.Ordinal)
        && last.EndsWith(end, StringComparison.Ordinal)
            ? last
            : items + site + end;

    private BuildResult Update(string request)
    {
        using var turn = WaitForTurn();
        var result = Renewed(request) ?? Start(IsEarly ? "early" : "build", request, StateFolder);
        if (!DesignTime && (!IsEarly || result.HasErrors))
            result.LogDiagnostics(Log);
        return result;
    }

    // The result of the real build is reused where it will do. Under dotnet watch it must be, because hot reload needs
    // the very files that were compiled. If sprites are pruned, an IDE needs a run of its own to offer all names.
    private BuildResult UpdateNames(string request, bool prunes)
    {
        var folder = Path.Combine(StateFolder, "design");
        if (IsWatched)
            Update(request);
        return (prunes && !IsWatched ? null : Current(request, StateFolder))
            ?? Current(request, folder)
            ?? Start("names", request, folder);
    }

    private static BuildResult? Current(string request, string folder) =>
        LastResult(request, folder) is { IsCurrent: true } last ? last : null;
}
