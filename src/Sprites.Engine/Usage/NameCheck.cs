using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Usage;

/// <summary>Warns of sprite elements that would show nothing.</summary>
internal sealed class NameCheck(List<Group> groups, BuildRequest request, InputFiles inputs, Report report)
{
    private readonly Project project = request.Project;
    private readonly Dictionary<string, HashSet<string>> namesByGroup = [];

    private LibraryNames Libraries => field ??= new LibraryNames(request, inputs);

    public void Run(SourceSet all)
    {
        var sources = all.Where(file => file is { Library: null, Kind: SourceKind.Razor or SourceKind.Code });
        foreach (var name in sources.All(MentionKind.ShownName))
            CheckSprite(name);

        var own = sources.Where(file => file.IsOwn);
        foreach (var group in own.All(MentionKind.ShownGroup))
            CheckGroup(group);
        CheckTagHelpers(own.Where(file => file.Path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase)));
    }

    /// <summary>
    /// Whether the name may be that of a layer or a frame, which is known only once the file is loaded.
    /// </summary>
    private static bool MayHaveAsPart(Group group, string name) =>
        group.Sprites.Any(sprite =>
            sprite.Settings.Has(Settings.Layers)
            || (
                sprite.MayHaveFrames
                && name.AsSpan().TrimEnd("0123456789").EndsWith($"/{sprite.Name}-", StringComparison.OrdinalIgnoreCase)
            )
        );

    private void CheckSprite(Found shown)
    {
        var name = shown.Key;
        var group = groups.Find(each => name.StartsWith(each.Name + "/", StringComparison.OrdinalIgnoreCase));
        var isKnown = group is null ? !shown.File.IsOwn : NamesOf(group).Contains(name) || MayHaveAsPart(group, name);
        if (
            isKnown
            || project.ClientSprites.Keys.Contains(name, StringComparer.OrdinalIgnoreCase)
            || Libraries.Sprites.Contains(name)
        )
        {
            return;
        }

        var known = groups.SelectMany(NamesOf).Concat(project.ClientSprites.Keys).Concat(Libraries.Sprites);
        var nearest = Spelling.Nearest(name, known);
        var isLikely =
            nearest is not null
            && (group is not null || Spelling.IsClose(name, nearest) || Spelling.IsOfOtherGroup(name, nearest));
        if (IsWrong(name, nearest, isOwnGroup: group is not null))
            report.Add(Problems.UnknownSprite(name, isLikely ? nearest : null), shown.Origin);
    }

    private void CheckGroup(Found shown)
    {
        var name = shown.Key;
        var own = groups.Select(each => each.Name).Concat(project.ClientSprites.Keys.Select(key => key.Split('/')[0]));
        if (own.Contains(name, StringComparer.OrdinalIgnoreCase) || Libraries.Groups.Contains(name))
            return;
        var nearest = Spelling.Nearest(name, own.Concat(Libraries.Groups).Distinct());
        if (IsWrong(name, nearest, isOwnGroup: false))
            report.Add(Problems.UnknownGroup(name, nearest), shown.Origin);
    }

    // A WebAssembly client or a library may show sprites of the app, which is built later. An unknown name may be right
    // there, so it is reported only if it is close to a known one, or if it is in a library's own group.
    private bool IsWrong(string name, string? nearest, bool isOwnGroup) =>
        (nearest is not null && Spelling.IsClose(name, nearest))
        || (!project.IsClient && (isOwnGroup || (Libraries.IsComplete && project.IsWeb && !project.IsLibrary)));

    private void CheckTagHelpers(SourceSet views)
    {
        var imports = views.Having(MentionKind.TagHelperImport).Files;
        var folders = imports
            .Select(file => file.Path)
            .Where(path => Path.GetFileName(path).Equals("_ViewImports.cshtml", StringComparison.OrdinalIgnoreCase))
            .Select(path => Path.GetDirectoryName(path)!)
            .ToList();

        // Only lower-case tags need the tag helpers, since the others are components. A view outside the project is
        // skipped, because its _ViewImports files are not known.
        var withoutImport =
            from tag in views.All(MentionKind.SpriteTag).Where(tag => char.IsLower(tag.Key[0]))
            where Paths.Below(project.Folder, tag.File.Path) is not null && !imports.Contains(tag.File)
            where !folders.Exists(folder => Paths.Below(folder, tag.File.Path) is not null)
            select tag;
        foreach (var tag in withoutImport.DistinctBy(tag => tag.File))
            report.Add(Problems.TagHelperNotAdded(tag.Key), tag.Origin);
    }

    private HashSet<string> NamesOf(Group group)
    {
        if (namesByGroup.TryGetValue(group.Name, out var known))
            return known;
        var named = group.Sprites.Where(sprite => sprite.Name is not null).ToList();
        return namesByGroup[group.Name] = named
            .Select(sprite => sprite.Id)
            .Concat(named.Select(sprite => sprite.Settings.Get(Settings.Animation)).OfType<string>())
            .Select(name => $"{group.Name}/{name}")
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
    }
}
