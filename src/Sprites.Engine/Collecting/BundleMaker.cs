using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;

namespace Sprites.Engine.Collecting;

/// <summary>Sorts items and the sprites that stylesheets ask for into groups, and those into bundles.</summary>
internal sealed class BundleMaker(BuildRequest request, GroupTable table, InputFiles inputs, Report report)
{
    private readonly Project project = request.Project;

    public List<Bundle> Make(List<ImageItem> images, List<GroupEntry> entries)
    {
        var groups = LinkFinder.AddTo(Groups(images, entries).FindAll(IsWithinLimit), request, inputs, report);
        return
        [
            .. (request.OfType("Source").Any() && !project.NamesOnly ? AsUsed(groups) : groups)
                .GroupBy(each => each.Settings.Get(Settings.Bundle) ?? each.Name, StringComparer.OrdinalIgnoreCase)
                .Select(members => new Bundle(members.Key, [.. members])),
        ];
    }

    private List<Group> Groups(List<ImageItem> images, List<GroupEntry> entries)
    {
        var listed = images.ToLookup(image => image.Group, StringComparer.OrdinalIgnoreCase);
        var asked = entries.ToLookup(entry => entry.Group, entry => entry.Sprite, StringComparer.OrdinalIgnoreCase);
        var names = listed.Select(each => each.Key).Concat(asked.Select(each => each.Key)).Select(table.Spelling);
        var codeNames = Identifiers.MembersOf(project.ClassName, Project.InfoType);
        var maker = new GroupMaker(project, report);
        return [.. names.Distinct().Order(NaturalOrder.Instance).Select(Make)];

        Group Make(string name)
        {
            var settings = table.SettingsOf(name);
            var sprites = maker.Sprites(listed[name], asked[name], settings);
            return new Group(name, codeNames.Take(Identifiers.Pascal(name)), settings, sprites);
        }
    }

    private bool IsWithinLimit(Group group)
    {
        if (group.Sprites.Count <= Limits.ImagesPerGroup)
            return true;
        report.Add(Problems.PastLimit(group.Name, "images in a group", Limits.ImagesPerGroup), group.Origin);
        return false;
    }

    private List<Group> AsUsed(List<Group> groups)
    {
        var usage = new SpriteUsage(request, inputs, report);
        var hasLibraries = request
            .OfType("Library")
            .Any(item =>
                item["BasePath"] is not (null or "_content/Sprites.AspNetCore")
                && Directory.Exists(project.FullPath(item.Spec))
            );
        if (project.HasRuntime)
            usage.CheckNames(groups, hasLibraries, project, report);

        return groups
            .ConvertAll(group => group.Settings.Get(Settings.Prune) ? Pruned(group, usage) : group)
            .FindAll(group => group.Sprites.Count > 0);
    }

    private Group Pruned(Group group, SpriteUsage usage)
    {
        var all = group.Sprites;
        var used = report.Try(group.Origin, () => usage.UsedSprites(group)) ?? all;
        report.Notes.Add($"{group.Name}: dropped {all.Count - used.Count} unused of {all.Count} sprites");
        return group with { Sprites = used };
    }
}
