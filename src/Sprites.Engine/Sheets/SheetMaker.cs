using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Packing;
using Sprites.Engine.Requests;
using Sprites.Engine.Storage;
using Sprites.Engine.Text;
using Sprites.Engine.Vector;

namespace Sprites.Engine.Sheets;

/// <summary>Lays a group's sprites out, and has each of its images drawn.</summary>
internal sealed class SheetMaker(Group group, List<Sprite> sprites, Project project, Memo memo, Report report)
{
    private readonly SettingValues settings = group.Settings;
    private readonly SheetPlan plan = new(group, sprites, project.HasRuntime);
    private readonly SvgFiles svg = new(group);
    private readonly Dictionary<Sprite, PlacedSprite> places = new(ReferenceEqualityComparer.Instance);

    public PackedGroup Make()
    {
        var atlases = new List<Atlas>();
        foreach (var family in Slot.Families(Slot.For(sprites, plan, settings)))
        {
            var slots =
                settings.Get(Settings.Sort) == SortOrder.Size
                    ? [.. family.OrderByDescending(slot => slot.Box.Height).ThenByDescending(slot => slot.Box.Width)]
                    : family;
            var pages = Pack(slots);
            for (var i = 0; i < pages.Count && !report.HasErrors; i++)
            {
                var members = slots.GetRange(pages[i].First, pages[i].Places.Length);
                atlases.Add(Draw(new SheetLayout(pages[i], members, i == 0 ? "" : $"-{i + 1}")));
            }
        }

        var placed = sprites.ConvertAll(sprite =>
            places.GetValueOrDefault(sprite) ?? new PlacedSprite(sprite, 0, 0, null, [])
        );
        return new PackedGroup(group, plan, atlases, report.HasErrors ? placed : WithCollections(placed));
    }

    private List<Page> Pack(List<Slot> slots)
    {
        // Every position must be a whole pixel in every rendition, and at every size of a vector sheet.
        var renditions = slots.SelectMany(slot => slot.Renditions).Distinct().ToList();
        var scaled = renditions.Concat(plan.Sizes.Select(size => new Rendition(1, size))).ToList();
        var snap = settings.Get(Settings.Snap);
        var step = snap;
        while (
            step < snap * 256
            && !scaled.TrueForAll(each => Numbers.Near(step * each.Scale, Math.Round(step * each.Scale)))
        )
        {
            step += snap;
        }

        var maxSize = (int)(
            settings.Get(Settings.MaxSize) / renditions.Aggregate((a, b) => a.Scale > b.Scale ? a : b).Scale
        );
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
        var renditions = layout.Slots.SelectMany(slot => slot.Renditions).Distinct().ToList();
        renditions = renditions.Count > 1 ? [.. renditions.OrderBy(each => each.Density)] : renditions;
        VectorFile[] views =
            renditions[0].IsVector && plan.Has(VectorMode.View)
                ? [new VectorFile(VectorMode.View, DrawVector(layout, VectorMode.View))]
                : [];

        // A layout that only views need has no sheet for stylesheets.
        if (
            !plan.Has(VectorMode.Css)
            && !layout.In(Rendition.Vector).Exists(each => each.Slot.Sprites.Exists(sprite => sprite.Name is null))
        )
        {
            renditions.Remove(Rendition.Vector);
        }

        var sheets = renditions.ConvertAll(rendition =>
            rendition.IsVector
                ? new Sheet(rendition, layout.Page.Width, layout.Page.Height, DrawVector(layout, VectorMode.Css))
                : new RasterSheet(layout, rendition, group, project, report).Draw(plan.Suffix(rendition), memo)
        );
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
            {
                places[sprite] = new PlacedSprite(sprite, x, y, atlas, own)
                {
                    VectorFiles = slot.Renditions[0].IsVector ? views : [],
                };
            }

            bool IsOwn(Sheet sheet) => Array.IndexOf(slot.Renditions, sheet.Rendition) >= 0;
        }

        return atlas;
    }

    private Served DrawVector(SheetLayout layout, VectorMode mode)
    {
        var content = svg.LaidOut(layout, withViews: mode == VectorMode.View);
        var summary = layout
            .SavingsOf(Rendition.Vector)
            .Summary($"{layout.Page.Width}x{layout.Page.Height}", content.Length);
        return FileNames.Place(group, layout.Suffix + plan.Infix(mode), content, "svg", summary, project);
    }

    private List<PlacedSprite> WithCollections(List<PlacedSprite> placed)
    {
        var icons = sprites.FindAll(IsIcon);
        var shared = new List<VectorFile>();
        for (var mode = VectorMode.Symbol; mode <= VectorMode.Stack; mode++)
        {
            if (plan.Has(mode))
                shared.Add(Collection(mode, icons, plan.Infix(mode)));
        }

        var fileNames = new UniqueNames(StringComparer.OrdinalIgnoreCase, "-");
        return placed.ConvertAll(each =>
            !IsIcon(each.Sprite)
                ? each
                : each with
                {
                    VectorFiles =
                        plan.Has(VectorMode.Single)
                            ?
                            [
                                .. shared,
                                .. each.VectorFiles,
                                Collection(
                                    VectorMode.Single,
                                    [each.Sprite],
                                    "/" + fileNames.Take(FileNames.Safe(each.Sprite.Id))
                                ),
                            ]
                        : each.VectorFiles.Count == 0 ? shared
                        : [.. shared, .. each.VectorFiles],
                }
        );

        static bool IsIcon(Sprite sprite) => sprite is { Name: not null, Icon: not null, Animation: null };
    }

    private VectorFile Collection(VectorMode mode, List<Sprite> icons, string suffix)
    {
        var content = svg.Collection(mode, icons);
        var summary =
            mode == VectorMode.Single
                ? null
                : Savings.Of(icons, 1).Summary($"{ValueKinds.Spelling(mode)} mode", content.Length);
        return new VectorFile(mode, FileNames.Place(group, suffix, content, "svg", summary, project));
    }
}
