using Sprites.Engine.Collecting;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Stylesheets.Reach;
using Sprites.Engine.Text;

namespace Sprites.Engine.Stylesheets.Techniques;

/// <summary>Sorts the images that get no offset into view files: those of one group and size share one.</summary>
internal sealed class ViewPlanner(GroupTable table)
{
    private readonly UniqueNames names = new(StringComparer.OrdinalIgnoreCase, "-");
    private readonly Dictionary<string, ViewFileRequest> byContent = [];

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

        var ordered = images
            .OrderBy(image => Path.GetFileName(image.Path), NaturalOrder.Instance)
            .ThenBy(image => image.Path, StringComparer.Ordinal)
            .ToList();

        // Themes often have the same images in folders of their own, and those need only one file.
        var content = ordered.Select(image => Path.GetFileName(image.Path) + image.Sprites[0].File.Content.Hash);
        var key = string.Join('/', content.Prepend(images[0].Shape));
        if (!byContent.TryGetValue(key, out var file))
            Files.Add(file = byContent[key] = NewFile(ordered, isOptional));
        foreach (var (image, source) in ordered.Zip(file.Images))
        {
            foreach (var (use, candidate) in image.Occurrences)
                use.Views[candidate] = new View(file, source.Path);
        }
    }

    private ViewFileRequest NewFile(List<ViewImage> images, bool isOptional)
    {
        var (sprite, density) = (images[0].Sprites[0], images[0].Density);
        var group = table.Spelling(sprite.Group);
        var size = $"{Numbers.Ceiling(sprite.Facts.Width / density)}x{Numbers.Ceiling(sprite.Facts.Height / density)}";
        var suffix = names.Take($"{group}.{size}{Density.Suffix(density)}")[group.Length..];
        var sources = images.ConvertAll(image => new ImageSource(image.Path, density, image.Sprites[0].Origin));
        return new ViewFileRequest(new Group(group, "", table.SettingsOf(group), []), suffix, sources, isOptional);
    }
}
