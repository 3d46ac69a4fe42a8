using Sprites.Engine.Diagnostics;
using Sprites.Engine.Requests;
using Sprites.Engine.Text;

namespace Sprites.Engine.Groups;

/// <summary>Names the images of a listing, joins the densities of each into one sprite, and sorts them.</summary>
internal sealed class GroupMaker(Project project, Report report)
{
    public Group Make(Listing listing)
    {
        var sprites = SpritesOf(listing);
        sprites.AddRange(listing.Requests);

        // MSBuild lists files in the order of the file system, which must not decide our bytes.
        if (listing.Settings.Get(Settings.Sort) != SortOrder.None)
            sprites.Sort(Compare);
        return new Group(listing.Name, listing.CodeName, listing.Settings, sprites);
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

    // The default is there to keep two pixels between neighbours, which in a dense sheet one CSS pixel does.
    private static Packing.Margins Padding(SettingValues settings, double density) =>
        density >= 2 && !settings.Has(Settings.Padding) && !settings.Has(Settings.Densities)
            ? new(1, 1, 1, 1)
            : settings.Get(Settings.Padding);

    private List<SpriteRequest> SpritesOf(Listing listing)
    {
        var sprites = new List<SpriteRequest>(listing.Count);
        var places = new Dictionary<string, int>(listing.Images.Count);
        var merged = new Dictionary<SettingValues, SettingValues>();
        foreach (var image in listing.Images)
        {
            if (!merged.TryGetValue(image.Settings, out var settings))
                merged[image.Settings] = settings = image.Settings.Over(listing.Settings);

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
        var source = new ImageSource(path, name.Density, image.Item.Origin) { Stamp = image.Item.Stamp };
        return new SpriteRequest(name.Base, [source], settings, Padding(settings, name.Density)) { State = name.State };
    }

    // Settings follow the lowest density. Where two globs list one file, the later counts.
    private SpriteRequest Join(SpriteRequest known, SpriteRequest added)
    {
        var source = added.Sources[0];
        var twin = known.Sources.FirstOrDefault(other => other.Density == source.Density);
        if (twin is not null && twin.Path != source.Path)
        {
            var problem = Problems.NameClash(added.Name!, project.Relative(source.Path), project.Relative(twin.Path));
            report.Add(problem, source.Origin);
            return known;
        }

        var sources = known.Sources.Where(other => other != twin).Append(source).OrderBy(each => each.Density);
        return (source.Density <= known.Sources[0].Density ? added : known) with { Sources = [.. sources] };
    }
}
