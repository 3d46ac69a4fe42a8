using Sprites.Engine.Css;
using Sprites.Engine.Css.Planning;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Outputs;
using Sprites.Engine.Requests;
using Sprites.Engine.Storage;
using Sprites.Engine.Text;

namespace Sprites.Engine.Groups;

/// <summary>Turns items and stylesheets into groups of sprite requests.</summary>
internal static class Collector
{
    public static (List<Bundle> Bundles, List<StylesheetPlan> Stylesheets) Collect(
        BuildRequest request,
        InputFiles inputs,
        Report report
    )
    {
        var table = new GroupTable(request, report);
        var images = ImageItems.Read(request, table, inputs, report);
        var stylesheets =
            request.OfType("SpriteStylesheet").Any() && !request.Project.NamesOnly
                ? StylesheetCollector.Collect(request, images, table, inputs, report)
                : [];

        var groups = ImageItems
            .Requests(images, table, request.Project, report)
            .Concat(stylesheets.SelectMany(plan => plan.Requests).DistinctBy(entry => entry.Key))
            .GroupBy(entry => entry.Group, entry => entry.Sprite, StringComparer.OrdinalIgnoreCase)
            .Select(entries => MakeGroup(table.Spelling(entries.Key), table.SettingsOf(entries.Key), [.. entries]))
            .Where(group => IsWithinLimit(group, report))
            .OrderBy(group => group.Name, NaturalOrder.Instance);

        var codeNames = Identifiers.MembersOf(TypedNames.ClassName(request.Project), TypedNames.InfoType);
        var named = groups
            .Select(group => group with { CodeName = codeNames.Take(Identifiers.Pascal(group.Name)) })
            .ToList();
        var bundles = (
            request.OfType("Source").Any() && !request.Project.NamesOnly
                ? AsUsed(named, request, inputs, report)
                : named
        )
            .GroupBy(group => group.Settings.Get(Settings.Bundle) ?? group.Name, StringComparer.OrdinalIgnoreCase)
            .Select(members => new Bundle(members.Key, [.. members]));
        return ([.. bundles], stylesheets);
    }

    private static List<Group> AsUsed(List<Group> groups, BuildRequest request, InputFiles inputs, Report report)
    {
        var usage = new Usage(request, inputs, report);
        var libraries = request.OfType("Library").Where(item => item["BasePath"] != "_content/Sprites.AspNetCore");
        if (request.Project.HasRuntime)
        {
            usage.CheckNames(
                groups,
                libraries.Any(item => Directory.Exists(request.Project.FullPath(item.Spec))),
                report
            );
        }

        foreach (var (i, group) in groups.Index().Where(each => each.Item.Settings.Get(Settings.Prune)).ToList())
        {
            groups[i] = report.Try(group.Origin, () => usage.Prune(group)) ?? group;
            report.Notes.Add(
                $"{group.Name}: dropped {group.Sprites.Count - groups[i].Sprites.Count} "
                    + $"unused of {group.Sprites.Count} sprites"
            );
        }

        return groups.FindAll(group => group.Sprites.Count > 0);
    }

    private static Group MakeGroup(string name, SettingValues settings, List<SpriteRequest> sprites)
    {
        // MSBuild lists files in the order of the file system, which must not decide our bytes.
        if (settings.Get(Settings.Sort) != SortOrder.None)
            sprites.Sort(Compare);
        return new Group(name, settings, sprites);
    }

    private static int Compare(SpriteRequest first, SpriteRequest second)
    {
        if ((first.Name is null) != (second.Name is null))
            return first.Name is null ? 1 : -1;
        var order = NaturalOrder.Instance.Compare(Label(first), Label(second));
        order = order != 0 ? order : string.CompareOrdinal(first.State, second.State);
        return order != 0 ? order : string.CompareOrdinal(first.Signature, second.Signature);

        static string Label(SpriteRequest sprite) => sprite.Name ?? Path.GetFileName(sprite.Sources[0].Path);
    }

    private static bool IsWithinLimit(Group group, Report report)
    {
        if (group.Sprites.Count > Limits.ImagesPerGroup)
            report.Add(Problems.PastLimit(group.Name, "images in a group", Limits.ImagesPerGroup), group.Origin);
        return group.Sprites.Count <= Limits.ImagesPerGroup;
    }
}

/// <summary>A sprite and the group that it goes into.</summary>
internal sealed record GroupEntry(string Group, SpriteRequest Sprite)
{
    public string Key => Group.ToUpperInvariant() + "|" + Sprite.Signature;
}
