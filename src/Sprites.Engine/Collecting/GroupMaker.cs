using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Packing;
using Sprites.Engine.Text;

namespace Sprites.Engine.Collecting;

/// <summary>Names the images of a group, joins the densities of each into one sprite, and sorts them.</summary>
internal sealed class GroupMaker(Project project, Report report)
{
    public List<SpriteRequest> Sprites(
        IEnumerable<ImageItem> images,
        IEnumerable<SetItem> sets,
        IEnumerable<SpriteRequest> unnamed,
        SettingValues ofGroup
    )
    {
        var sprites = SpritesOf(images, ofGroup);
        foreach (var set in sets)
            AddSet(sprites, set, ofGroup);
        sprites.AddRange(unnamed);

        // MSBuild lists files in the order of the file system. Sorting makes the outputs the same on every machine.
        if (ofGroup.Get(Settings.Sort) != SortOrder.None)
            sprites.Sort(Compare);
        return sprites;
    }

    private static int Compare(SpriteRequest first, SpriteRequest second)
    {
        if ((first.Name is null) != (second.Name is null))
            return first.Name is null ? 1 : -1;
        var order = NaturalOrder.Instance.Compare(Label(first), Label(second));
        order = order != 0 ? order : string.CompareOrdinal(first.State, second.State);
        return order != 0 ? order : string.CompareOrdinal(first.Signature, second.Signature);

        static string Label(SpriteRequest sprite) => sprite.Name ?? Path.GetFileName(sprite.Sources[0].Path);
    }

    // The default padding is meant to keep two pixels of the sheet between neighbours. At a density of 2 or more, one
    // CSS pixel is enough for that.
    private static Margins Padding(SettingValues settings, double density) =>
        density >= 2 && !settings.Has(Settings.Padding) && !settings.Has(Settings.Densities)
            ? new(1, 1, 1, 1)
            : settings.Get(Settings.Padding);

    // Only the first clash of names is reported, because two sets may have hundreds of names in common.
    private void AddSet(List<SpriteRequest> sprites, SetItem set, SettingValues ofGroup)
    {
        var files = sprites.DistinctBy(each => each.Id).ToDictionary(each => each.Id, each => each.Sources[0].Path);
        var added = set.Sprites(ofGroup).ToList();
        if (added.Find(each => files.ContainsKey(each.Id)) is not { } clash)
        {
            sprites.AddRange(added);
            return;
        }

        var (path, other) = (project.Relative(clash.Sources[0].Path), project.Relative(files[clash.Id]));
        report.Add(Problems.NameClash(clash.Id, path, other), set.Item.Origin);
    }

    private List<SpriteRequest> SpritesOf(IEnumerable<ImageItem> images, SettingValues ofGroup)
    {
        var sprites = new List<SpriteRequest>();
        var places = new Dictionary<string, int>();
        var merged = new Dictionary<SettingValues, SettingValues>();
        foreach (var image in images)
        {
            if (!merged.TryGetValue(image.Settings, out var settings))
                merged[image.Settings] = settings = image.Settings.Over(ofGroup);

            var sprite = SpriteOf(image, settings);
            var key =
                sprite.State is null && !settings.Has(Settings.Layers)
                    ? sprite.Name!
                    : $"{sprite.Name}\n{sprite.State}\n{settings.Get(Settings.Layers)}";
            if (places.TryAdd(key, sprites.Count))
                sprites.Add(sprite);
            else
                sprites[places[key]] = Join(sprites[places[key]], sprite);
        }

        return sprites;
    }

    private SpriteRequest SpriteOf(ImageItem image, SettingValues settings)
    {
        var path = project.FullPath(image.Item.Spec);
        var name = SpriteName.Of(path, image.Folders, settings);
        var source = new ImageSource(path, name.FileDensity, image.Item.Origin) { Stamp = image.Item.Stamp };
        return new SpriteRequest(name.Base, [source], settings, Padding(settings, name.FileDensity))
        {
            State = name.State,
        };
    }

    // Adds a file to a sprite as another density. The sprite takes the settings of its file with the lowest density. If
    // two globs list the same file, the later one wins.
    private SpriteRequest Join(SpriteRequest known, SpriteRequest added)
    {
        var source = added.Sources[0];
        var other = known.Sources.FirstOrDefault(each => each.Density == source.Density);
        if (other is not null && other.Path != source.Path)
        {
            var problem = Problems.NameClash(added.Name!, project.Relative(source.Path), project.Relative(other.Path));
            report.Add(problem, source.Origin);
            return known;
        }

        var sources = known.Sources.Where(each => each != other).Append(source).OrderBy(each => each.Density);
        return (source.Density <= known.Sources[0].Density ? added : known) with { Sources = [.. sources] };
    }
}
