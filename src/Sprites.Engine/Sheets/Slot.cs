using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Packing;
using Sprites.Engine.Text;

namespace Sprites.Engine.Sheets;

/// <summary>A place in a layout, shared by the sprites that look the same.</summary>
internal sealed class Slot(Sprite sprite, Resolution[] resolutions, Box box)
{
    public List<Sprite> Sprites { get; } = [sprite];

    public Sprite Sprite => sprite;

    public Resolution[] Resolutions => resolutions;

    public Box Box { get; private set; } = box;

    public static List<Slot> For(IEnumerable<Sprite> sprites, SheetPlan plan, SettingValues settings)
    {
        // With an inset, the element of a class shows this much of the sheet around its image.
        var inset = Numbers.Ceiling(settings.Get(Settings.Inset) / settings.Get(Settings.Scale));
        var slots = new List<Slot>();
        var byLook = new Dictionary<object, List<Slot>>();
        foreach (var sprite in sprites)
        {
            var request = sprite.Request;
            if (plan.ResolutionsOf(sprite) is not { Length: > 0 } resolutions)
                continue;

            var hasInset = inset > 0 && sprite.Name is not null;
            var margins = hasInset ? request.Margins.Select(side => side + inset) : request.Margins;
            var box = new Box(Side(sprite.Width), Side(sprite.Height), margins, request.KeepsMargins || hasInset);
            var slot = new Slot(sprite, resolutions, box);
            if (!byLook.TryGetValue(sprite.Look, out var alike))
                byLook[sprite.Look] = alike = [];
            if (alike.Exists(other => other.TryJoin(slot)))
                continue;
            alike.Add(slot);
            slots.Add(slot);
        }

        return slots;
    }

    /// <summary>
    /// Divides the slots into families that have no resolution in common. Each family is laid out by itself, so that
    /// its sheets have no holes where the sprites of another would be.
    /// </summary>
    public static List<List<Slot>> Families(List<Slot> slots)
    {
        var families = new List<HashSet<Resolution>>();
        foreach (var slot in slots.Where(slot => !families.Exists(family => family.IsSupersetOf(slot.Resolutions))))
        {
            var joined = families.FindAll(family => family.Overlaps(slot.Resolutions));
            families.RemoveAll(joined.Contains);
            families.Add([.. slot.Resolutions, .. joined.SelectMany(family => family)]);
        }

        families.Sort((first, second) => first.Min(each => each.Density).CompareTo(second.Min(each => each.Density)));
        return families.ConvertAll(family => slots.FindAll(slot => family.Contains(slot.Resolutions[0])));
    }

    private static int Side(double length) => Math.Max(1, Numbers.Ceiling(Math.Min(length, 100_000)));

    private bool TryJoin(Slot other)
    {
        var margins = Box.Margins.Union(other.Box.Margins);
        if (
            !margins.IsPlaceable
            || !resolutions.SequenceEqual(other.Resolutions)
            || sprite.Width != other.Sprite.Width
            || sprite.Height != other.Sprite.Height
        )
        {
            return false;
        }

        Box = Box with { Margins = margins, KeepsMargins = Box.KeepsMargins || other.Box.KeepsMargins };
        Sprites.Add(other.Sprite);
        return true;
    }
}
