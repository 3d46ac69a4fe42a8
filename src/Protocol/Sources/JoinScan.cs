namespace Sprites.Protocol.Sources;

/// <summary>
/// Finds the known start of a string whose end is computed, such as lucide/chevron- in "lucide/chevron-" + side. It
/// knows the ways in which C#, Visual Basic, Razor, JavaScript and Sass join strings, and follows a string through one
/// variable of the same file.
/// </summary>
internal sealed class JoinScan(SourceText source)
{
    // These limit the pieces of one joined string and the values of one variable that are followed. Minified scripts
    // give one short name to many variables, and would otherwise take too long.
    private const int MostPieces = 8;
    private const int MostValues = 4;

    private readonly string text = source.Text;
    private readonly Dictionary<int, string> separators = JoinCalls.SeparatorsByComma(source.Text);
    private readonly Dictionary<string, List<(int Start, int End)>> variables = [];

    public IEnumerable<Mention> Starts()
    {
        foreach (var (start, end) in Runs())
        {
            NoteVariable(start, end);
            foreach (var mention in AfterText(start, end) is { } more ? MentionsOf(start, end, more) : [])
                yield return mention;
        }

        foreach (var (start, end) in variables.Count > 0 ? Runs() : [])
        {
            var (name, more) = AfterVariable(start, end);
            if (more is null || !variables.TryGetValue(name, out var values))
                continue;
            foreach (var mention in values.SelectMany(value => MentionsOf(value.Start, value.End, more)))
                yield return mention;
        }
    }

    private static bool IsInRun(char letter) => letter == '/' || Letters.IsInName(letter);

    /// <summary>Whether it opens an expression within a string, as in @name, {name} and ${name}.</summary>
    private static bool StartsExpression(char letter) => letter is '@' or '{' or '$';

    /// <summary>Each stretch of the text that could be a name, a class or a path.</summary>
    private IEnumerable<(int Start, int End)> Runs()
    {
        for (var at = 0; at < text.Length; at++)
        {
            var start = at;
            while (at < text.Length && IsInRun(text[at]))
                at++;
            if (at > start)
                yield return (Math.Max(start, at - NameScan.LongestName), at);
        }
    }

    /// <summary>What is known to follow a run of text, or null if the string ends with it.</summary>
    private string? AfterText(int start, int end)
    {
        var next = text.At(end);

        // In a stylesheet a brace opens a rule, unless it is the #{ of Sass.
        if (source.Kind == SourceKind.Style && next == '{')
            return text[end - 1] == '#' ? "" : null;
        if (StartsExpression(next) || text.HasAt(end, "<%"))
            return "";
        if (!Letters.IsQuote(next))
            return null;

        // No name ends in a separator, so code must complete a string such as "icons/", perhaps in another file. That
        // does not hold for the value of an HTML attribute, such as href="docs/".
        var isAttribute = source.Kind is SourceKind.Razor or SourceKind.Markup && text.At(start - 2) == '=';
        var isUnfinished = text[end - 1] is '-' or '_' or '/' or '#' && !isAttribute;
        return Joined(end + 1) ?? (isUnfinished ? "" : null);
    }

    /// <summary>
    /// The variable that a run names, and the known text that code appends to it. That text is null if nothing is
    /// appended.
    /// </summary>
    private (string Name, string? More) AfterVariable(int start, int end)
    {
        // A run may go on after the variable's name, as in Razor's @set/house or in set+name without spaces.
        var nameEnd = text.EndOf(start, letter => letter == '.' || Letters.IsInIdentifier(letter), end - start);
        var name = text.Between(text.StartOf(nameEnd, Letters.IsInIdentifier, nameEnd - start), nameEnd);
        if (!variables.ContainsKey(name))
            return (name, null);
        if (text.At(start - 1) == '@')
            return (name, KnownText(nameEnd));

        var close = text.SkipSpace(nameEnd);
        var isInterpolated = text.At(close) == '}' || (text.At(close) == ')' && text.HasAt(start - 2, "@("));
        return (name, isInterpolated ? KnownText(close + 1) : Joined(nameEnd));
    }

    /// <summary>
    /// The part of a name that is written out from an index on. It is empty if an expression starts there, and null if
    /// the name ends there.
    /// </summary>
    private string? KnownText(int start)
    {
        var end = text.EndOf(start, IsInRun, NameScan.LongestName);
        return end > start || StartsExpression(text.At(start)) ? text.Between(start, end) : null;
    }

    /// <summary>The known text that code joins to the value which ends at an index, or null if it joins none.</summary>
    private string? Joined(int end)
    {
        string? known = null;
        for (var piece = 0; piece < MostPieces && NextPiece(end) is var (start, separator); piece++)
        {
            if (!separator.All(IsInRun))
                return known;
            if (!Letters.IsQuote(text.At(start)))
                return known + separator;
            if (KnownText(start + 1) is not { } literal)
                return known;

            known += separator + literal;
            end = start + 1 + literal.Length;
            if (text.At(end++) != text[start])
                return known;
        }

        return known;
    }

    /// <summary>Where the next piece of a joined string starts, and what goes between the two.</summary>
    private (int Start, string Separator)? NextPiece(int end)
    {
        var at = text.SkipSpace(end);
        var separator = "";
        if (text.HasAt(at, "+=") || text.HasAt(at, "&="))
            at += 2;
        else if (text.At(at) is '+' or '&' && text.At(at + 1) != text[at])
            at++;
        else if (text.HasAt(at, ".concat("))
            at += ".concat(".Length;
        else if (text.At(at) == ')' && text.SkipSpace(at + 1) is var call && text.HasAt(call, ".Append("))
            at = call + ".Append(".Length;
        else if (separators.TryGetValue(at, out separator))
            at++;
        else
            return null;

        at = text.SkipSpace(at);
        return (text.At(at) is '$' or '@' && Letters.IsQuote(text.At(at + 1)) ? at + 1 : at, separator);
    }

    /// <summary>
    /// If this run ends a string that is assigned to a variable, as in set = "lucide", saves it as a value of that
    /// variable.
    /// </summary>
    private void NoteVariable(int start, int end)
    {
        if (!Letters.IsQuote(text.At(end)))
            return;

        var quote = text.StartOf(start, letter => letter == ' ' || IsInRun(letter), NameScan.LongestName) - 1;
        var sign = text.At(quote) == text[end] ? text.StartOf(quote, char.IsWhiteSpace) - 1 : -1;
        if (text.At(sign) is not ('=' or ':') && !text.HasAt(sign - 1, "=>"))
            return;

        var name = NameBefore(text[sign] == '>' ? sign - 1 : sign);
        if (name.Length == 0)
            return;
        if (!variables.TryGetValue(name, out var values))
            variables[name] = values = [];
        if (values.Count < MostValues)
            values.Add((start, end));
    }

    /// <summary>
    /// The name that an assignment sets. It skips a property's { get; } and TypeScript's type annotation.
    /// </summary>
    private string NameBefore(int sign)
    {
        var end = text.StartOf(sign, char.IsWhiteSpace);
        if (text.At(end - 1) == '}')
            end = text.StartOf(Math.Max(0, text.PartnerOf(end - 1)), char.IsWhiteSpace);

        var start = text.StartOf(end, Letters.IsInIdentifier, NameScan.LongestName);
        var colon = text.StartOf(start, char.IsWhiteSpace) - 1;
        if (text.At(colon) == ':' && text.Between(start, end) == "string")
            (start, end) = (text.StartOf(colon, Letters.IsInIdentifier, NameScan.LongestName), colon);
        return text.Between(start, end);
    }

    /// <summary>
    /// Turns a run and the text that follows it into mentions. It is not known what the string is for, so it is offered
    /// as the start of a class, of a full name such as icons/home, and of a URL's fragment.
    /// </summary>
    private IEnumerable<Mention> MentionsOf(int start, int end, string more)
    {
        var known = text.Between(start, end) + more;
        known = source.Kind == SourceKind.Style ? known.TrimEnd('#') : known;
        var slash = known.LastIndexOf('/');
        foreach (var at in NameScan.GroupStarts(known, known.Length).Concat(NameScan.GroupStarts(known, slash)))
        {
            var before = at > 0 ? known[at - 1] : text.At(start - 1);
            yield return new Mention(known.Substring(at), Letters.IsQuote(before) ? "\"" : $"{before}", start + at);
        }

        var hash = known.LastIndexOf('#');
        if (hash < 0)
            yield break;

        // A query such as ?v=1 ends a run, so the URL may start before this one does.
        var groups = start + hash < end ? NameScan.GroupsOfUrl(text, start + hash) : NameScan.GroupsOfUrl(known, hash);
        foreach (var group in groups)
            yield return new Mention($"{group}/{known.Substring(hash + 1)}", "#", start);
    }
}
