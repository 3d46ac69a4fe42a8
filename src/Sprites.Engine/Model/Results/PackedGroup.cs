using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Images;

namespace Sprites.Engine.Model.Results;

/// <summary>
/// A sprite with its position and the sheets that show it. A sprite that is only a symbol has no sheets.
/// </summary>
internal sealed record PlacedSprite(Sprite Sprite, int X, int Y, SheetSet? SheetSet, IReadOnlyList<Sheet> Sheets)
{
    /// <summary>The SVG files from which a URL's fragment can pick it, such as the symbol file.</summary>
    public IReadOnlyList<VectorFile> VectorFiles { get; init; } = [];
}

internal sealed record PackedGroup(
    Group Group,
    SheetPlan Plan,
    IReadOnlyList<SheetSet> SheetSets,
    IReadOnlyList<PlacedSprite> Placed
)
{
    public IEnumerable<Sheet> Sheets => SheetSets.SelectMany(set => set.Sheets);

    public IEnumerable<VectorFile> VectorFiles =>
        Placed.SelectMany(placed => placed.VectorFiles).Distinct(ReferenceEqualityComparer.Instance).Cast<VectorFile>();

    /// <summary>All its image files, in the order in which the manifest lists them.</summary>
    public IEnumerable<WebFile> WebFiles =>
        Sheets.Select(sheet => sheet.WebFile).Concat(VectorFiles.Select(file => file.WebFile));

    /// <summary>The sprites that get a class.</summary>
    public IReadOnlyList<PlacedSprite> Named { get; } = [.. Placed.Where(placed => placed.Sprite.Name is not null)];

    /// <summary>
    /// Gives the frames of the animation that a sprite stands for. They must share their sheets, since keyframes change
    /// only the background's position.
    /// </summary>
    public List<PlacedSprite> FramesOf(PlacedSprite animated)
    {
        var byId = Named.ToDictionary(placed => placed.Sprite.Id);
        var frames = animated.Sprite.Animation!.Frames.Select(frame => byId[frame.Id]).ToList();
        return frames.TrueForAll(frame => frame.Sheets == animated.Sheets)
            ? frames
            : throw Problems
                .BadAnimation(
                    animated.Sprite.Name!,
                    "has frames in different sheets. Raise MaxSize, and give all frames one kind and the same densities"
                )
                .Exception(animated.Sprite.Request.Origin);
    }

    /// <summary>
    /// Tells where the images of stylesheets have ended up, starting with those in the group's first sheet.
    /// </summary>
    public IEnumerable<Placement> Placements()
    {
        var unnamed = Placed.Where(placed => placed.Sprite.Name is null && placed.SheetSet is not null).ToList();
        if (unnamed.Count == 0)
            return [];

        var weights = unnamed
            .Select(placed => placed.Sheets[0])
            .Distinct()
            .ToDictionary(
                sheet => sheet,
                sheet => Placement.WeightOf(sheet.WebFile.File.Content!, sheet.Resolution.IsVector)
            );
        return unnamed
            .OrderBy(placed => !ReferenceEquals(placed.SheetSet, SheetSets[0]))
            .Select(placed => PlacementOf(placed, weights[placed.Sheets[0]]));
    }

    /// <summary>The same layout in other files.</summary>
    /// <param name="replace">Gives the new sheets of a set, in the order of the old ones.</param>
    public PackedGroup WithSheets(Func<SheetSet, List<Sheet>> replace)
    {
        var sets = SheetSets.Select(set => set with { Sheets = replace(set) }).ToList();

        // Sprites that shared a list of sheets must still do so, since the stylesheet gathers them by that list.
        var lists = new Dictionary<IReadOnlyList<Sheet>, List<Sheet>>(ReferenceEqualityComparer.Instance);
        return new PackedGroup(Group, Plan, sets, [.. Placed.Select(Move)]);

        PlacedSprite Move(PlacedSprite placed)
        {
            if (placed.SheetSet is null)
                return placed;

            var index = 0;
            while (!ReferenceEquals(SheetSets[index], placed.SheetSet))
                index++;
            if (!lists.TryGetValue(placed.Sheets, out var sheets))
            {
                sheets = [.. sets[index].Sheets.Where((_, i) => placed.Sheets.Contains(placed.SheetSet.Sheets[i]))];
                lists[placed.Sheets] = sheets;
            }

            return placed with { SheetSet = sets[index], Sheets = sheets };
        }
    }

    /// <summary>A group whose sprites have been loaded, but are put into no sheet.</summary>
    public static PackedGroup Unplaced(Group group, List<Sprite> sprites) =>
        new(
            group,
            new SheetPlan(group, [], false),
            [],
            sprites.ConvertAll(each => new PlacedSprite(each, 0, 0, null, []))
        );

    private Placement PlacementOf(PlacedSprite placed, long weight)
    {
        var (sprite, x, y, set, sheets) = placed;
        var (top, right, bottom, left) = sprite.Request.Edges.Bleed;
        var key = new GroupEntry(Group.Name, sprite.Request).Key;
        var (width, height) = (sprite.Width - left - right, sprite.Height - top - bottom);
        return new Placement(
            key,
            x + left,
            y + top,
            width,
            height,
            set!.Width,
            set.Height,
            sheets[0].Address.Hashed,
            weight
        );
    }
}
