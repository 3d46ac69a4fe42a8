using SkiaSharp;

namespace Sprites.Tests.Support;

/// <summary>How alike two screenshots must be.</summary>
/// <param name="Reach">A pixel may have any colour between those that the expected picture has this near.</param>
/// <param name="Slack">And be off by this much in each channel.</param>
/// <param name="Strays">And this many pixels may be off by more.</param>
internal sealed record Likeness(int Reach, int Slack, int Strays = 0)
{
    public static readonly Likeness Exact = new(0, 2);
    public static readonly Likeness Drawn = new(1, 24, 12);

    /// <summary>Forgives resampling, but no shift and no foreign colour.</summary>
    public static Likeness Resampled(double density) => new((int)Math.Ceiling(density), 12);

    /// <summary>Where a box cuts an enlarged view, its last row blends with the next. A bitmap's does not.</summary>
    public static Likeness OfView(double density) => Resampled(density) with { Strays = (int)(17 * density) };

    public int Differences(Picture expected, Picture actual) =>
        Enumerable
            .Range(0, expected.Colours.Length)
            .Count(i => IsStray(expected, actual, i % expected.Width, i / expected.Width));

    /// <summary>Fails if they differ, and then saves both and their difference.</summary>
    public void Check(Picture expected, Picture actual, string name)
    {
        Assert.That((actual.Width, actual.Height), Is.EqualTo((expected.Width, expected.Height)), name);
        Assert.That(expected.Colours.Distinct().Count(), Is.GreaterThan(1), $"{name}: the expected picture is blank");
        var strays = Differences(expected, actual);
        if (strays <= Strays)
            return;

        var folder = Directory.CreateDirectory(Path.Combine(Folder.Checkout, "artifacts", "pictures")).FullName;
        var stem = Path.Combine(
            folder,
            string.Concat(name.Take(80).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'))
        );
        var difference = Picture.Of(expected.Width, expected.Height, (x, y) =>
            IsStray(expected, actual, x, y) ? SKColors.Red : SKColors.White
        );
        File.WriteAllBytes(stem + ".expected.png", expected.Png());
        File.WriteAllBytes(stem + ".actual.png", actual.Png());
        File.WriteAllBytes(stem + ".difference.png", difference.Png());
        Assert.Fail($"{name}: {strays} pixels differ; see {stem}.*.png");
    }

    private bool IsStray(Picture expected, Picture actual, int x, int y)
    {
        for (var shift = 0; shift < 24 && expected[x, y] != actual[x, y]; shift += 8)
        {
            var (low, high) = (255, 0);
            for (var v = Math.Max(0, y - Reach); v <= Math.Min(expected.Height - 1, y + Reach); v++)
            {
                for (var u = Math.Max(0, x - Reach); u <= Math.Min(expected.Width - 1, x + Reach); u++)
                {
                    var near = (int)((uint)expected[u, v] >> shift & 255);
                    (low, high) = (Math.Min(low, near), Math.Max(high, near));
                }
            }

            var value = (int)((uint)actual[x, y] >> shift & 255);
            if (value < low - Slack || value > high + Slack)
                return true;
        }

        return false;
    }
}
