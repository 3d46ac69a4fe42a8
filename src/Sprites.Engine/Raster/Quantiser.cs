using System.Numerics;
using System.Runtime.InteropServices;
using Sprites.Engine.Threads;

namespace Sprites.Engine.Raster;

/// <summary>
/// Reduces an image to a palette with alpha: it splits the cluster with the largest error until there are enough,
/// then refines them by k-means. It does not dither, since on icons that costs more bytes than it hides error.
/// </summary>
internal static class Quantiser
{
    private const int MostSamples = 1 << 16;
    private const int Rounds = 12;

    // An error in alpha counts extra, because opaque pixels must not turn translucent.
    private const float AlphaWeight = 1.25f;

    // A colour of the palette with more alpha than this is made fully opaque.
    private const int NearlyOpaque = 250;

    // Cores take this many colours at a time.
    private const int BlockLength = 1024;

    public static void Reduce(Pixels image, int colours)
    {
        var counts = Histogram(image);
        if (counts.Count <= colours)
            return;

        // Clear space stays exactly clear.
        var hasClear = counts.Remove(0);
        var samples = Samples(counts);
        var centres = Split(samples, colours - (hasClear ? 1 : 0));
        for (var round = 0; round < Rounds; round++)
            centres = Refine(samples, centres);

        uint[] palette = [.. centres.Select(ToColour), .. hasClear ? [0u] : Array.Empty<uint>()];
        var points = Array.ConvertAll(palette, ToPoint);
        var distinct = counts.Keys.ToArray();
        var nearest = new int[distinct.Length];
        OnAllCores(distinct.Length, i => nearest[i] = Nearest(ToPoint(distinct[i]), points));

        // The counts are no longer needed, so their table is reused for the place of each colour in the palette.
        var places = counts;
        for (var i = 0; i < distinct.Length; i++)
            places[distinct[i]] = nearest[i];
        foreach (ref var pixel in image.Values)
            pixel = pixel == 0 ? 0 : palette[places[pixel]];
    }

    private static Dictionary<uint, int> Histogram(Pixels image)
    {
        var counts = new Dictionary<uint, int>();
        for (var values = image.Values; !values.IsEmpty;)
        {
            var run = values.IndexOfAnyExcept(values[0]) is >= 0 and var length ? length : values.Length;
            CollectionsMarshal.GetValueRefOrAddDefault(counts, values[0], out _) += run;
            values = values[run..];
        }

        return counts;
    }

    /// <summary>
    /// Merges colours by ignoring more and more of their low bits, until few enough samples are left.
    /// </summary>
    private static Cluster[] Samples(Dictionary<uint, int> counts)
    {
        for (var mask = 0xFFu; ; mask = (byte)(mask << 1))
        {
            var cells = new Dictionary<uint, Cluster>();
            foreach (var (colour, count) in counts.TakeWhile(_ => cells.Count <= MostSamples))
            {
                if (!cells.TryGetValue(colour & (mask * 0x01010101), out var cell))
                    cells[colour & (mask * 0x01010101)] = cell = new Cluster();
                cell.Add(ToPoint(colour), count);
            }

            if (cells.Count <= MostSamples)
                return [.. cells.Values];
        }
    }

    private static Vector4[] Split(Cluster[] samples, int count)
    {
        var parts = new List<(Cluster[] Members, Vector4 Mean, Vector4 Spread)> { Describe(samples) };
        while (parts.Count < count && parts.MaxBy(part => Vector4.Sum(part.Spread)) is var widest)
        {
            var axis = Enumerable.Range(0, 4).MaxBy(i => widest.Spread[i]);
            var halves = widest.Members.ToLookup(sample => sample.Mean[axis] < widest.Mean[axis]);
            if (halves.Count < 2)
                break;
            parts.Remove(widest);
            parts.AddRange(halves.Select(half => Describe([.. half])));
        }

        return [.. parts.Select(part => part.Mean)];
    }

    private static (Cluster[], Vector4, Vector4) Describe(Cluster[] members)
    {
        var (all, spread) = (new Cluster(), Vector4.Zero);
        foreach (var member in members)
            all.Add(member.Mean, member.Weight);
        foreach (var member in members)
            spread += (member.Mean - all.Mean) * (member.Mean - all.Mean) * (float)member.Weight;
        return (members, all.Mean, spread);
    }

    private static Vector4[] Refine(Cluster[] samples, Vector4[] centres)
    {
        var nearest = new int[samples.Length];
        OnAllCores(samples.Length, i => nearest[i] = Nearest(samples[i].Mean, centres));
        var clusters = Array.ConvertAll(centres, _ => new Cluster());
        for (var i = 0; i < samples.Length; i++)
            clusters[nearest[i]].Add(samples[i].Mean, samples[i].Weight);
        return [.. clusters.Where(cluster => cluster.Weight > 0).Select(cluster => cluster.Mean)];
    }

    private static void OnAllCores(int count, Action<int> body) =>
        Cores.For((count + BlockLength - 1) / BlockLength, block =>
        {
            for (var i = block * BlockLength; i < Math.Min(count, (block + 1) * BlockLength); i++)
                body(i);
        });

    private static int Nearest(Vector4 point, Vector4[] centres)
    {
        var (best, least) = (0, float.MaxValue);
        for (var i = 0; i < centres.Length; i++)
        {
            var distance = Vector4.DistanceSquared(point, centres[i]);
            if (distance < least)
                (best, least) = (i, distance);
        }

        return best;
    }

    /// <summary>
    /// Maps a colour to a space in which distance is the error that shows on a black page and a white page together.
    /// </summary>
    private static Vector4 ToPoint(uint colour)
    {
        var alpha = (colour >> 24) / 255f;
        var channels = new Vector3(colour & 255, (colour >> 8) & 255, (colour >> 16) & 255);
        return new Vector4((channels - new Vector3(127.5f)) * alpha, alpha * 255 * AlphaWeight);
    }

    private static uint ToColour(Vector4 point)
    {
        var alpha = point.W / AlphaWeight;
        var channels = (new Vector3(point.X, point.Y, point.Z) * 255 / alpha) + new Vector3(127.5f);
        return Byte(channels.X)
            | (Byte(channels.Y) << 8)
            | (Byte(channels.Z) << 16)
            | (Byte(alpha > NearlyOpaque ? 255 : Math.Max(1, alpha)) << 24);
    }

    private static uint Byte(float value) => (uint)Math.Clamp(value + 0.5f, 0, 255);

    private sealed class Cluster
    {
        public Vector4 Mean { get; private set; }

        public double Weight { get; private set; }

        public void Add(Vector4 point, double weight)
        {
            Weight += weight;
            Mean += (point - Mean) * (float)(weight / Weight);
        }
    }
}
