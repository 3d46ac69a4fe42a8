using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Images;

namespace Sprites.Engine.Model.Results;

/// <summary>Which files a group gets, given its settings and the kinds of its images.</summary>
internal sealed class SheetPlan
{
    private readonly double[] densities;
    private readonly VectorMode[] modes;
    private readonly bool rasterises;
    private readonly bool embedsRasters;
    private readonly bool hasOneDensity;

    /// <param name="group">The group, for its settings.</param>
    /// <param name="sprites">Its loaded sprites.</param>
    /// <param name="needsStack">Whether tag helpers may show an icon as an img, which takes a stack file.</param>
    public SheetPlan(Group group, List<Sprite> sprites, bool needsStack)
    {
        var named = sprites.FindAll(sprite => sprite.Name is not null);
        var settings = group.Settings;
        densities = settings.Get(Settings.Densities) ?? [];
        rasterises = Rasterises(settings);
        embedsRasters = settings.Has(Settings.Modes);
        var drawn = sprites.FindAll(sprite => sprite.Bitmaps.Count > 0 || rasterises);
        hasOneDensity =
            densities.Length == 0
            && drawn.TrueForAll(sprite => sprite.Bitmaps.Count < 2 && Lowest(sprite) == Lowest(drawn[0]));
        Sizes = SizeStep.Of(settings, named);

        modes = named.Exists(sprite => sprite.Icon is not null) ? ModesFor(named, settings, needsStack) : [];
    }

    public IReadOnlyList<SizeStep> Sizes { get; }

    /// <summary>Whether SVG images are drawn into the raster sheets, as they are if a Format is given.</summary>
    public static bool Rasterises(SettingValues settings) => settings.Has(Settings.Format);

    public bool Has(VectorMode mode) => Array.IndexOf((Array)modes, mode) >= 0;

    /// <summary>
    /// Gives what the file of a mode adds to the group's name, as in icons.stack.svg. The plain icons.svg goes to the
    /// symbols, or if there are none, to the first mode that has a file.
    /// </summary>
    public string Infix(VectorMode mode)
    {
        var main = Has(VectorMode.Symbol)
            ? VectorMode.Symbol
            : modes.Where(each => each <= VectorMode.Css).Append(VectorMode.Css).First();
        return mode == main ? "" : "." + ValueKinds.Spelling(mode);
    }

    /// <summary>
    /// What a raster sheet adds to the group's name. The density, such as @2x, is added only if there are several.
    /// </summary>
    public string Suffix(Resolution resolution) =>
        resolution.Size?.Suffix + (hasOneDensity ? "" : Density.Suffix(resolution.Density));

    /// <summary>
    /// Gives the sheets that a sprite is in. A raster image is scaled down for lower densities, but never up for higher
    /// ones.
    /// </summary>
    public Resolution[] ResolutionsOf(Sprite sprite)
    {
        var isVector = sprite.Bitmaps.Count == 0;
        if (sprite.Name is null)
            return [isVector ? Resolution.Vector : new Resolution(sprite.Bitmaps[0].Density)];

        var resolutions = new List<Resolution>();
        if ((isVector || embedsRasters) && (Has(VectorMode.View) || Has(VectorMode.Css)))
            resolutions.Add(Resolution.Vector);
        for (var i = 0; i < Math.Max(1, Sizes.Count) && (rasterises || !isVector); i++)
        {
            var size = Sizes.Count > 0 ? Sizes[i] : null;
            if (densities.Length == 0 && sprite.Bitmaps.Count < 2)
            {
                resolutions.Add(new Resolution(Lowest(sprite), size));
            }
            else
            {
                resolutions.AddRange(
                    DensitiesOf(sprite, size?.Factor ?? 1).Select(density => new Resolution(density, size))
                );
            }
        }

        return [.. resolutions];
    }

    private static double Lowest(Sprite sprite) => sprite.Bitmaps.Count > 0 ? sprite.Bitmaps[0].Density : 1;

    private VectorMode[] ModesFor(List<Sprite> named, SettingValues settings, bool needsStack)
    {
        if (settings.Has(Settings.Modes))
        {
            // An animation moves a background, so SVG frames need the css mode whatever was asked for.
            var animates = !rasterises && named.Exists(sprite => sprite is { Animation: not null, Bitmaps.Count: 0 });
            return animates ? [.. settings.Get(Settings.Modes), VectorMode.Css] : settings.Get(Settings.Modes);
        }

        // Raster sprites, frames and named sizes are shown by a CSS class alone. In a group that has any of those, the
        // SVG icons must work that way too.
        var needsClasses =
            !rasterises
            && (Sizes.Count > 0 || named.Exists(sprite => sprite.Bitmaps.Count > 0 || sprite.Frame is not null));

        List<VectorMode> defaults = [VectorMode.Symbol];
        if (needsClasses)
            defaults.Add(VectorMode.Css);
        if (needsStack)
            defaults.Add(VectorMode.Stack);
        return [.. defaults];
    }

    private IEnumerable<double> DensitiesOf(Sprite sprite, double factor)
    {
        var derived = densities.Where(density =>
            sprite.Bitmaps.Count == 0 || density * factor <= sprite.Bitmaps[^1].Density
        );
        return sprite.Bitmaps.Select(bitmap => bitmap.Density).Union(derived).Order();
    }
}
