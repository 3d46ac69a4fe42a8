using Sprites.Engine.Diagnostics;
using Sprites.Engine.Raster;

namespace Sprites.Engine.Photoshop;

/// <summary>
/// Draws layers with their opacity and masks, in normal blending, and warns of all else that they have.
/// </summary>
internal sealed class PsdPainter(PsdFile file, Action<Problem> warn)
{
    private long pixelCount;

    public static PsdRectangle BoundsOf(IEnumerable<PsdLayer> layers) =>
        layers
            .Where(layer => layer.IsVisible)
            .Aggregate(new PsdRectangle(0, 0, 0, 0), (all, layer) =>
                all.Union(layer.IsGroup ? BoundsOf(layer.Children) : layer.Bounds)
            );

    /// <summary>
    /// Gives the whole document. The merged picture in the file has every effect, so it is preferred. But some programs
    /// save none, or a blank one, and then the layers are drawn.
    /// </summary>
    public Pixels Document()
    {
        var whole = new PsdRectangle(0, 0, file.Width, file.Height);
        var merged = file.HasMerged || file.Layers.Count == 0 ? Merged(whole) : null;
        var isBlank = merged is null || (file.Layers.Count > 0 && merged.Values.IndexOfAnyExcept(merged.Values[0]) < 0);
        return Finish(isBlank ? Stack(file.Layers, whole) : merged!);
    }

    /// <summary>Draws one layer or group, with the opacity and masks of the groups around it.</summary>
    public Pixels Alone(PsdLayer layer, PsdRectangle window)
    {
        var pixels = Draw(layer, window);
        for (var group = layer.Parent; group is not null; group = group.Parent)
            ApplyOpacityAndMask(pixels, group, window);

        var siblings = layer.Parent?.Children ?? file.Layers;
        if (
            layer.IsClipped
            || siblings
                .Skip(siblings.IndexOf(layer) + 1)
                .TakeWhile(above => above.IsClipped)
                .Any(above => above.IsVisible)
        )
        {
            Warn(layer, "a clipping mask");
        }

        return Finish(pixels);
    }

    public void Warn(PsdLayer layer, string what) => warn(Problems.NotRendered(file.Path, layer.Name, what));

    private Pixels Finish(Pixels pixels)
    {
        if (file.ColourCount == 3 && !file.Profile.IsEmpty)
            Painting.ConvertToSrgb(pixels, file.Profile.Span);
        pixels.ClearInvisible();
        return pixels;
    }

    private Pixels Canvas(PsdRectangle window)
    {
        CountPixels(window);
        return new Pixels(window.Width, window.Height);
    }

    private void CountPixels(PsdRectangle area)
    {
        Pixels.CheckSize(file.Path, area.Width, area.Height);
        if ((pixelCount += (long)area.Width * area.Height) > Limits.GroupPixels)
            throw Problems.PastLimit(file.Path, "pixels in all layers", Limits.GroupPixels).Exception();
    }

    private Pixels Stack(List<PsdLayer> layers, PsdRectangle window)
    {
        var canvas = Canvas(window);
        var (clip, showsClipped) = ((Pixels?)null, true);
        foreach (var layer in layers)
        {
            showsClipped = layer.IsClipped ? showsClipped : layer.IsVisible;
            if (!layer.IsVisible || !showsClipped)
                continue;
            if (layer.BlendMode is not ("norm" or "pass"))
                Warn(layer, $"the blend mode '{layer.BlendMode.Trim()}'");

            var drawn = Draw(layer, window);
            clip = layer.IsClipped ? clip : drawn;
            for (var i = 0; i < canvas.Values.Length; i++)
            {
                var top =
                    layer.IsClipped && clip is not null
                        ? ScaleAlpha(drawn.Values[i], (clip.Values[i] >> 24) / 255f)
                        : drawn.Values[i];
                canvas.Values[i] = Pixels.Over(top, canvas.Values[i]);
            }
        }

        return canvas;
    }

    private Pixels Draw(PsdLayer layer, PsdRectangle window)
    {
        var bounds = layer.Bounds;
        CountPixels(window);
        var pixels =
            layer.IsGroup ? Stack(layer.Children, window)
            : bounds.IsEmpty ? Canvas(window)
            : Interleave(bounds, id => Channel(layer, id, bounds))
                .Window(window.X - bounds.X, window.Y - bounds.Y, window.Width, window.Height);
        ApplyOpacityAndMask(pixels, layer, window);
        return pixels;
    }

    private void ApplyOpacityAndMask(Pixels pixels, PsdLayer layer, PsdRectangle window)
    {
        if (layer.Unrendered is { } what)
            Warn(layer, what);

        var mask = layer.Mask is { } own && layer.Channels.ContainsKey(own.Channel) ? own : null;
        var samples = mask is null || mask.Bounds.IsEmpty ? null : Channel(layer, mask.Channel, mask.Bounds);
        for (var y = 0; y < window.Height && (mask is not null || layer.Opacity < 1); y++)
        {
            var row = pixels.Row(y);
            for (var x = 0; x < row.Length; x++)
            {
                var (u, v) = mask is null ? (-1, -1) : (x + window.X - mask.Bounds.X, y + window.Y - mask.Bounds.Y);
                var isInside =
                    samples is not null && u >= 0 && v >= 0 && u < mask!.Bounds.Width && v < mask.Bounds.Height;
                row[x] = ScaleAlpha(
                    row[x],
                    layer.Opacity * (isInside ? samples![(v * mask!.Bounds.Width) + u] : mask?.Outside ?? 255) / 255f
                );
            }
        }
    }

    private static uint ScaleAlpha(uint pixel, float share) =>
        (pixel & 0xFFFFFF) | ((uint)(((pixel >> 24) * share) + 0.5f) << 24);

    private byte[]? Channel(PsdLayer layer, short id, PsdRectangle bounds)
    {
        Pixels.CheckSize(file.Path, bounds.Width, bounds.Height);
        return layer.Channels.TryGetValue(id, out var data)
                ? PsdChannels.Read(data.Copy(), bounds.Width, bounds.Height, bounds.Height, file.Depth)
            : id == PsdLayer.AlphaChannel ? null
            : throw file.Merged.Damaged($"the layer '{layer.Name}' lacks a colour");
    }

    private Pixels Interleave(PsdRectangle bounds, Func<short, byte[]?> channel)
    {
        var (red, alpha) = (channel(0)!, channel(PsdLayer.AlphaChannel));
        var (green, blue) = file.ColourCount == 1 ? (red, red) : (channel(1)!, channel(2)!);
        var pixels = Canvas(bounds);
        var values = pixels.Values;
        for (var i = 0; i < values.Length; i++)
            values[i] = (uint)(red[i] | (green[i] << 8) | (blue[i] << 16) | ((alpha?[i] ?? 255) << 24));
        return pixels;
    }

    private Pixels Merged(PsdRectangle whole)
    {
        CountPixels(whole);
        var hasAlpha = file.ChannelCount > file.ColourCount && file.MergedHasAlpha;
        var (count, size) = (file.ColourCount + (hasAlpha ? 1 : 0), whole.Width * whole.Height);
        var planes = PsdChannels.Read(
            file.Merged.Copy(),
            whole.Width,
            whole.Height * count,
            whole.Height * file.ChannelCount,
            file.Depth
        );
        var pixels = Interleave(whole, id => id >= 0 ? planes[(id * size)..((id + 1) * size)]
            : hasAlpha ? planes[^size..]
            : null);

        // Photoshop blends the merged picture onto white, and stores its alpha beside it. This takes the white out
        // again.
        for (var at = 0; at < pixels.Bytes.Length; at++)
        {
            if (at % 4 < 3 && pixels.Bytes[at | 3] is > 0 and < 255 and var alpha)
            {
                pixels.Bytes[at] = (byte)
                    Math.Clamp(((((pixels.Bytes[at] + alpha - 255) * 255) + (alpha / 2)) / alpha), 0, 255);
            }
        }

        return pixels;
    }
}
