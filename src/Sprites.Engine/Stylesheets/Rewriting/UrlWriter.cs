using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Rewriting;

/// <summary>Writes the images that need no more than another URL: views and data URLs.</summary>
internal sealed class UrlWriter(PlacementIndex places, SheetUrls urls)
{
    public static Placement? ViewOf(ImageUse use, Candidate candidate, PlacementIndex places) =>
        use.Views.TryGetValue(candidate, out var view) ? places.In(view.File, view.Path) : null;

    /// <summary>Whether it is to be a data URL, unless it has a view.</summary>
    public static bool IsInlined(ImageUse use, Candidate candidate) =>
        use is { CanInline: true, HasOffset: false }
        && candidate.Sprite is { } sprite
        && (sprite.Technique == Technique.Inline || sprite.Facts.Bytes <= sprite.InlineLimit);

    public bool Changes(ImageUse use) =>
        use.Image.Candidates.Any(each => ViewOf(use, each, places) is not null || IsInlined(use, each));

    public string Image(ImageUse use, double resolution)
    {
        var candidate = use.Image.At(resolution);
        if (ViewOf(use, candidate, places) is not { } view)
        {
            return IsInlined(use, candidate)
                ? DensityChoices.AtDensity($"url(\"{candidate.Sprite!.File.DataUrl}\")", candidate.Density)
                : candidate.Text;
        }

        var isFromRoot = use.Declaration.IsCustom && candidate.Sprite!.Url.StartsWith('/');
        var url = CssText.Url(isFromRoot ? urls.FromRoot(view.Address) : urls.Of(view.Address), view.Fragment);
        return DensityChoices.AtDensity(url, candidate.Sprite!.Facts.IsVector ? candidate.Density : 1);
    }
}
