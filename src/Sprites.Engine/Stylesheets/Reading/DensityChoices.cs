using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Text;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>
/// Reads the two ways to offer an image at several densities: &amp;retina and image-set(). Both become a list of
/// candidates, from which media queries choose.
/// </summary>
internal static class DensityChoices
{
    /// <summary>min-resolution means "at least", so this is added to a density to say "more than".</summary>
    public const double JustAbove = 0.01;

    private const double PixelsPerInch = 96;
    private const double CentimetresPerInch = 2.54;

    /// <summary>
    /// Reads &amp;retina and &amp;retina@3x. A denser file is shown on displays of at least its density.
    /// </summary>
    public static List<Candidate> OfRetina(SpriteReference sprite, Func<string, SpriteReference> locate)
    {
        var url = new WebUrl(sprite.Url);
        var wanted = url
            .Parameters.Where(each => each.Name.StartsWith("retina", StringComparison.OrdinalIgnoreCase))
            .ToList();
        if (wanted.Count == 0)
            return [new Candidate(0, 1, sprite, CssText.Url(sprite.Url))];

        var extension = Path.GetExtension(url.Path);
        var folder = url.Path[..(url.Path.LastIndexOf('/') + 1)];
        var (stem, marked) = Density.Split(Path.GetFileNameWithoutExtension(url.Path));
        var own = marked ?? 1;
        var files = new SortedDictionary<double, SpriteReference> { [own] = sprite };
        foreach (var (name, path) in wanted)
        {
            var density =
                name.Length == "retina".Length
                    ? 2
                    : Density.Split(name).Density
                        ?? throw Problems.BadDirective(name, "write retina, or retina@1x to retina@4x").Exception();
            if (density != own)
                files[density] = locate(path.Length > 0 ? path : folder + stem + Density.Suffix(density) + extension);
        }

        var densities = files.Keys.ToList();
        return
        [
            .. files.Select(
                (file, i) =>
                    new Candidate(
                        i == 0 ? 0
                            : file.Key <= own ? densities[i - 1] + JustAbove
                            : file.Key,
                        file.Key,
                        file.Value with { FileDensity = file.Key, NeedsRewriting = true },
                        AtDensity(CssText.Url(file.Value.Url), file.Key)
                    )
            ),
        ];
    }

    /// <summary>A browser takes the first member that is dense enough, or else the densest.</summary>
    public static List<Candidate> OfImageSet(CssValue set, string source, Func<CssValue, SpriteReference?> read)
    {
        var members = CssValue
            .SplitAtCommas(set.Children)
            .Select(member => (Density: Resolution(member), Image: member[0]))
            .DistinctBy(member => member.Density)
            .OrderBy(member => member.Density)
            .ToList();
        return
        [
            .. members.Select(
                (member, i) =>
                    new Candidate(
                        i == 0 ? 0 : members[i - 1].Density + JustAbove,
                        member.Density,
                        read(member.Image) is { } sprite ? sprite with { FileDensity = member.Density } : null,
                        Alone(member.Image, member.Density)
                    )
            ),
        ];

        string Alone(CssValue image, double density) =>
            $"{set.Text}({source[image.Start..image.End]} {Numbers.Format(density)}x)";
    }

    /// <summary>The CSS that shows a URL at the size that its density calls for.</summary>
    public static string AtDensity(string url, double density) =>
        density == 1 ? url : $"image-set({url} {Numbers.Format(density)}x)";

    private static double Resolution(CssValue[] member) =>
        member switch
        {
            [_] => 1,
            [_, { Number: > 0, Text: "x" or "dppx" } resolution] => resolution.Number,
            [_, { Number: > 0, Text: "dpi" } resolution] => resolution.Number / PixelsPerInch,
            [_, { Number: > 0, Text: "dpcm" } resolution] => resolution.Number * CentimetresPerInch / PixelsPerInch,
            _ => throw Declined.ImageSet(),
        };
}
