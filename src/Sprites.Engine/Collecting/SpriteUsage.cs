using System.Text.RegularExpressions;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;
using Sprites.Protocol;
using Group = Sprites.Engine.Model.Groups.Group;

namespace Sprites.Engine.Collecting;

/// <summary>
/// Where the project's own source names sprites: to drop those it does not, and to warn of names that are wrong.
/// </summary>
internal sealed partial class SpriteUsage
{
    private readonly Dictionary<string, string> texts = [];
    private HashSet<string>? words;

    public SpriteUsage(BuildRequest request, InputFiles inputs, Report report)
    {
        foreach (var item in request.OfType("Source"))
        {
            var path = request.Project.FullPath(item.Spec);
            if (
                inputs.Exists(path)
                && report.Try(new Origin(path), () => TextFile.Css(inputs.Read(path)).Text) is { } text
            )
            {
                texts[path] = Accents.Compose(text);
            }
        }
    }

    /// <summary>All but the sprites whose name, class and typed name occur nowhere.</summary>
    public IReadOnlyList<SpriteRequest> UsedSprites(Group group)
    {
        var classes = new ClassNames(group);

        // Names that are one in C# get numbers, which must not depend on what else is used.
        var members = group
            .Sprites.Where(sprite => sprite.Name is not null)
            .Select(sprite => sprite.Name!)
            .Distinct()
            .ToLookup(Identifiers.Pascal);
        string[] suffixes =
        [
            "",
            "-dims",
            .. (group.Settings.Get(Settings.Sizes) ?? []).Select(size => "-" + size.Name),
        ];
        var bareMembers = texts.Values.Any(text =>
            Regex.IsMatch(text, $@"using\s+static\s+[\w.@]*\b{group.CodeName}\b")
        );
        var used = new HashSet<string>();
        foreach (var sprite in group.Sprites.Where(sprite => sprite.Name is not null))
        {
            var name = sprite.Settings.Get(Settings.Animation) ?? sprite.Name!;
            string[] scripts = [.. (sprite.Settings.Get(Settings.Script) ?? []).Select(script => "-" + script.Name)];
            var member = Identifiers.Pascal(sprite.State is null ? name : $"{name}~{sprite.State}");
            if (
                sprite.Settings.Get(Settings.Keep)
                || sprite.Settings.Has(Settings.Layers)
                || Occurs(name)
                || Occurs(sprite.Name!)
                || suffixes.Concat(scripts).Any(suffix => Occurs(classes.Classes(name + suffix).Split(' ')[^1]))
                || Occurs(bareMembers ? member : $"{group.CodeName}.{member}")
                || members[member].Skip(1).Any()
                || Occurs($"{group.CodeName}.{member}_2")
            )
            {
                used.Add(sprite.Name!);
            }
        }

        return [.. group.Sprites.Where(sprite => sprite.Name is null || used.Contains(sprite.Name))];
    }

    /// <summary>
    /// A name in a group that we do not have may be a library's. In a client any name may be the server's, which is
    /// built later.
    /// </summary>
    public void CheckNames(List<Group> groups, bool hasLibraries, Project project, Report report)
    {
        var known = new HashSet<string>(project.ClientSprites.Keys, StringComparer.OrdinalIgnoreCase);
        var mentioned = new HashSet<string>();
        foreach (
            var (path, text) in texts.Where(file =>
                Path.GetExtension(file.Key).ToLowerInvariant() is ".cshtml" or ".razor"
            )
        )
        {
            foreach (
                var name in Element().Matches(text).Select(match => match.Groups["name"]).Where(name => name.Success)
            )
            {
                var named = groups.Find(each =>
                    name.Value.StartsWith(each.Name + "/", StringComparison.OrdinalIgnoreCase)
                );
                if (named is not null && mentioned.Add(named.Name))
                    known.UnionWith(NamesOf(named));
                if (known.Contains(name.Value))
                    continue;
                if (named is null ? hasLibraries : MayHave(named, name.Value))
                    continue;

                var nearest = Spelling.Nearest(
                    name.Value,
                    groups.SelectMany(NamesOf).Concat(project.ClientSprites.Keys)
                );
                if (!project.IsClient || (nearest is not null && Spelling.IsSlip(name.Value, nearest)))
                    report.Add(Problems.UnknownSprite(name.Value, nearest), new LineMap(path, text).At(name.Index));
            }
        }
    }

    private static bool MayHave(Group group, string name) =>
        group.Sprites.Any(sprite => sprite.Settings.Has(Settings.Layers) || IsFrameOf(sprite, name));

    // How many frames a file has is known only once it is read.
    private static bool IsFrameOf(SpriteRequest sprite, string name) =>
        (
            sprite.Settings.Has(Settings.Animation)
            || sprite.Settings.Has(Settings.FrameColumns)
            || sprite.Settings.Has(Settings.FrameRows)
        ) && name.TrimEnd("0123456789".ToCharArray()).EndsWith($"/{sprite.Name}-", StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<string> NamesOf(Group group) =>
        group
            .Sprites.Where(sprite => sprite.Name is not null)
            .SelectMany(sprite =>
                (string?[])
                    [
                        sprite.State is null ? sprite.Name : $"{sprite.Name}~{sprite.State}",
                        sprite.Settings.Get(Settings.Animation),
                    ]
            )
            .OfType<string>()
            .Select(name => $"{group.Name}/{name}");

    private bool Occurs(string name)
    {
        words ??= [.. texts.Values.SelectMany(text => Word().Matches(text)).SelectMany(word => Forms(word.Value))];
        return Word().Match(name).Length == name.Length
            ? words.Contains(name)
            : texts.Values.Any(text => text.Contains(name));

        static IEnumerable<string> Forms(string word)
        {
            var parts = word.Split('.');
            return parts.Concat(parts.Zip(parts.Skip(1), (first, second) => $"{first}.{second}")).Append(word);
        }
    }

    [GeneratedRegex(@"[\w.-]+")]
    private static partial Regex Word();

    // Comments are matched too, and so passed over. A value with an @ is code.
    [GeneratedRegex(
        """(?s)@\*.*?(?:\*@|$)|<!--.*?(?:-->|$)|<(?:sprite|SpriteIcon)\s"""
            + """(?:[^<>"']|"[^"<]*"|'[^'<]*')*?(?<=\s)(?i:name)\s*=\s*(["'])(?<name>[^"'@<]*)\1"""
    )]
    private static partial Regex Element();
}
