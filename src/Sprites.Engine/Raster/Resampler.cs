using System.Numerics;

namespace Sprites.Engine.Raster;

/// <summary>
/// Scales by area when shrinking and linearly when enlarging, weighted by alpha. Neither rings nor darkens edges,
/// and unlike Skia's filters they give the same bytes on every processor.
/// </summary>
internal static class Resampler
{
    public static Pixels Resize(Pixels source, int width, int height)
    {
        if (source.Width == width && source.Height == height)
            return source;

        var (columns, rows) = (Weights(source.Width, width), Weights(source.Height, height));
        var result = new Pixels(width, height);
        var line = new Vector4[source.Width];
        for (var y = 0; y < height; y++)
        {
            Array.Clear(line);
            foreach (var (index, weight) in rows[y])
            {
                var row = source.Row(index);
                for (var x = 0; x < line.Length; x++)
                    line[x] += Premultiplied(row[x]) * weight;
            }

            var target = result.Row(y);
            for (var x = 0; x < width; x++)
            {
                var sum = Vector4.Zero;
                foreach (var (index, weight) in columns[x])
                    sum += line[index] * weight;
                target[x] = Straight(sum);
            }
        }

        return result;
    }

    /// <summary>
    /// For each pixel along one axis of the result, the source pixels that it covers and the share of each.
    /// </summary>
    private static (int Index, float Weight)[][] Weights(int from, int to)
    {
        var step = (double)from / to;
        var reach = Math.Max(step, 1);
        return
        [
            .. Enumerable
                .Range(0, to)
                .Select(i =>
                {
                    var start = ((i + 0.5) * step) - (reach / 2);
                    var first = (int)Math.Floor(start);
                    return Enumerable
                        .Range(first, (int)Math.Ceiling(start + reach) - first)
                        .Select(at =>
                            (
                                Math.Clamp(at, 0, from - 1),
                                (float)((Math.Min(at + 1, start + reach) - Math.Max(at, start)) / reach)
                            )
                        )
                        .ToArray();
                }),
        ];
    }

    private static Vector4 Premultiplied(uint pixel) =>
        new Vector4(pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255, 1) * (pixel >> 24);

    private static uint Straight(Vector4 sum) =>
        sum.W < 0.5f
            ? 0
            : Byte(sum.X / sum.W) | (Byte(sum.Y / sum.W) << 8) | (Byte(sum.Z / sum.W) << 16) | (Byte(sum.W) << 24);

    private static uint Byte(float value) => (uint)Math.Min(255, value + 0.5f);
}
