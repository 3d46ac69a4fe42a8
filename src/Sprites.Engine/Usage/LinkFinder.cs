using System.Text.RegularExpressions;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Text;
using Sprites.Protocol.Sources;
using Group = Sprites.Engine.Model.Groups.Group;

namespace Sprites.Engine.Usage;

/// <summary>
/// Finds where the project links a sprite from another file: in an SVG use element of its own, or with the mode Linked.
/// Some icons do not show correctly that way, and the loader warns of those.
/// </summary>
internal static class LinkFinder
{
    public static List<Group> AddTo(List<Group> groups, SourceSet all)
    {
        var sources = all.Where(file =>
            file is { IsOwn: true, Kind: SourceKind.Razor or SourceKind.Markup or SourceKind.Script }
        );
        var (urls, names) = (sources.All(MentionKind.UseTarget).ToList(), sources.All(MentionKind.LinkedName).ToList());
        return groups.ConvertAll(group =>
            group with { IconLinks = [.. LinksOf(group).DistinctBy(each => each.Name)] }
        );

        IEnumerable<IconLink> LinksOf(Group group) =>
            urls.Select(url => Of(group, url.Key, isUrl: true, url.Origin))
                .Concat(names.Select(name => Of(group, name.Key, isUrl: false, name.Origin)))
                .OfType<IconLink>();
    }

    private static IconLink? Of(Group group, string target, bool isUrl, Origin origin)
    {
        var name = Regex.Escape(group.Name);
        var pattern = isUrl ? $@"(?:^|/){name}(?:[./][^#?]*)?\.svg[^#]*#(.*)" : $"^{name}/(.*)";
        if (
            Regex.Match(target, pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant) is
            { Success: true } match
        )
        {
            var icon = match.Groups[1].Value;
            return new IconLink(
                icon.Length == 0 || icon.AsSpan().ContainsAny("@{$") ? null : Uri.UnescapeDataString(icon),
                origin
            );
        }

        var typed = Regex.Match(target, $@"\b{Regex.Escape(group.CodeName)}\.(\w+)");
        var sprite =
            typed.Success && target.Contains('@')
                ? group.Sprites.FirstOrDefault(each =>
                    each.Name is not null && Identifiers.Pascal(each.Name) == typed.Groups[1].Value
                )
                : null;
        return sprite is null ? null : new IconLink(sprite.Name, origin);
    }
}
