using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Packing;
using Sprites.Engine.Text;
using Sprites.Engine.Threads;

namespace Sprites.Engine.Sheets;

/// <summary>Lays a group's sprites out, and has each of its images drawn.</summary>
internal sealed class SheetMaker(Group group, List<Sprite> sprites, Project project, Encodings encodings, Report report)
{
    // With an odd scale, no small step gives whole pixels. The search gives up at this multiple of Snap.
    private const int MostSnaps = 256;

    private readonly SettingValues settings = group.Settings;
    private readonly SheetPlan plan = new(group, sprites, project.HasRuntime);
    private readonly SvgFiles svg = new(group);
    private readonly Dictionary<Sprite, PlacedSprite> places = new(ReferenceEqualityComparer.Instance);

    // These hold their pixels, so they are kept only if a smaller form will be asked for.
    private readonly Dictionary<Sheet, RasterSheet> rasters = new(ReferenceEqualityComparer.Instance);

    /// <summary>Whether a Release build is to serve smaller sheets than <see cref="Make"/> has given.</summary>
    public bool MayBeSmaller => rasters.Count > 0;

    public PackedGroup Make()
    {
        if (group.HasNoFiles || sprites.Count == 0)
            return PackedGroup.Unplaced(group, sprites);

        var sets = new List<SheetSet>();
        foreach (var family in Slot.Families(Slot.For(sprites, plan, settings)))
        {
            var slots =
                settings.Get(Settings.Sort) == SortOrder.Size
                    ? [.. family.OrderByDescending(slot => slot.Box.Height).ThenByDescending(slot => slot.Box.Width)]
                    : family;
            var bins = Pack(slots);
            for (var i = 0; i < bins.Count && !report.HasErrors; i++)
            {
                var members = slots.GetRange(bins[i].First, bins[i].Places.Length);
                sets.Add(Draw(new SheetLayout(bins[i], members, i == 0 ? "" : $"-{i + 1}")));
            }
        }

        var placed = sprites.ConvertAll(sprite =>
            places.GetValueOrDefault(sprite) ?? new PlacedSprite(sprite, 0, 0, null, [])
        );
        return new PackedGroup(group, plan, sets, report.HasErrors ? placed : WithCollections(placed));
    }

    /// <summary>Encodes the raster sheets that <see cref="Make"/> gave in their smallest form.</summary>
    public PackedGroup WithSmallestSheets(PackedGroup packed) =>
        packed.WithSheets(set =>
            Cores.Map(set.Sheets, isParallel: true, sheet => rasters.GetValueOrDefault(sheet)?.DrawSmallest() ?? sheet)
        );

    private List<Bin> Pack(List<Slot> slots)
    {
        // Every position must be a whole pixel in every resolution, and at every size of a vector sheet.
        var resolutions = slots.SelectMany(slot => slot.Resolutions).Distinct().ToList();
        var scaled = resolutions.Concat(plan.Sizes.Select(size => new Resolution(1, size))).ToList();
        var snap = settings.Get(Settings.Snap);
        var step = snap;
        while (
            step < snap * MostSnaps
            && !scaled.TrueForAll(each => Numbers.Near(step * each.Scale, Math.Round(step * each.Scale)))
        )
        {
            step += snap;
        }

        var maxSize = (int)(
            settings.Get(Settings.MaxSize) / resolutions.Aggregate((a, b) => a.Scale > b.Scale ? a : b).Scale
        );
        var rules = new PackingRules(settings.Get(Settings.Layout), maxSize, step, settings.Get(Settings.Columns));
        var bins = Packer.Pack([.. slots.Select(slot => slot.Box)], rules);
        foreach (var bin in bins.Where(bin => !Packer.Fits(bin, rules)))
        {
            var source = slots[bin.First].Sprite.Request.Sources[^1];
            report.Add(Problems.LargerThanSheet(source.Path, settings.Get(Settings.MaxSize)), source.Origin);
        }

        return bins;
    }

    private SheetSet Draw(SheetLayout layout)
    {
        var resolutions = layout.Slots.SelectMany(slot => slot.Resolutions).Distinct().ToList();
        resolutions = resolutions.Count > 1 ? [.. resolutions.OrderBy(each => each.Density)] : resolutions;
        VectorFile[] views =
            resolutions[0].IsVector && plan.Has(VectorMode.View)
                ? [new VectorFile(VectorMode.View, DrawVector(layout, VectorMode.View))]
                : [];

        // The vector sheet is only for CSS. If neither classes nor rewritten stylesheets use it, the view file is
        // enough.
        if (
            !plan.Has(VectorMode.Css)
            && !layout.In(Resolution.Vector).Exists(each => each.Slot.Sprites.Exists(sprite => sprite.Name is null))
        )
        {
            resolutions.Remove(Resolution.Vector);
        }

        var sheets = resolutions.ConvertAll(resolution =>
            resolution.IsVector
                ? new Sheet(resolution, layout.Bin.Width, layout.Bin.Height, DrawVector(layout, VectorMode.Css))
                : DrawRaster(layout, resolution)
        );
        var set = new SheetSet(layout.Bin.Width, layout.Bin.Height, sheets);

        // Sprites with the same sheets get the same list, by which the stylesheet gathers them in one rule.
        var subsets = new List<List<Sheet>>();
        for (var i = 0; i < layout.Slots.Count; i++)
        {
            var (slot, (x, y)) = (layout.Slots[i], layout.Bin.Places[i]);
            var own = subsets.Find(subset => subset.SequenceEqual(sheets.Where(IsOwn)));
            if (own is null)
            {
                own = sheets.FindAll(IsOwn);
                subsets.Add(own);
            }

            foreach (var sprite in slot.Sprites)
            {
                places[sprite] = new PlacedSprite(sprite, x, y, set, own)
                {
                    VectorFiles = slot.Resolutions[0].IsVector ? views : [],
                };
            }

            bool IsOwn(Sheet sheet) => Array.IndexOf(slot.Resolutions, sheet.Resolution) >= 0;
        }

        return set;
    }

    private Sheet DrawRaster(SheetLayout layout, Resolution resolution)
    {
        var raster = new RasterSheet(layout, resolution, plan.Suffix(resolution), group, project, encodings, report);
        var sheet = raster.Draw();
        if (FileNames.MayServeSmaller(group, project))
            rasters[sheet] = raster;
        return sheet;
    }

    private WebFile DrawVector(SheetLayout layout, VectorMode mode)
    {
        var content = svg.LaidOut(layout, withViews: mode == VectorMode.View);
        var summary = layout
            .SourcesOf(Resolution.Vector)
            .Summary($"{layout.Bin.Width}x{layout.Bin.Height}", content.Length);
        return FileNames.Place(group, layout.Suffix + plan.Infix(mode), content, "svg", summary, project);
    }

    /// <summary>Adds the SVG files that need no layout: those of the modes symbol, defs, stack and single.</summary>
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
        return placed.ConvertAll(each => IsIcon(each.Sprite) ? each with { VectorFiles = FilesOf(each) } : each);

        List<VectorFile> FilesOf(PlacedSprite icon)
        {
            if (!plan.Has(VectorMode.Single))
                return icon.VectorFiles.Count == 0 ? shared : [.. shared, .. icon.VectorFiles];

            var suffix = "/" + fileNames.Take(SafeNames.ForFile(icon.Sprite.Id));
            return [.. shared, .. icon.VectorFiles, Collection(VectorMode.Single, [icon.Sprite], suffix)];
        }

        static bool IsIcon(Sprite sprite) => sprite is { Name: not null, Icon: not null, Animation: null };
    }

    private VectorFile Collection(VectorMode mode, List<Sprite> icons, string suffix)
    {
        var content = svg.Collection(mode, icons);
        var summary =
            mode == VectorMode.Single
                ? null
                : SourceTotals.Of(icons, 1).Summary($"{ValueKinds.Spelling(mode)} mode", content.Length);
        return new VectorFile(mode, FileNames.Place(group, suffix, content, "svg", summary, project));
    }
}
