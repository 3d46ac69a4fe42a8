using System.Text;

namespace Sprites.Engine.Css.Syntax;

/// <summary>Changes to a text, by offsets in the original. All else stays as it is.</summary>
internal sealed class TextEdits(string text)
{
    private readonly List<Edit> edits = [];

    public IEnumerable<int> Ends => edits.Select(edit => edit.End);

    public void Insert(int offset, string addition) => edits.Add(new Edit(offset, offset, addition));

    /// <summary>Line ends in the replaced span stay, so all that follows keeps its line.</summary>
    public void Replace(int start, int end, string replacement) =>
        edits.Add(new Edit(start, end, replacement + LineEnds(text[start..end])));

    /// <summary>An edit within a span that another replaces is dropped.</summary>
    public string Apply()
    {
        if (edits.Count == 0)
            return text;

        var result = new StringBuilder(text.Length);
        var at = 0;
        foreach (var edit in edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End > edit.Start))
        {
            if (edit.Start < at)
                continue;
            result.Append(text, at, edit.Start - at).Append(edit.Text);
            at = edit.End;
        }

        return result.Append(text, at, text.Length - at).ToString();
    }

    private static string LineEnds(string span) =>
        span.AsSpan().ContainsAny('\r', '\n') ? string.Concat(span.Where(letter => letter is '\r' or '\n')) : "";

    private sealed record Edit(int Start, int End, string Text);
}
