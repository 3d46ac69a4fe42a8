using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.IconFonts;

/// <summary>What was saved on one font.</summary>
internal sealed record FontSaving(string WebPath, int Kept, int Icons, long Before, long After);

/// <summary>All that SpriteOptimize does about fonts.</summary>
internal sealed class FontPlan
{
    /// <summary>The small fonts, and their copies in the cache.</summary>
    public List<OutputFile> Files { get; } = [];

    public List<(FontFace Face, string SmallFileName, UnicodeRange Remainder)> Splits { get; } = [];

    public List<FontSaving> Savings { get; } = [];

    /// <summary>The icon fonts that stay whole, each with the reason.</summary>
    public SortedDictionary<string, string> LeftWhole { get; } = new(StringComparer.Ordinal);

    public void Edit(Stylesheet stylesheet, TextEdits edits)
    {
        foreach (var (face, name, rest) in Splits.Where(split => split.Face.Stylesheet == stylesheet))
            face.Split(edits, name, rest);
    }
}
