using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Packing;
using Sprites.Engine.Requests;
using Sprites.Engine.Text;

namespace Sprites.Engine.Sheets;

/// <summary>Lays a group's sprites out, and has each sheet drawn.</summary>
internal sealed class SheetMaker(Group group, Project project, Report report)
{
    private readonly SettingValues settings = group.Settings;

    public PackedGroup Make(List<Sprite> sprites)
    {
        var atlases = new List<Atlas>();
        var places = new Dictionary<Sprite, PlacedSprite>(ReferenceEqualityComparer.Instance);
        foreach (var family in Slot.Families(Slot.For(sprites, group)))
        {
            var slots = settings.Get(Settings.Sort) == SortOrder.Size
                ? [.. family.OrderByDescending(slot => slot.Box.Height).ThenByDescending(slot => slot.Box.Width)]
                : family;
            var rules = Rules(slots.SelectMany(slot => slot.Renditions).Distinct().ToList());
            var pages = Packer.Pack([.. slots.Select(slot => slot.Box)], rules);
            foreach (var page in pages.Where(page => !Packer.Fits(page, rules)))
            {
                var source = slots[page.First].Sprite.Request.Sources[^1];
                report.Add(Problems.LargerThanSheet(source.Path, settings.Get(Settings.MaxSize)), source.Origin);
            }

            for (var i = 0; i < pages.Count && !report.HasErrors; i++)
            {
                var members = slots.GetRange(pages[i].First, pages[i].Places.Length);
                atlases.Add(Draw(new SheetLayout(pages[i], members, i == 0 ? "" : $"-{i + 1}"), places));
            }
        }

        return new PackedGroup(group, atlases, [.. sprites.Where(places.ContainsKey).Select(sprite => places[sprite])]);
    }

    private PackingRules Rules(List<Rendition> renditions)
    {
        // Every position must be a whole pixel in every rendition.
        var scales = renditions.ConvertAll(rendition => rendition.Scale);
        var snap = settings.Get(Settings.Snap);
        var step = snap;
        while (step < snap * 1000 && !scales.TrueForAll(scale => Numbers.Near(step * scale, Math.Round(step * scale))))
            step += snap;

        var maxSize = (int)(settings.Get(Settings.MaxSize) / scales.Max());
        return new PackingRules(settings.Get(Settings.Layout), maxSize, step, settings.Get(Settings.Columns));
    }

    private Atlas Draw(SheetLayout layout, Dictionary<Sprite, PlacedSprite> places)
    {
        var renditions = layout.Slots.SelectMany(slot => slot.Renditions).Distinct().OrderBy(each => each.Density);
        var sheets = renditions.Select(rendition => RasterSheet.Draw(layout, rendition, group, project, report)).ToList();
        var atlas = new Atlas(layout.Page.Width, layout.Page.Height, sheets);
        for (var i = 0; i < layout.Slots.Count; i++)
        {
            var (slot, (x, y)) = (layout.Slots[i], layout.Page.Places[i]);
            var own = slot.Renditions.Length == sheets.Count ? sheets : sheets.FindAll(sheet => slot.Renditions.Contains(sheet.Rendition));
            foreach (var sprite in slot.Sprites)
                places[sprite] = new PlacedSprite(sprite, x, y, atlas, own);
        }

        return atlas;
    }
}

/// <summary>A page with the slots that it places, and what its files add to the group's name.</summary>
internal sealed record SheetLayout(Page Page, List<Slot> Slots, string Suffix)
{
    public List<(Slot Slot, Point Place)> In(Rendition rendition) =>
        [.. Slots.Zip(Page.Places).Where(member => member.First.Renditions.Contains(rendition))];

    /// <summary>The line for the build log.</summary>
    public string Summary(Rendition rendition, int width, int height, int bytes)
    {
        var files = SourceFiles(rendition).ToList();
        return $"{files.Count} image{(files.Count == 1 ? "" : "s")}, {width}x{height}, {SourceBytes(rendition):N0} -> {bytes:N0} bytes";
    }

    public long SourceBytes(Rendition rendition) => SourceFiles(rendition).Sum(file => file.Bytes);

    private IEnumerable<SourceFile> SourceFiles(Rendition rendition) => In(rendition)
        .SelectMany(member => member.Slot.Sprites)
        .Select(sprite => sprite.Files.FirstOrDefault(file => file.Density >= rendition.Density) ?? sprite.Files[^1])
        .DistinctBy(file => file.Path);
}
