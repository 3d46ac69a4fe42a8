using System.Buffers;
using System.Text.RegularExpressions;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Text;
using Group = Sprites.Engine.Model.Groups.Group;

namespace Sprites.Engine.Collecting.Use;

/// <summary>
/// Prune="exact": a sprite is used if its full name, its fragment, its class or its typed name is in the source, or
/// the start of a name that code completes.
/// </summary>
internal sealed class ExactUse
{
    private const int LongestName = 200;

    private static readonly SearchValues<char> Delimiters = SearchValues.Create(" \t\r\n\"'`<>(){}[],;=@$\\/");

    private static readonly SearchValues<char> EndsOfPath = SearchValues.Create("# \t\r\n\"'<>");

    private readonly Group group;
    private readonly Words words;
    private readonly ClassNames classes;
    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> starts = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> members = [];
    private readonly bool hasBareMembers;
    private readonly bool mayHaveClasses;

    public ExactUse(Group group, List<SourceText> sources, Words words)
    {
        (this.group, this.words, classes) = (group, words, new ClassNames(group));
        var imports = sources
            .Where(source => source.Text.Contains("." + group.CodeName, StringComparison.Ordinal))
            .SelectMany(source => Regex.Matches(source.Text, ImportOf(group.CodeName)))
            .ToList();
        hasBareMembers = imports.Exists(import => !import.Groups[1].Success);
        var owners = imports.Select(import => import.Groups[1].Value).Where(alias => alias.Length > 0).ToHashSet();
        owners.Add(group.CodeName);
        NoteQuestions(owners);
        mayHaveClasses = sources.Exists(source => source.Text.Contains(classes.Prefix, StringComparison.Ordinal));

        foreach (var source in sources)
        {
            foreach (var end in After(source.Text, group.Name + "/", StringComparison.OrdinalIgnoreCase))
                AddName(source, end, isFullName: true);
            foreach (var end in After(source.Text, group.Name + ".", StringComparison.OrdinalIgnoreCase))
                AddFragment(source, end);
            foreach (var end in classes.Prefix.Length > 0 ? After(source.Text, classes.Prefix) : [])
                AddName(source, end, isFullName: false);
            foreach (var end in owners.SelectMany(owner => After(source.Text, owner)))
                AddMember(source.Text.AsSpan(end).TrimStart());
        }
    }

    /// <summary>Where the project's own code supplies all of a name.</summary>
    public List<Origin> OpenNames { get; } = [];

    public bool Has(SpriteRequest sprite) =>
        HasName(sprite.Name!)
        || (sprite.State is not null && HasName(sprite.Id))
        || (
            sprite.Settings.Get(Settings.Animation) is { } animation
            && (HasName(animation) || HasMember(Identifiers.Pascal(animation)))
        )
        || HasMember(sprite.CodeName ?? Identifiers.Pascal(sprite.Id))
        || (mayHaveClasses && words.HasClassOf(sprite, group, classes));

    private static string ImportOf(string codeName) => $@"using\s+(?:static\s+|(\w+)\s*=\s*)[\w.:@]*\.{codeName}\b";

    private static bool IsInWord(char letter) => char.IsLetterOrDigit(letter) || letter is '_' or '-';

    private static IEnumerable<int> After(string text, string word, StringComparison how = StringComparison.Ordinal)
    {
        for (var at = 0; (at = text.IndexOf(word, at, how)) >= 0; at += word.Length)
        {
            if (at == 0 || !(char.IsLetterOrDigit(text[at - 1]) || text[at - 1] == '_'))
                yield return at + word.Length;
        }
    }

    // Razor's @side, an interpolated {side} or ${side}, or a quote and then + side.
    private static bool IsContinued(ReadOnlySpan<char> rest) =>
        rest is ['@' or '{' or '$', ..]
        || (rest is ['"' or '\'', .. var after] && after.TrimStart() is ['+', ..]);

    // Each captures what the search here looks at: the letter before, the name, and what continues it.
    private void NoteQuestions(HashSet<string> owners)
    {
        const string Name = """[^ \t\r\n"'`<>(){}\[\],;=@$\\/]{0,200}(?:[@{$]|["']\s*\+)?""";
        var (own, questions) = ($"(?i:{Regex.Escape(group.Name)})", words.Questions);
        questions.AskPattern($"({ImportOf(group.CodeName)})");
        questions.AskPattern($@"((?:{string.Join('|', owners)})\s*\.)(?<=(\w*\s*\.))(?=\s*(\w*))");
        questions.AskPattern($"""{own}/(?<=([\w"']?){own}/)(?=({Name}))""");
        questions.AskPattern($"""{own}\.(?<=(\w?){own}\.)(?=([^# \t\r\n"'<>]*#{Name}))""");
        if (Regex.Escape(classes.Prefix) is { Length: > 0 } prefix)
            questions.AskPattern($@"{prefix}(?<=(\w?){prefix})(?=({Name}))");
    }

    private bool HasName(string name)
    {
        foreach (var start in starts)
        {
            if (name.StartsWith(start, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return names.Contains(name);
    }

    private bool HasMember(string member) => members.Contains(member) || (hasBareMembers && words.Has(member));

    private void AddName(SourceText source, int start, bool isFullName)
    {
        var rest = source.Text.AsSpan(start);
        var run = rest[..Math.Min(rest.Length, LongestName)];
        var length = run.IndexOfAny(Delimiters) is >= 0 and var end ? end : run.Length;
        run = run[..length];
        var isContinued = IsContinued(rest[length..]) && !(source.IsStylesheet && rest[length] == '{');
        if (isContinued && length > 0)
            starts.Add(run.ToString());
        else if (isContinued && isFullName && source.IsOwn && IsQuoted(source.Text, start))
            OpenNames.Add(source.At(start - group.Name.Length - 1));

        // A name may have a dot or a plus, and may as well be followed by one.
        for (var i = 1; i <= run.Length && isFullName; i++)
        {
            if (i == run.Length || !IsInWord(run[i]))
                names.Add(run[..i].ToString());
        }

        // One frame keeps the file that has them all.
        if (isFullName && run.TrimEnd("0123456789") is [.. var file, '-'] && HasFrames(file.ToString()))
            names.Add(file.ToString());
    }

    private bool HasFrames(string name) => group.Sprites.Any(sprite => sprite.Name == name && sprite.MayHaveFrames);

    private bool IsQuoted(string text, int start) => text.AsSpan(0, start - group.Name.Length - 1) is [.., '"' or '\''];

    // As in icons.svg#home or icons.stack.svg?v=1#home.
    private void AddFragment(SourceText source, int start)
    {
        var rest = source.Text.AsSpan(start, Math.Min(LongestName, source.Text.Length - start));
        var end = rest.IndexOfAny(EndsOfPath);
        if (end > 0 && rest[end] == '#' && rest[..end].Contains("svg", StringComparison.Ordinal))
            AddName(source, start + end + 1, isFullName: true);
    }

    private void AddMember(ReadOnlySpan<char> rest)
    {
        if (rest is not ['.', .. var after])
            return;
        var member = after.TrimStart();
        var length = 0;
        while (length < member.Length && IsInWord(member[length]) && member[length] != '-')
            length++;
        members.Add(member[..length].ToString());
    }
}
