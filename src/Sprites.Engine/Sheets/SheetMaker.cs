using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Packing;
using Sprites.Engine.Requests;
using Sprites.Engine.Text;
using Sprites.Engine.Vector;

namespace Sprites.Engine.Sheets;

/// <summary>Lays a group's sprites out, and has each of its images drawn.</summary>
internal sealed class SheetMaker(Group group, List<Sprite> sprites, Project project, Report report)
{
    private readonly SettingValues settings = group.Settings;
    private readonly SheetPlan plan = new(group, sprites);
    private readonly SvgFiles svg = new(group);
    private readonly Dictionary<Sprite, PlacedSprite> places = new(ReferenceEqualityComparer.Instance);

    public PackedGroup Make()
    {
        var atlases = new List<Atlas>();
        foreach (var family in Slot.Families(Slot.For(sprites, plan, settings)))
        {
            var slots = settings.Get(Settings.Sort) == SortOrder.Size
                ? [.. family.OrderByDescending(slot => slot.Box.Height).ThenByDescending(slot => slot.Box.Width)]
                : family;
            var pages = Pack(slots);
            for (var i = 0; i < pages.Count && !report.HasErrors; i++)
            {
                var members = slots.GetRange(pages[i].First, pages[i].Places.Length);
                atlases.Add(Draw(new SheetLayout(pages[i], members, i == 0 ? "" : $"-{i + 1}")));
            }
        }

        var placed = sprites.ConvertAll(sprite => places.GetValueOrDefault(sprite) ?? new PlacedSprite(sprite, 0, 0, null, []));
        return new PackedGroup(group, plan, atlases, report.HasErrors ? placed : WithCollections(placed));
    }

    private List<Page> Pack(List<Slot> slots)
    {
        // Every position must be a whole pixel in every rendition, and at every size of a vector sheet.
        var renditions = slots.SelectMany(slot => slot.Renditions).Distinct().ToList();
        var scales = renditions.Select(each => each.Scale).Concat(plan.Sizes.Select(size => size.Factor)).Distinct().ToList();
        var snap = settings.Get(Settings.Snap);
        var step = snap;
        while (step < snap * 256 && !scales.TrueForAll(scale => Numbers.Near(step * scale, Math.Round(step * scale))))
            step += snap;

        var maxSize = (int)(settings.Get(Settings.MaxSize) / renditions.Max(each => each.Scale));
        var rules = new PackingRules(settings.Get(Settings.Layout), maxSize, step, settings.Get(Settings.Columns));
        var pages = Packer.Pack([.. slots.Select(slot => slot.Box)], rules);
        foreach (var page in pages.Where(page => !Packer.Fits(page, rules)))
        {
            var source = slots[page.First].Sprite.Request.Sources[^1];
            report.Add(Problems.LargerThanSheet(source.Path, settings.Get(Settings.MaxSize)), source.Origin);
        }

        return pages;
    }

    private Atlas Draw(SheetLayout layout)
    {
        var renditions = layout.Slots.SelectMany(slot => slot.Renditions).Distinct().OrderBy(each => each.Density).ToList();
        VectorFile[] views = renditions[0].IsVector && plan.Modes.Contains(VectorMode.View)
            ? [new VectorFile(VectorMode.View, DrawVector(layout, VectorMode.View))]
            : [];

        // A layout that only views need has no sheet for stylesheets.
        if (!plan.Modes.Contains(VectorMode.Css) && !layout.In(Rendition.Vector).Exists(each => each.Slot.Sprites.Exists(sprite => sprite.Name is null)))
            renditions.Remove(Rendition.Vector);

        var sheets = renditions.ConvertAll(rendition => rendition.IsVector
            ? new Sheet(rendition, layout.Page.Width, layout.Page.Height, DrawVector(layout, VectorMode.Css))
            : new RasterSheet(layout, rendition, group, project, report).Draw(plan.Suffix(rendition)));
        var atlas = new Atlas(layout.Page.Width, layout.Page.Height, sheets);

        // Sprites with the same sheets get the same list, by which the stylesheet gathers them in one rule.
        var subsets = new List<List<Sheet>>();
        for (var i = 0; i < layout.Slots.Count; i++)
        {
            var (slot, (x, y)) = (layout.Slots[i], layout.Page.Places[i]);
            var own = subsets.Find(subset => subset.SequenceEqual(sheets.Where(IsOwn)));
            if (own is null)
                subsets.Add(own = sheets.FindAll(IsOwn));
            foreach (var sprite in slot.Sprites)
                places[sprite] = new PlacedSprite(sprite, x, y, atlas, own) { VectorFiles = slot.Renditions[0].IsVector ? views : [] };

            bool IsOwn(Sheet sheet) => Array.IndexOf(slot.Renditions, sheet.Rendition) >= 0;
        }

        return atlas;
    }

    private Served DrawVector(SheetLayout layout, VectorMode mode)
    {
        var content = svg.LaidOut(layout, withViews: mode == VectorMode.View);
        var summary = layout.SavingsOf(Rendition.Vector).Summary($"{layout.Page.Width}x{layout.Page.Height}", content.Length);
        return FileNames.Place(group, layout.Suffix + plan.Infix(mode), new(content, "svg"), summary, project);
    }

    private List<PlacedSprite> WithCollections(List<PlacedSprite> placed)
    {
        var icons = sprites.Index().Where(each => each.Item is { Name: not null, Icon: not null }).ToList();
        var shared = plan.Modes.Where(mode => mode <= VectorMode.Stack).Select(mode =>
        {
            var content = svg.Collection(mode, icons);
            var summary = Savings.Of(icons.Select(each => each.Item), 1).Summary($"{ValueKinds.Spelling(mode)} mode", content.Length);
            return new VectorFile(mode, FileNames.Place(group, plan.Infix(mode), new(content, "svg"), summary, project));
        }).ToList();

        var fileNames = new UniqueNames(StringComparer.OrdinalIgnoreCase, "-");
        foreach (var (index, sprite) in icons)
        {
            var files = shared.Concat(placed[index].VectorFiles);
            if (plan.Modes.Contains(VectorMode.Single))
            {
                var content = svg.Collection(VectorMode.Single, [(index, sprite)]);
                var name = "/" + fileNames.Take(FileNames.Safe(sprite.Id));
                files = files.Append(new VectorFile(VectorMode.Single, FileNames.Place(group, name, new(content, "svg"), null, project)));
            }

            placed[index] = placed[index] with { VectorFiles = [.. files] };
        }

        return placed;
    }
}
