using Sprites.Engine.Css.Values;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Text;

namespace Sprites.Engine.Stylesheets.Geometry;

/// <summary>How large a layer's image is drawn along one axis: as a length, as a share of its area, or both.</summary>
internal sealed record DrawnSize(Length? Absolute, double? Share)
{
    /// <summary>
    /// Works out background-size for one box (CSS Backgrounds 3, section 2.9). Width first, then height.
    /// </summary>
    public static DrawnSize[] Of(Layer layer, ImageFacts image, double density, ElementBox box)
    {
        double[] natural = [image.Width / density, image.Height / density];
        Length?[] areas = [ExactArea(layer, box, across: true), ExactArea(layer, box, across: false)];
        var areaRatio =
            !box.IsDescribed ? natural[0] / natural[1]
            : areas is [{ Amount: > 0 } width, { Amount: > 0 } height] && width.Unit == height.Unit
                ? width.Amount / height.Amount
            : box.AspectRatio;

        // How much of the area's height the image takes when it fills the width.
        var heightShare = areaRatio * natural[1] / natural[0];
        Length?[] given = [layer.Size.Width, layer.Size.Height];
        if (layer.Size.Keyword is not null || (layer.Size == LayerSize.Auto && !image.HasNaturalSize))
        {
            if (heightShare is null)
                return [new(null, null), new(null, null)];
            var fitsAtFullWidth = heightShare <= 1;
            var fillsWidth = layer.Size.Keyword == "cover" ? !fitsAtFullWidth : fitsAtFullWidth;
            given[fillsWidth ? 0 : 1] = Length.Percentage(100);
        }

        if (given is [null, null])
            return [new(Length.Pixels(natural[0]), null), new(Length.Pixels(natural[1]), null)];

        var sizes = given.Select((length, axis) => length is null ? null : Resolve(length, areas[axis])).ToArray();
        return
        [
            sizes[0] ?? new(sizes[1]!.Absolute?.Times(natural[0] / natural[1]), sizes[1]!.Share / heightShare),
            sizes[1] ?? new(sizes[0]!.Absolute?.Times(natural[1] / natural[0]), sizes[0]!.Share * heightShare),
        ];
    }

    /// <summary>Keeps the length and the share only if they are the same in all of these sizes.</summary>
    public static DrawnSize Common(IReadOnlyList<DrawnSize> sizes)
    {
        var (absolute, share) = sizes[0];
        var sameLength =
            absolute is not null
            && sizes.All(size =>
                size.Absolute?.Unit == absolute.Unit && Numbers.Near(size.Absolute.Amount, absolute.Amount)
            );
        var sameShare =
            share is not null && sizes.All(size => size.Share is { } other && Numbers.Near(other, share.Value));
        return new DrawnSize(sameLength ? absolute : null, sameShare ? share : null);
    }

    private static Length? ExactArea(Layer layer, ElementBox box, bool across)
    {
        var unit = box.UnitOf(across) ?? box.UnitOf(!across) ?? "px";
        return box.AreaOf(across, layer.Origin, unit).Size is { IsExact: true } size
            ? new Length(0, size.Least, unit)
            : null;
    }

    private static DrawnSize Resolve(Length length, Length? area) =>
        length.Percent == 0
            ? new DrawnSize(length, null)
            : new DrawnSize(
                area?.Times(length.Percent / 100).Plus(length with { Percent = 0 }),
                length.Amount == 0 ? length.Percent / 100 : null
            );
}
