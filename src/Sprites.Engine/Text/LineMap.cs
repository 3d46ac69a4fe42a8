using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Text;

/// <summary>Turns an offset in a file's text into its line and column.</summary>
internal sealed class LineMap
{
    private readonly string path;
    private readonly List<int> starts = [0];

    public LineMap(string path, string text)
    {
        this.path = path;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n')))
                starts.Add(i + 1);
        }
    }

    public Origin At(int offset)
    {
        var found = starts.BinarySearch(offset);
        var line = found >= 0 ? found : ~found - 1;
        return new Origin(path, line + 1, offset - starts[line] + 1);
    }
}
