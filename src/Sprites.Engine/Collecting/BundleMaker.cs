using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;
using Sprites.Engine.Usage;

namespace Sprites.Engine.Collecting;

/// <summary>Sorts items and the sprites that stylesheets ask for into groups, and those into bundles.</summary>
internal sealed class BundleMaker(BuildRequest request, GroupTable table, InputFiles inputs, Report report)
{
    private readonly Project project = request.Project;

    public List<Bundle> Make(List<ImageItem> images, List<SetItem> sets, List<GroupEntry> entries, SourceSet sources)
    {
        var groups = Groups(images, sets, entries);
        if (!project.NamesOnly)
            new ItemCheck(request, table.Named, inputs, report).Run();
        if (project.HasRuntime && !report.HasErrors)
            new NameCheck(groups, request, inputs, report).Run(sources);

        var pruner = new Pruner(sources, request, inputs, report);
        groups = groups.ConvertAll(group => report.Try(group.Origin, () => pruner.Apply(group)) ?? group);
        return
        [
            .. LinkFinder
                .AddTo(groups, sources)
                .GroupBy(each => each.Settings.Get(Settings.Bundle) ?? each.Name, StringComparer.OrdinalIgnoreCase)
                .Select(members => new Bundle(members.Key, [.. members])),
        ];
    }

    /// <summary>Makes the groups with all of their sprites, before any are pruned.</summary>
    public List<Group> Groups(List<ImageItem> images, List<SetItem> sets, List<GroupEntry> entries)
    {
        var listed = images.ToLookup(image => image.Group, StringComparer.OrdinalIgnoreCase);
        var ofSets = sets.ToLookup(set => set.Group, StringComparer.OrdinalIgnoreCase);
        var ofCss = entries.ToLookup(entry => entry.Group, entry => entry.Sprite, StringComparer.OrdinalIgnoreCase);
        var names = listed
            .Select(each => each.Key)
            .Concat(ofSets.Select(each => each.Key))
            .Concat(ofCss.Select(each => each.Key))
            .Select(table.Spelling);
        var codeNames = Identifiers.MembersOf(project.ClassName, Project.InfoType);
        var maker = new GroupMaker(project, report);
        return
        [
            .. names
                .Distinct()
                .Order(NaturalOrder.Instance)
                .Select(Make)
                .Where(group => group.Sprites.Count > 0 && IsWithinLimit(group)),
        ];

        Group Make(string name)
        {
            var settings = table.SettingsOf(name);
            var sprites = maker.Sprites(listed[name], ofSets[name], ofCss[name], settings);
            var items = listed[name].Select(image => image.Item).Concat(ofSets[name].Select(set => set.Item));
            return new Group(name, codeNames.Take(Identifiers.Pascal(name)), settings, sprites)
            {
                HasTypedNames = items.Any(item => item[ItemSource.SharedMark] != "public"),
            };
        }
    }

    private bool IsWithinLimit(Group group)
    {
        if (group.Sprites.Count <= Limits.ImagesPerGroup)
            return true;
        report.Add(Problems.PastLimit(group.Name, "images in a group", Limits.ImagesPerGroup), group.Origin);
        return false;
    }
}
