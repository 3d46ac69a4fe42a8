using Sprites.Engine.Diagnostics;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Stylesheets.Reach;

namespace Sprites.Engine.Stylesheets.Techniques;

/// <summary>
/// Rules out the images that neither a sheet nor a view could show. Of those that only a filter selected, it also rules
/// out the unused and the large ones.
/// </summary>
internal sealed class Screening(StylesheetSelection selection, Audiences audiences, Variables variables, Report report)
{
    // A larger image is a picture and no icon. In a shared file, every icon would have to wait for it.
    private const int MostPixels = 512 * 512;
    private const int MostPhotoPixels = 128 * 128;

    public static bool IsLarge(ImageFacts facts) =>
        !facts.IsVector && facts.Width * facts.Height > (facts.IsPhoto ? MostPhotoPixels : MostPixels);

    public void Screen(ImageUse use)
    {
        use.WhyLeft = use.Stylesheet.WhyUnchanged ?? use.WhyLeft;
        if (use.WhyLeft is null && !use.IsMarked && !use.Image.Sprites.Any(sprite => sprite.NeedsRewriting))
        {
            use.WhyLeft =
                !selection.IsLoaded(use.Stylesheet) ? Declined.NotLoaded()
                : audiences.Of(use).Count == 0 ? Declined.Unused()
                : null;
        }

        try
        {
            use.WhyLeft ??= Obstacle(use);
        }
        catch (ProblemException error)
        {
            (use.WhyLeft, use.CanInline) = (Declined.Unusable(error, use.Urls[0].Origin), false);
        }

        // A missing or damaged file is an error only where it was meant to become a sprite: as a marked background or
        // mask in a style rule. Anywhere else the mark does nothing, so the build goes on with a warning.
        var isLayer = use is { IsImageValue: true, Declaration.IsCustom: false, Block.SelectorTexts.Count: > 0 };
        if (use.IsMarked && isLayer && use.WhyLeft?.Fault is { } fault)
            report.AddRange([fault]);
    }

    private Declined? Obstacle(ImageUse use)
    {
        var facts = use.Image.Sprites.Select(sprite => sprite.Facts).ToList();
        var consumers = use.Declaration.IsCustom ? variables.ConsumersOf(use.Declaration.Name) : [];
        if (use.Image.Candidates.Count > 1 && use.Block?.Rule.IsClosed != true)
            return use.Block is null ? Declined.NotALayer() : Declined.OpenRule();
        if (!use.IsMarked && facts.Exists(each => !each.Format.IsShownByBrowsers))
            return Declined.Large();
        if (consumers.Exists(consumer => !ResolvesAlike(use, consumer.Stylesheet)))
            return Declined.VariableElsewhere(use.Declaration.Name);

        use.CanInline = facts.TrueForAll(each => each.Format.IsShownByBrowsers);
        return !use.IsImageValue || consumers.Exists(each => !ImageProperties.IsLayer(each.Declaration.Name))
                ? Declined.NotALayer()
            : facts.Exists(each => each.IsAnimated) ? Declined.Animated()
            : facts.Find(each => each.WouldLose is not null) is { } fragile ? Declined.WouldLose(fragile.WouldLose!)
            : !use.IsMarked && facts.Exists(IsLarge) ? Declined.Large()
            : null;
    }

    /// <summary>
    /// Whether the URLs in a custom property mean the same file in the stylesheet that uses it. Browsers differ in
    /// whether such a URL is relative to where the property is set or to where it is used.
    /// </summary>
    private static bool ResolvesAlike(ImageUse use, Stylesheet consumer) =>
        use.Urls.TrueForAll(url =>
            url.Text.StartsWith('/')
            || (
                consumer.WebFolder.Count('/') == use.Stylesheet.WebFolder.Count('/')
                && WebUrl.Resolve(consumer.WebFolder, new WebUrl(url.Text).Path) == url.WebPath
            )
        );
}
