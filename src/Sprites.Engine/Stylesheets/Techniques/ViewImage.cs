using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Techniques;

/// <summary>A file that needs one view, with all the places that are to show that view.</summary>
internal sealed record ViewImage(string Shape, string Theme, List<(ImageUse Use, Candidate Candidate)> Mentions)
{
    public List<SpriteReference> Sprites { get; } = Mentions.ConvertAll(each => each.Candidate.Sprite!);

    public string Path => Sprites[0].File.Path;

    public double Density => DensityOf(Mentions[0].Candidate);

    /// <summary>About what it adds to a compressed view file, which has none of its metadata.</summary>
    public long Weight =>
        Sprites[0].Facts switch
        {
            { IsVector: true } vector => (vector.Bytes * 2 / 5) + 30,
            var raster => Math.Min(raster.Bytes, (long)(raster.Width * raster.Height * 2)) + 30,
        };

    public static List<ViewImage> Of(IEnumerable<ImageUse> uses, Func<ImageUse, string> themeOf) =>
        [
            .. from use in uses
            let theme = themeOf(use)
            from candidate in use.Image.Candidates
            where candidate.Sprite is not null
            group (use, candidate) by (candidate.Sprite!.File, Shape: ShapeOf(candidate), Theme: theme) into same
            select new ViewImage(same.Key.Shape, same.Key.Theme, [.. same]),
        ];

    /// <summary>
    /// Browsers differ in whether image-set() scales an SVG, so a raster's view file has the size in CSS.
    /// </summary>
    private static double DensityOf(Candidate candidate) => candidate.Sprite!.Facts.IsVector ? 1 : candidate.Density;

    /// <summary>Equal for images that can share a file.</summary>
    private static string ShapeOf(Candidate candidate)
    {
        var (sprite, facts) = (candidate.Sprite!, candidate.Sprite!.Facts);
        var size = facts.Frame ?? $"{facts.Width} {facts.Height} {DensityOf(candidate)}";
        return $"{sprite.Group.ToUpperInvariant()} {size}";
    }
}
