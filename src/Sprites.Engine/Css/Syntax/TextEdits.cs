namespace Sprites.Engine.Css.Syntax;

/// <summary>Changes to a text, by offsets in the original. All else stays as it is.</summary>
internal sealed class TextEdits(string text)
{
    private readonly List<Edit> edits = [];

    public bool IsEmpty => edits.Count == 0;

    public IEnumerable<int> Ends => edits.Select(edit => edit.End);

    public void Insert(int offset, string addition) => edits.Add(new Edit(offset, offset, addition));

    /// <summary>Line ends in the replaced span stay, so all that follows keeps its line.</summary>
    public void Replace(int start, int end, string replacement) =>
        edits.Add(new Edit(start, end, replacement + LineEnds(text[start..end])));

    public string Apply() => IsEmpty ? text : string.Concat(Pieces());

    /// <summary>The changed text, piece by piece. An edit within a span that another replaces is dropped.</summary>
    public IEnumerable<string> Pieces()
    {
        var at = 0;
        foreach (var edit in edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End > edit.Start))
        {
            if (edit.Start < at)
                continue;
            yield return text[at..edit.Start];
            yield return edit.Text;
            at = edit.End;
        }

        yield return text[at..];
    }

    private static string LineEnds(string span) =>
        span.AsSpan().ContainsAny('\r', '\n') ? string.Concat(span.Where(letter => letter is '\r' or '\n')) : "";

    private sealed record Edit(int Start, int End, string Text);
}
