using CsCheck;
using Sprites.Engine.Packing;

namespace Sprites.Tests.Packing;

public class PackerTests
{
    private static readonly string[] Layouts = Enum.GetNames<Layout>();

    private static readonly Gen<int> Margin = Gen.Frequency(
        (6, Gen.Const(2)),
        (3, Gen.Int[0, 20]),
        (1, Gen.Const(Margins.Open))
    );

    private static readonly Gen<Box> Boxes = Gen.Select(
            Gen.Int[1, 60],
            Gen.Int[1, 60],
            Margin.Array[4],
            Gen.Bool,
            (width, height, sides, keeps) =>
                new Box(width, height, new Margins(sides[0], sides[1], sides[2], sides[3]), keeps)
        )
        .Where(box => box.Margins.IsPlaceable);

    [Test]
    public void Boxes_lie_inside_the_sheet_with_their_margins_clear([ValueSource(nameof(Layouts))] string layout)
    {
        Seeded.Check(Gen.Select(Boxes.Array[1, 40], Gen.Int[1, 5], Gen.Int[130, 900], Gen.Int[0, 4]), 200, input =>
        {
            var (boxes, snap, maxSize, columns) = input;
            var bins = Packer.Pack(boxes, new PackingRules(Enum.Parse<Layout>(layout), maxSize, snap, columns));

            Assert.That(bins.Sum(bin => bin.Places.Length), Is.EqualTo(boxes.Length));
            foreach (var bin in bins)
            {
                var placed = bin.Places.Select((place, i) => (place.X, place.Y, Box: boxes[bin.First + i])).ToList();
                Assert.That(Math.Max(bin.Width, bin.Height), Is.LessThanOrEqualTo(maxSize));
                Assert.That(placed.All(a => a.X >= 0 && a.Y >= 0 && a.X % snap == 0 && a.Y % snap == 0));
                Assert.That(placed.All(a => a.X + a.Box.Width <= bin.Width && a.Y + a.Box.Height <= bin.Height));
                Assert.That(
                    placed.Index().All(a => placed.Index().All(b => a.Index == b.Index || IsClear(a.Item, b.Item)))
                );
            }
        });
    }

    [Test]
    public void Neighbours_share_their_padding_and_the_edge_needs_none()
    {
        var box = new Box(10, 10, new Margins(3, 3, 3, 3));
        var bin = Packer.Pack([box, box], new PackingRules(Layout.Horizontal, 100)).Single();

        Assert.That((bin.Width, bin.Height, bin.Places[1].X), Is.EqualTo((23, 10, 13)));
    }

    [Test]
    public void Five_hundred_random_rectangles_fill_95_percent([Range(1, 5)] int seed)
    {
        var random = new Random(seed);
        Box[] boxes =
        [
            .. Enumerable.Range(0, 500).Select(_ => new Box(random.Next(8, 129), random.Next(8, 129), default)),
        ];
        var bin = Packer.Pack(boxes, new PackingRules(Layout.Packed, 8192)).Single();

        Assert.That(
            boxes.Sum(box => box.Width * box.Height) / ((double)bin.Width * bin.Height),
            Is.GreaterThan(0.95)
        );
    }

    private static bool IsClear((int X, int Y, Box Box) a, (int X, int Y, Box Box) b) =>
        b.X + b.Box.Width <= a.X - a.Box.Margins.Left
        || b.X >= a.X + a.Box.Width + a.Box.Margins.Right
        || b.Y + b.Box.Height <= a.Y - a.Box.Margins.Top
        || b.Y >= a.Y + a.Box.Height + a.Box.Margins.Bottom;
}
