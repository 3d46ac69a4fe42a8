using System.Text.RegularExpressions;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Text;
using Sprites.Protocol;
using Group = Sprites.Engine.Model.Groups.Group;

namespace Sprites.Engine.Collecting.Use;

/// <summary>Prune="true": a sprite is used if its bare name, class or typed name is a word of the source.</summary>
internal sealed class LooseUse(Group group, List<SourceText> sources, Words words)
{
    private readonly ClassNames classes = new(group);

    // Names that are one in C# get numbers, which must not depend on what else is used.
    private readonly ILookup<string, string> members = group
        .Sprites.Select(sprite => sprite.Name)
        .OfType<string>()
        .Distinct()
        .ToLookup(Identifiers.Pascal);

    private readonly bool hasBareMembers = IsImported(group, sources, words.Questions);

    public bool Has(SpriteRequest sprite)
    {
        var name = sprite.Settings.Get(Settings.Animation) ?? sprite.Name!;
        var member = Identifiers.Pascal(sprite.State is null ? name : $"{name}~{sprite.State}");
        return words.Has(name)
            || words.Has(sprite.Name!)
            || words.HasClassOf(sprite, group, classes)
            || words.Has(hasBareMembers ? member : $"{group.CodeName}.{member}")
            || members[member].Skip(1).Any()
            || words.Has($"{group.CodeName}.{member}_2");
    }

    private static bool IsImported(Group group, List<SourceText> sources, SourceQuestions questions)
    {
        var pattern = $@"(using\s+static\s+[\w.@]*\b{group.CodeName}\b)";
        questions.AskPattern(pattern);
        return sources.Exists(source => Regex.IsMatch(source.Text, pattern));
    }
}
