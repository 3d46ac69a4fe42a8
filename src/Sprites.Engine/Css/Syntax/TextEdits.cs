using System.Text;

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

    public string Apply() => IsEmpty ? text : Apply(edits, 0, text.Length);

    /// <summary>
    /// Gives the text of each span with the edits so far, and with further replacements that win over those edits.
    /// Nothing is changed.
    /// </summary>
    public List<string> Preview(IEnumerable<(Range Span, IEnumerable<(Range Span, string Text)> More)> parts)
    {
        var sorted = edits.OrderBy(edit => edit.Start).ToList();

        // With a half added, no search finds an exact match, so each gives the first edit that starts at or after the
        // offset.
        var starts = sorted.ConvertAll(edit => edit.Start + 0.5);
        return
        [
            .. from part in parts
               let start = part.Span.Start.Value
               let end = part.Span.End.Value
               let own = sorted[~starts.BinarySearch(start)..~starts.BinarySearch(end)]
               let more = part.More.Select(each => new Edit(each.Span.Start.Value, each.Span.End.Value, each.Text))
               select Apply(more.Concat(own), start, end),
        ];
    }

    // An edit within a span that another replaces is dropped.
    private string Apply(IEnumerable<Edit> some, int at, int end)
    {
        var result = new StringBuilder();
        foreach (var edit in some.OrderBy(edit => edit.Start).ThenBy(edit => edit.End > edit.Start))
        {
            if (edit.Start < at)
                continue;
            result.Append(text, at, edit.Start - at).Append(edit.Text);
            at = edit.End;
        }

        return result.Append(text, at, end - at).ToString();
    }

    private static string LineEnds(string span) =>
        span.AsSpan().ContainsAny('\r', '\n') ? string.Concat(span.Where(letter => letter is '\r' or '\n')) : "";

    private sealed record Edit(int Start, int End, string Text);
}
