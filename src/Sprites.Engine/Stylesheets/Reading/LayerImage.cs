using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Packing;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>A file that a mark or a filter selects.</summary>
internal sealed record SpriteReference(string Url, ImageFile File, string Group, Origin Origin)
{
    private const int DensestSheet = 8;

    /// <summary>
    /// False if only a filter selected it. It then becomes a sprite only where that makes pages lighter, and is
    /// otherwise left alone without a warning.
    /// </summary>
    public bool IsMarked { get; init; }

    /// <summary>The Technique setting of its stylesheet, or else of its group.</summary>
    public Technique Technique { get; init; }

    public int InlineLimit { get; init; }

    /// <summary>
    /// Whether the author gave it a padding or a procss comment. We take that as a promise that the element's box is
    /// safe for an offset, even where the CSS does not prove it.
    /// </summary>
    public bool IsVouchedFor { get; init; }

    /// <summary>The padding that the author gave for this very image.</summary>
    public Margins? Padding { get; init; }

    /// <summary>The padding of a SpriteImage item for the same file.</summary>
    public Margins? ItemPadding { get; init; }

    public bool IgnoresGroupRule { get; init; }

    /// <summary>True if the source's own URL would not show it, as with &amp;retina or a Photoshop file.</summary>
    public bool NeedsRewriting { get; init; }

    /// <summary>Where we must serve the file itself if it stays at its own URL, since nothing else serves it.</summary>
    public string? MissingAt { get; init; }

    /// <summary>The density that the file's name or its image-set() states.</summary>
    public double FileDensity { get; init; } = 1;

    /// <summary>The procss comment that follows it.</summary>
    public Token? Comment { get; init; }

    public ImageFacts Facts => File.Facts;

    /// <summary>The density of the offset sheet that it would go into.</summary>
    public double SheetDensity => Facts.IsVector ? 1 : Math.Clamp(Math.Ceiling(FileDensity), 1, DensestSheet);

    public Margins PaddingIn(SettingValues group) => Padding ?? ItemPadding ?? group.Get(Settings.Padding);
}

/// <summary>
/// One of an image's files, for displays of at least <c>From</c> dppx. <c>Text</c> is the CSS that shows that file
/// without a sprite.
/// </summary>
internal sealed record Candidate(double From, double Density, SpriteReference? Sprite, string Text);

/// <summary>The image of a layer as it stands in the source: a URL, an image-set, a gradient or none.</summary>
internal sealed class LayerImage(string source, int start, int end, IReadOnlyList<Candidate> candidates)
{
    public static readonly LayerImage None = new("none", 0, "none".Length, []);

    public int Start => start;

    public int End => end;

    public string Text => source[start..end];

    /// <summary>Lowest density first. Empty if nothing in it is selected.</summary>
    public IReadOnlyList<Candidate> Candidates => candidates;

    public IEnumerable<SpriteReference> Sprites => candidates.Select(each => each.Sprite).OfType<SpriteReference>();

    public Candidate At(double resolution) => candidates.Last(candidate => candidate.From <= resolution);
}
