using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Usage;

/// <summary>Sets aside the sprites that the source does not use, and notes those whose markup it may ask for.</summary>
internal sealed class Pruner(SourceSet all, BuildRequest request, InputFiles inputs, Report report)
{
    private readonly Project project = request.Project;
    private readonly SourceSet sources = all.Where(file => file.Library is null);

    // Bare words are far too common in data files to count as use.
    private readonly SourceSet ownSources = all.Where(file => file is { IsOwn: true, Kind: not SourceKind.Data });

    /// <summary>The files that ask for an icon in a mode which writes its markup into the page.</summary>
    private SourceSet WithModes =>
        field ??= sources.Where(file => file.Kind != SourceKind.Data).Having(MentionKind.MarkupMode);

    public Group Apply(Group group)
    {
        var isExact = group.Sprites.Any(sprite => sprite.IsPrunedExactly);
        group = isExact ? WithCodeNames(group) : group;
        if (isExact || group.Settings.Get(Settings.Prune) == Pruning.True)
            group = Pruned(group, isExact);
        if (!project.HasRuntime || WithModes.Files.Count == 0)
            return group;

        var usage = new ExactUsage(group, WithModes, request);
        var sprites = group.Sprites.Select(each =>
            each with { MayBeWrittenOut = each.Name is not null && usage.Has(each) }
        );
        return group with { Sprites = [.. sprites] };
    }

    private static Group WithCodeNames(Group group)
    {
        var members = Identifiers.MembersOf(group.CodeName);
        return group with { Sprites = [.. group.Sprites.Select(Named)] };

        SpriteRequest Named(SpriteRequest sprite) =>
            sprite.Name is null || (sprite.State is not null && ClassNames.IsPseudoClass(sprite.State))
                ? sprite
                : sprite with
                {
                    CodeName = members.Take(Identifiers.Pascal(sprite.Id)),
                };
    }

    private static bool IsMatch(string pattern, SpriteRequest sprite, Group group) =>
        Glob.IsMatch(pattern, pattern.Contains('/') ? $"{group.Name}/{sprite.Name}" : sprite.Name!);

    private Group Pruned(Group group, bool isExact)
    {
        // An IDE wants all names, and those of a set are known without loading it.
        Func<SpriteRequest, bool> isNamed =
            project.NamesOnly ? sprite => sprite.SetIcon is null || !isExact
            : isExact ? Exact(group)
            : new LooseUsage(group, ownSources, request).Has;
        var named = group.Sprites.Where(sprite => sprite.Name is not null).ToList();
        var used = new HashSet<string>();

        // The thousands of icons of a set all have the same settings.
        var alike = named.GroupBy(sprite => sprite.Settings).ToList();
        foreach (var sprites in alike)
        {
            var keepsAll = (isExact && !sprites.First().IsPrunedExactly) || sprites.Key.Has(Settings.Layers);
            used.UnionWith(sprites.Where(sprite => keepsAll || isNamed(sprite)).Select(sprite => sprite.Name!));
            foreach (var pattern in sprites.Key.Get(Settings.Keep))
                used.UnionWith(sprites.Where(sprite => IsMatch(pattern, sprite, group)).Select(sprite => sprite.Name!));
        }

        var settings = alike.ConvertAll(sprites => sprites.Key);
        CheckPatterns(group, named, settings);

        var parts = group.Sprites.ToLookup(sprite => sprite.Name is null || used.Contains(sprite.Name));
        var dropped = parts[false].Count();
        report.Notes.Add($"{group.Name}: dropped {dropped:N0} unused of {group.Sprites.Count:N0} sprites");
        return group with
        {
            Sprites = [.. parts[true]],
            Unused = [.. parts[false]],
            UnprunedHash = HashOf(named, settings),
            HasNoFiles =
                project is { IsPart: true, HasCatalog: true }
                && group.Sprites.All(sprite => sprite is { SetIcon: not null, IsPrunedExactly: true })
                && !group.Settings.HasTemplates
                && !new Setting[] { Settings.Modes, Settings.Format, Settings.Outputs }.Any(group.Settings.Has),
        };
    }

    private Func<SpriteRequest, bool> Exact(Group group)
    {
        var usage = new ExactUsage(group, sources, request);
        if (usage.OpenNames.Count > 0 && !group.Sprites.Any(sprite => sprite.Settings.Has(Settings.Keep)))
            report.AddRange(usage.OpenNames.Select(name => Problems.OpenName(group.Name).At(name.Origin)));
        return usage.Has;
    }

    private void CheckPatterns(Group group, List<SpriteRequest> named, List<SettingValues> settings)
    {
        foreach (var keep in settings.Select(each => each.Find(Settings.Keep.Name)).Distinct())
        {
            var idle = ((string[]?)keep?.Value ?? []).Where(pattern =>
                !named.Exists(each => IsMatch(pattern, each, group))
            );
            report.AddRange(idle.Select(pattern => Problems.KeepsNothing(pattern, group.Name).At(keep!.Origin)));
        }
    }

    private string HashOf(List<SpriteRequest> sprites, List<SettingValues> settings)
    {
        var files = sprites.SelectMany(sprite => sprite.Sources).DistinctBy(source => source.Path);
        var parts = files
            .Select(source => source.Path + inputs.Stamp(source.Path, source.Stamp))
            .Concat(settings.Select(each => each.Signature));
        return ContentHash.Of(string.Join('\n', parts));
    }
}
