using System.Text.RegularExpressions;
using Sprites.Engine.Collecting.Use;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Requests;
using Sprites.Protocol;
using Group = Sprites.Engine.Model.Groups.Group;

namespace Sprites.Engine.Collecting.Slips;

/// <summary>Warns of sprite elements that would show nothing.</summary>
internal sealed class NameCheck(List<Group> groups, BuildRequest request, InputFiles inputs, Report report)
{
    private readonly Project project = request.Project;
    private readonly Dictionary<string, HashSet<string>> namesByGroup = [];

    private LibraryNames Libraries => field ??= new LibraryNames(request, inputs);

    public void Run(List<SourceText> sources)
    {
        Array.ForEach(SourcePatterns.All, inputs.Questions.AskPattern);
        foreach (var source in sources.Where(source => source.Extension is ".cshtml" or ".razor" or ".cs"))
        {
            var elements = SourcePatterns.ElementsIn(source.Text).ToList();
            foreach (var name in elements.Select(element => element.Groups["name"]).Where(name => name.Success))
                CheckSprite(name.Value, () => source.At(name.Index), source.IsOwn);
            if (!source.IsOwn)
                continue;
            foreach (var name in elements.Select(element => element.Groups["group"]).Where(name => name.Success))
                CheckGroup(name.Value, () => source.At(name.Index));
            if (
                source.Extension == ".cshtml"
                && elements.Find(each => each.Groups["tag"].Value is ['s', ..]) is { } first
            )
            {
                CheckTagHelpers(source, first, sources);
            }
        }
    }

    private static bool MayHave(Group group, string name) =>
        group.Sprites.Any(sprite =>
            sprite.Settings.Has(Settings.Layers)
            || (
                sprite.MayHaveFrames
                && name.AsSpan().TrimEnd("0123456789").EndsWith($"/{sprite.Name}-", StringComparison.OrdinalIgnoreCase)
            )
        );

    private void CheckSprite(string name, Func<Origin> origin, bool isOwn)
    {
        var group = groups.Find(each => name.StartsWith(each.Name + "/", StringComparison.OrdinalIgnoreCase));
        var isKnown = group is null ? !isOwn : NamesOf(group).Contains(name) || MayHave(group, name);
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
            report.Add(Problems.UnknownSprite(name, isLikely ? nearest : null), origin());
    }

    private void CheckGroup(string name, Func<Origin> origin)
    {
        var own = groups.Select(each => each.Name).Concat(project.ClientSprites.Keys.Select(key => key.Split('/')[0]));
        if (own.Contains(name, StringComparer.OrdinalIgnoreCase) || Libraries.Groups.Contains(name))
            return;
        var nearest = Spelling.Nearest(name, own.Concat(Libraries.Groups).Distinct());
        if (IsWrong(name, nearest, isOwnGroup: false))
            report.Add(Problems.UnknownGroup(name, nearest), origin());
    }

    // A client or a library may show what the app has, which is built later. There only a near miss is reported.
    private bool IsWrong(string name, string? nearest, bool isOwnGroup) =>
        (nearest is not null && Spelling.IsClose(name, nearest))
        || (!project.IsClient && (isOwnGroup || (Libraries.IsComplete && project.IsWeb && !project.IsLibrary)));

    private void CheckTagHelpers(SourceText view, Match element, List<SourceText> sources)
    {
        var imports = sources.Where(source =>
            Path.GetFileName(source.Path).Equals("_ViewImports.cshtml", StringComparison.OrdinalIgnoreCase)
            && Paths.Below(Path.GetDirectoryName(source.Path)!, view.Path) is not null
        );
        if (
            project.Relative(view.Path) is not ['.', '.', ..]
            && !imports.Append(view).Any(each => SourcePatterns.AddsTagHelpers(each.Text))
        )
        {
            report.Add(Problems.TagHelperNotAdded(element.Groups["tag"].Value), view.At(element.Index));
        }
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
