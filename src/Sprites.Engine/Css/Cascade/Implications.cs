namespace Sprites.Engine.Css.Cascade;

/// <summary>The facts that follow from others: of .icon-a, that it passes [class^=icon-] and :is(.icon-a, p).</summary>
internal sealed class Implications
{
    private const string ClassTest = "[class";

    private readonly RuleIndex index;
    private readonly List<string> classTests;
    private readonly Dictionary<string, List<string>> passing = [];
    private readonly ILookup<string, Choice> choices;

    public Implications(RuleIndex index)
    {
        this.index = index;
        classTests = [.. index.FactsThatStartWith(ClassTest)];
        choices = index
            .FactsThatStartWith(":is(")
            .Concat(index.FactsThatStartWith(":where("))
            .SelectMany(list => Selector.ChoicesOf(list).Select(facts => new Choice(list, facts)))
            .ToLookup(choice => choice.Facts.FirstOrDefault(Selector.IsLabel) ?? choice.Facts.FirstOrDefault() ?? "");
    }

    /// <summary>Such as [class^=icon-]. That an element has some class tells nothing.</summary>
    public static bool IsClassTest(string fact) =>
        fact.StartsWith(ClassTest, StringComparison.Ordinal) && fact != ClassTest + "]";

    /// <summary>Whether some :is() or :where() has a selector that starts with this name.</summary>
    public bool IsChoice(string name) => choices.Contains(name);

    /// <summary>The classes and ids of the stylesheet from which a fact follows.</summary>
    public IEnumerable<string> NamesBehind(string fact)
    {
        if (!IsClassTest(fact))
            return Selector.ChoicesOf(fact).SelectMany(facts => facts).Where(Selector.IsName);
        if (!passing.TryGetValue(fact, out var names))
            passing[fact] = names = [.. index.FactsThatStartWith(".").Where(name => Passes(name[1..], fact))];
        return names;
    }

    /// <summary>Adds what follows to the set, and returns it.</summary>
    public HashSet<string> AddTo(HashSet<string> facts)
    {
        foreach (var name in classTests.Count > 0 ? facts.Where(fact => fact[0] == '.').ToList() : [])
            facts.UnionWith(classTests.Where(test => Passes(name[1..], test)));
        foreach (var choice in choices.Count > 0 ? facts.Append("").SelectMany(fact => choices[fact]).ToList() : [])
        {
            if (choice.Facts.All(facts.Contains))
                facts.Add(choice.List);
        }

        return facts;
    }

    private static bool Passes(string className, string test) =>
        test[ClassTest.Length..^1] switch
        {
            ['^' or '|', '=', .. var start] => className.StartsWith(start, StringComparison.Ordinal),
            ['$', '=', .. var end] => className.EndsWith(end, StringComparison.Ordinal),
            ['*', '=', .. var part] => $" {className} ".Contains(part),
            ['~', '=', .. var word] => className == word,
            var other => other.Length == 0,
        };

    private sealed record Choice(string List, string[] Facts);
}
