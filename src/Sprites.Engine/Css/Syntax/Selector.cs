namespace Sprites.Engine.Css.Syntax;

/// <summary>
/// What a complex selector, such as <c>.nav a.home:hover::before</c>, requires of an element and its page. The examples
/// below are for that selector.
/// </summary>
internal sealed class Selector
{
    // The three counts of a specificity are packed into one number, ten bits apart.
    private const int IdWeight = 1 << 20;
    private const int ClassWeight = 1 << 10;

    public int Specificity { get; private set; }

    /// <summary>The tag of the element that it styles: "a". Null if any tag matches.</summary>
    public string? Tag { get; private set; }

    /// <summary>"::before", or empty.</summary>
    public string PseudoElement { get; private set; } = "";

    /// <summary>The classes, ids and attributes that the element is tested for, also in :is(): ".home".</summary>
    public List<string> Names { get; } = [];

    /// <summary>The classes that the element must have: "home".</summary>
    public List<string> Classes { get; } = [];

    /// <summary>Like <see cref="Names"/>, for its ancestors and siblings: ".nav".</summary>
    public List<string> OuterNames { get; } = [];

    /// <summary>The parts of a class that the element is tested for: "icon-" for [class^=icon-].</summary>
    public List<string> ClassParts { get; } = [];

    /// <summary>
    /// Words that the source of a page must have if the selector is to match there: [nav], [home]. Where an entry has
    /// several words, as from :is(), one of them is enough.
    /// </summary>
    public List<string[]> Words { get; } = [];

    /// <summary>Whether it matches only while the user points, presses or focuses.</summary>
    public bool IsInteractive { get; private set; }

    /// <summary>The selectors of a list, each on one line.</summary>
    public static List<string> Split(string list)
    {
        var source = new CssSource(list);
        var parts = new List<string>();
        for (int start = 0, at = 0; start <= source.Tokens.Count;)
        {
            if (at < source.Tokens.Count && source.Tokens[at].Kind != TokenKind.Comma)
            {
                at = source.Closer(at) + 1;
                continue;
            }

            parts.Add(source.Compact(start, at));
            start = ++at;
        }

        return parts;
    }

    /// <summary>A nested selector, written out for one selector of its parent.</summary>
    public static string Nest(string parent, string nested)
    {
        var tokens = Tokenizer.Split(nested, ..);
        return tokens.Exists(IsAmpersand)
            ? string.Concat(tokens.Select(token => IsAmpersand(token) ? parent : nested[token.Start..token.End]))
            : parent + " " + nested;

        bool IsAmpersand(Token token) => token.Kind == TokenKind.Delim && nested[token.Start] == '&';
    }

    public static Selector Parse(string text)
    {
        var source = new CssSource(text);
        var selector = new Selector();
        var isNewCompound = false;
        for (var at = 0; at < source.Tokens.Count; at = source.Closer(at) + 1)
        {
            if (source.Tokens[at].IsBlank || text[source.Tokens[at].Start] is '>' or '+' or '~')
            {
                isNewCompound = true;
                continue;
            }

            if (isNewCompound)
                selector.StartCompound();
            isNewCompound = false;
            selector.ReadSimple(source, ref at);
        }

        return selector;
    }

    /// <summary>The class attribute that an element needs to match a selector, or the first of a list.</summary>
    public static string ClassesOf(string selector)
    {
        var source = new CssSource(Split(selector)[0]);
        var names = new List<string>();
        for (var i = 0; i < source.Tokens.Count; i = source.Closer(i) + 1)
        {
            if (source.Tokens[i].Kind == TokenKind.Space || source.Text[source.Tokens[i].Start] is '>' or '+' or '~')
                names.Clear();
            else if (source.Tokens[i].Kind == TokenKind.Ident && i > 0 && source.Value(i - 1).IsDelim('.'))
                names.Add(source.Value(i).Text);
        }

        return string.Join(' ', names);
    }

    private void StartCompound()
    {
        OuterNames.AddRange(Names);
        Names.Clear();
        Classes.Clear();
        ClassParts.Clear();
        (Tag, PseudoElement) = (null, "");
    }

    private void ReadSimple(CssSource source, ref int at)
    {
        var value = source.Value(at);
        var next = at + 1 < source.Tokens.Count ? source.Tokens[at + 1].Kind : TokenKind.Space;
        if (value.IsDelim('.') && next == TokenKind.Ident)
            AddName("." + source.Value(++at).Text, ClassWeight);
        else if (value.Kind == TokenKind.Hash)
            AddName("#" + value.Text, IdWeight);
        else if (value.Kind == TokenKind.OpenBracket)
            AddAttribute(value.Children);
        else if (value.Kind == TokenKind.Colon && next != TokenKind.Space)
            ReadPseudo(source, isElement: next == TokenKind.Colon && at + 2 < source.Tokens.Count, ref at);
        else if (value.Keyword is { } tag)
            (Tag, Specificity) = (tag, Specificity + 1);
    }

    private void AddName(string name, int weight)
    {
        Names.Add(name);
        Words.Add([name[1..]]);
        if (name[0] == '.')
            Classes.Add(name[1..]);
        Specificity += weight;
    }

    private void AddAttribute(CssValue[] test)
    {
        Specificity += ClassWeight;
        var sign = Array.FindIndex(test, value => value.IsDelim('='));
        var wanted = sign > 0 && sign + 1 < test.Length ? test[sign + 1].Text.Trim() : null;
        if (wanted is not null && (sign == 1 || test[1].IsDelim('~')))
            Words.Add([wanted]);

        if (test is [{ Keyword: "class" }, ..])
            ClassParts.Add(wanted ?? "");
        else if (test is [{ Keyword: { } name }, ..])
            Names.Add(name == "id" && sign == 1 ? "#" + wanted : $"[{name}]");
    }

    private void ReadPseudo(CssSource source, bool isElement, ref int at)
    {
        at += isElement ? 2 : 1;
        var name = source.Value(at).Text.ToLowerInvariant();
        if (isElement || name is "before" or "after" or "first-line" or "first-letter")
        {
            // Blazor's ::deep is removed by the SDK, and names no part of an element.
            PseudoElement += name == "deep" ? "" : "::" + name;
            Specificity++;
            return;
        }

        IsInteractive |= name is "hover" or "active" or "focus" or "focus-visible" or "focus-within";
        if (name is not ("is" or "where" or "not" or "has") || source.Closer(at) == at)
        {
            Specificity += ClassWeight;
            return;
        }

        var choices = Split(source.Compact(at + 1, source.Closer(at))).ConvertAll(Parse);
        Specificity += name == "where" ? 0 : choices.Max(choice => choice.Specificity);
        if (name is "not" or "has")
            return;

        Names.AddRange(choices.SelectMany(choice => choice.Names));
        OuterNames.AddRange(choices.SelectMany(choice => choice.OuterNames));
        ClassParts.AddRange(choices.SelectMany(choice => choice.ClassParts));
        if (choices.TrueForAll(choice => choice.Words.Count > 0))
            Words.Add([.. choices.SelectMany(choice => choice.Words[^1])]);
    }
}
