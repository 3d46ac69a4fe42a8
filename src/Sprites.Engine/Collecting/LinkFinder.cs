using System.Text.RegularExpressions;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;
using Group = Sprites.Engine.Model.Groups.Group;

namespace Sprites.Engine.Collecting;

/// <summary>Finds the use elements that a project writes by hand, and the sprites that it asks to be linked.</summary>
internal static partial class LinkFinder
{
    public static List<Group> AddTo(List<Group> groups, BuildRequest request, InputFiles inputs)
    {
        var found = new List<Mention>();
        foreach (var path in request.OfType("LinkingSource").Select(item => request.Project.FullPath(item.Spec)))
        {
            var text = inputs.ReadSource(path);
            inputs.Questions.AskPattern(Link().ToString());
            var lines = new LineMap(path, text);
            foreach (var match in Link().Matches(text).Where(match => match.Groups["target"].Success))
                found.Add(new(match.Groups["target"].Value, match.Groups["use"].Success, lines.At(match.Index)));
        }

        return found.Count == 0
            ? groups
            : groups.ConvertAll(group =>
                group with
                {
                    Linkings =
                    [
                        .. found
                            .Select(each => Of(group, each.Target, each.IsUrl, each.Origin))
                            .OfType<Linking>()
                            .DistinctBy(each => each.Name),
                    ],
                }
            );
    }

    private static Linking? Of(Group group, string target, bool isUrl, Origin origin)
    {
        var name = Regex.Escape(group.Name);
        var pattern = isUrl ? $@"(?:^|/){name}(?:[./][^#?]*)?\.svg[^#]*#(.*)" : $"^{name}/(.*)";
        if (
            Regex.Match(target, pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant) is
            { Success: true } match
        )
        {
            var icon = match.Groups[1].Value;
            return new Linking(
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
        return sprite is null ? null : new Linking(sprite.Name, origin);
    }

    // Comments are matched too, and so passed over.
    [GeneratedRegex(
        """(?is)@\*.*?(?:\*@|$)|<!--.*?(?:-->|$)"""
            + """|(?<use><use)\s[^<>]*?href\s*=\s*(?:\\?["'])?(?<target>[^"'\s<>]*)"""
            + """|<sprite(?:Icon)?(?=[^<>]*\smode\s*=\s*["'][@\w.]*Linked)[^<>]*?\sname\s*=\s*["'](?<target>[^"'<>]*)"""
    )]
    private static partial Regex Link();

    private sealed record Mention(string Target, bool IsUrl, Origin Origin);
}
