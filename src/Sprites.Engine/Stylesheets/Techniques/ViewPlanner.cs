using Sprites.Engine.Collecting;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Stylesheets.Usage;
using Sprites.Engine.Text;

namespace Sprites.Engine.Stylesheets.Techniques;

/// <summary>Sorts the images that get no offset into view files: those of one group and size share one.</summary>
internal sealed class ViewPlanner(GroupTable table)
{
    private readonly UniqueNames names = new(StringComparer.OrdinalIgnoreCase, "-");

    public List<ViewFileRequest> Files { get; } = [];

    public void PlanMarked(IEnumerable<ImageUse> uses)
    {
        foreach (var alike in ViewImage.Of(uses, _ => "").GroupBy(image => image.Shape))
            Add([.. alike], isOptional: false);
    }

    public void PlanSelected(IEnumerable<ImageUse> uses, ViewBundler bundler, Themes themes)
    {
        foreach (var images in bundler.Bundle(ViewImage.Of(uses, use => themes.Of(use.Stylesheet))))
            Add(images, isOptional: true);
    }

    private void Add(List<ViewImage> images, bool isOptional)
    {
        if (images is [var only] && !only.Sprites.Exists(sprite => sprite.NeedsRewriting))
            return;

        var (sprite, density) = (images[0].Sprites[0], images[0].Density);
        var group = table.Spelling(sprite.Group);
        var size = $"{Numbers.Ceiling(sprite.Facts.Width / density)}x{Numbers.Ceiling(sprite.Facts.Height / density)}";
        var suffix = names.Take($"{group}.{size}{Density.Mark(density)}")[group.Length..];
        var sources = images
            .Select(image => new ImageSource(image.Path, density, image.Sprites[0].Origin))
            .OrderBy(source => Path.GetFileName(source.Path), NaturalOrder.Instance)
            .ThenBy(source => source.Path, StringComparer.Ordinal);
        var file = new ViewFileRequest(
            new Group(group, "", table.SettingsOf(group), []),
            suffix,
            [.. sources],
            isOptional
        );
        Files.Add(file);
        foreach (var (use, candidate) in images.SelectMany(image => image.Mentions))
            use.Views[candidate] = file;
    }
}
