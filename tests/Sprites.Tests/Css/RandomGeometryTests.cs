namespace Sprites.Tests.Css;

public class RandomGeometryTests
{
    private const int Columns = 12;
    private const int Cell = 120;

    [Test]
    public async Task Random_boxes_positions_and_sizes_look_the_same(
        [Values(1, 1.25, 2)] double density,
        [Values("offset", "view")] string technique
    )
    {
        var random = new Random((int)(density * 100));
        for (var round = 0; round < Seeded.Rounds; round++)
        {
            var rules = Enumerable.Range(0, Columns * 10).Select(_ => Declarations(random)).ToList();
            var site = CssArt.NewSite(neighbours: true);
            site.Write("wwwroot/css/site.css", string.Concat(rules.Select((rule, i) => $".x{i}{{{rule}}}\n")));
            var cells = rules.Select(
                (_, i) =>
                    $"<div style='float:left;width:{Cell - 8}px;height:{Cell - 8}px;padding:4px'><div class=x{i}></div>"
                    + "</div>"
            );
            site.Page("all", string.Concat(cells), "css/site.css");
            site.Item("SpriteStylesheet", "wwwroot/css/site.css", "Technique=" + technique).Built();
            Assert.That(site.Served("css/site.css"), Does.Not.Contain(technique == "view" ? ".png" : ".svg"));

            await using var before = site.ServeSources();
            await using var after = site.Serve();
            var expected = await Browser.Shoot($"{before.Url}/all.html", Columns * Cell, 10 * Cell, density);
            var actual = await Browser.Shoot($"{after.Url}/all.html", Columns * Cell, 10 * Cell, density);

            Assert.That(after.Requests, Has.None.StartsWith("/img/"));
            var side = (int)(Cell * density);
            using var all = Assert.EnterMultipleScope();
            foreach (var (i, rule) in rules.Index())
            {
                var (x, y) = (i % Columns * side, i / Columns * side);
                var likeness = technique == "view" ? Likeness.OfView(density) : Likeness.Resampled(density);
                likeness.Check(
                    expected.Crop(x, y, side, side),
                    actual.Crop(x, y, side, side),
                    $"{technique} {density}x {i} {rule}"
                );
            }
        }
    }

    private static string Declarations(Random random)
    {
        var image = Pick("a", "b", "wide", "tall", "odd@2x", "big");
        var size = Pick(
            "auto",
            "auto",
            "contain",
            "cover",
            $"{random.Next(8, 60)}px",
            $"auto {random.Next(8, 60)}px",
            $"{random.Next(8, 60)}px {random.Next(8, 60)}px",
            $"{random.Next(30, 120)}% {random.Next(30, 120)}%"
        );
        var position = Pick(
            $"{Offset("left", "right")} {Offset("top", "bottom")}",
            $"right {random.Next(-5, 20)}px bottom {random.Next(-5, 20)}px"
        );
        return $"width:{random.Next(16, 80)}px;height:{random.Next(16, 80)}px;box-sizing:{Pick("content-box", "border-box")};"
            + $"padding:{random.Next(0, 7)}px "
            + $"{random.Next(0, 7)}px;border:{Pick("0", "0", "2px solid #0000", "1px solid #eee")};"
            + $"background:#eee url(../img/{image}.png?sprite) {position}/{size} no-repeat;"
            + $"background-origin:{Pick("padding-box", "content-box", "border-box")}";

        string Pick(params string[] choices) => choices[random.Next(choices.Length)];

        string Offset(string start, string end) =>
            Pick(start, end, "center", $"{random.Next(-10, 30)}px", $"{random.Next(0, 101)}%");
    }
}
