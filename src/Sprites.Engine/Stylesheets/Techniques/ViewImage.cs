using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Techniques;

/// <summary>A file that needs one view, with all the places that are to show that view.</summary>
internal sealed record ViewImage(string Shape, string Theme, List<(ImageUse Use, Candidate Candidate)> Occurrences)
{
    // The markup around each image in a view file, once compressed.
    private const int WrapperBytes = 30;

    public List<SpriteReference> Sprites { get; } = Occurrences.ConvertAll(each => each.Candidate.Sprite!);

    public string Path => Sprites[0].File.Path;

    public double Density => DensityOf(Occurrences[0].Candidate);

    /// <summary>
    /// Estimates the bytes that it adds to a compressed view file. An SVG is taken to shrink to two fifths. A raster
    /// loses its metadata there, so it counts for two bytes a pixel at most.
    /// </summary>
    public long Weight =>
        Sprites[0].Facts switch
        {
            { IsVector: true } vector => (vector.Bytes * 2 / 5) + WrapperBytes,
            var raster => Math.Min(raster.Bytes, (long)(raster.Width * raster.Height * 2)) + WrapperBytes,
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
    /// A view file is an SVG, and browsers differ in whether image-set() scales an SVG. So the view file of a dense
    /// raster is itself given the size in CSS pixels.
    /// </summary>
    private static double DensityOf(Candidate candidate) => candidate.Sprite!.Facts.IsVector ? 1 : candidate.Density;

    /// <summary>A key of group and size, which is equal for images that can share a file.</summary>
    private static string ShapeOf(Candidate candidate)
    {
        var (sprite, facts) = (candidate.Sprite!, candidate.Sprite!.Facts);
        var size = facts.Frame ?? $"{facts.Width} {facts.Height} {DensityOf(candidate)}";
        return $"{sprite.Group.ToUpperInvariant()} {size}";
    }
}
