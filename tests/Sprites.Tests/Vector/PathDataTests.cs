using CsCheck;
using SkiaSharp;
using Sprites.Engine.Svg.Minifying;

namespace Sprites.Tests.Vector;

public class PathDataTests
{
    private static readonly Gen<string> Number = Gen.Select(Gen.Int[-3000, 3000], Gen.Int[0, 3], (value, form) =>
        form switch
        {
            0 => $"{value / 100}",
            1 => $"{value / 100.0:0.000}",
            2 => $"{value}e-2",
            _ => $"{value / 1000.0}",
        }
    );

    private static readonly Gen<string> Segment = Gen.Select(
        Gen.Char["MmLlHhVvCcSsQqTtZz"],
        Number.Array[6],
        (command, numbers) =>
            command
            + string.Join(
                ' ',
                numbers.Take(
                    char.ToLowerInvariant(command) switch
                    {
                        'z' => 0,
                        'h' or 'v' => 1,
                        'c' => 6,
                        's' or 'q' => 4,
                        _ => 2,
                    }
                )
            )
    );

    [Test]
    public void Skia_reads_the_same_points_from_a_shortened_path([Values(null, 1)] int? decimals)
    {
        Seeded.Check(Segment.Array[1, 30].Select(segments => "M1,2 " + string.Join(' ', segments)), 1000, data =>
        {
            var shortened = PathData.Shorten(data, decimals);
            using var before = SKPath.ParseSvgPathData(data);
            using var after = SKPath.ParseSvgPathData(shortened);

            // A smooth curve mirrors a rounded point, and a run of them adds those errors up.
            var tolerance = decimals is null ? 0.001 : 0.1 * (1 + data.Count("SsTt".Contains));
            Assert.That(after.PointCount, Is.EqualTo(before.PointCount), shortened);
            Assert.That(before.Points.Zip(after.Points, SKPoint.Distance), Is.All.LessThan(tolerance), shortened);
            if (decimals is null)
                Assert.That(shortened, Has.Length.LessThanOrEqualTo(data.Length));
        });
    }

    [Test]
    public void Any_text_is_shortened_for_good_or_left_as_it_is()
    {
        var soup = Seeded.Soup(
            24,
            "M",
            "m",
            "a",
            "c",
            "z",
            "h",
            "1",
            "0",
            ".",
            "-",
            "+",
            "e",
            " ",
            " ",
            ",",
            "9999999999",
            "1e99",
            "é",
            "5 5"
        );
        Seeded.Check(soup.Select(text => "M" + text), 20_000, data =>
        {
            var once = PathData.Shorten(data, null);
            Assert.That(PathData.Shorten(once, null), Is.EqualTo(once));
            Assert.That(PathData.ShortenPoints(data[1..], 2), Is.Not.Null);
        });
    }
}
