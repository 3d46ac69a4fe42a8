using Sprites.Engine.Packing;
using Sprites.Engine.Sheets;

namespace Sprites.Engine.Css.Backgrounds;

/// <summary>
/// A file that a stylesheet wants sprited. Its offsets count from the start of its <see cref="LayerImage"/>, so that
/// all mentions of an image can share one.
/// </summary>
internal sealed record SpriteReference(string Url, string Path, ImageFacts Facts, string Group, int Offset)
{
    /// <summary>The padding that the author gave for this very image.</summary>
    public Margins? Padding { get; init; }

    /// <summary>The padding of a SpriteImage item for the same file.</summary>
    public Margins? ItemPadding { get; init; }

    /// <summary>
    /// False if only <c>SpriteCssFilter=all</c> chose it. Then it is dropped at any doubt, and quietly.
    /// </summary>
    public bool IsMarked { get; init; }

    public bool IgnoresGroupRule { get; init; }

    /// <summary>The density of the sheet that it goes into.</summary>
    public double SheetDensity { get; init; } = 1;

    /// <summary>The span of the procss comment that follows it.</summary>
    public Range? Comment { get; init; }
}

/// <summary>
/// The image for displays from <c>From</c> dppx up. <c>Text</c> is the CSS for it if it is no sprite.
/// </summary>
internal sealed record Candidate(double From, double Density, SpriteReference? Sprite, string Text);

/// <summary>The image of a layer as it stands in the source: a URL, an image-set, a gradient or none.</summary>
internal sealed class LayerImage(string source, int start, int end, IReadOnlyList<Candidate> candidates)
{
    public static readonly LayerImage None = new("none", 0, 4, []);

    public int Start => start;

    public int End => end;

    public string Text => source[start..end];

    /// <summary>Lowest density first. Empty if no sprite is among them.</summary>
    public IReadOnlyList<Candidate> Candidates => candidates;

    public IEnumerable<SpriteReference> Sprites => candidates.Select(each => each.Sprite).OfType<SpriteReference>();

    public Candidate At(double resolution) => candidates.Last(candidate => candidate.From <= resolution);
}
