using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace Sprites.Tests.Outputs;

public class FormatTests
{
    private static readonly string[] OddNames =
    [
        "2",
        "stamp.1",
        "stamp_1",
        "+1",
        "class",
        "it's",
        "#{x}",
        "@{x}",
        "größe",
        "__proto__",
    ];

    [TestCase(
        "scss",
        "@use 'icons' as *; .a { @include icons-sprite(home) } .b { @include icons-sprite('stamp.1', "
            + "$dimensions: false); width: $icons-stamp-1-width; height: $icons-2-height }"
    )]
    [TestCase(
        "sass",
        "@use 'icons' as *\n.a\n  @include icons-sprite(home)\n.b\n  @include icons-sprite('stamp.1', "
            + "$dimensions: false)\n  width: $icons-stamp-1-width\n  height: $icons-2-height"
    )]
    [TestCase(
        "less",
        "@import 'icons'; .a { .icons-sprite(home); } .b { .icons-sprite('stamp.1'; @dimensions: false); "
            + "width: @icons-stamp-1-width; height: @icons-2-height }"
    )]
    [TestCase(
        "styl",
        "@import 'icons'\n.a\n  icons-sprite('home')\n.b\n  icons-sprite('stamp.1', "
            + "false)\n  width: $icons-stamp-1-width\n  height: $icons-2-height"
    )]
    public async Task The_real_compiler_takes_the_output_without_a_warning(string format, string source)
    {
        var site = NewSite($"Outputs=css;{format}", "OutputPath=Styles", "Bundle=icons");
        site.Write("More/v.svg", Vector.SvgCases.SvgOf(""));
        site.Images("More/v.svg", "Group=more", $"Outputs={format}", "OutputPath=Styles", "Bundle=icons");
        Assert.That(site.Build().RoleOf($"icons.{format}"), Is.EqualTo("Source"));
        site.Write($"Styles/site.{format}", source + "\n");

        var printed = format switch
        {
            "less" => Npm.Node(site.Root, "less/bin/lessc", "Styles/site.less", "wwwroot/site.css"),
            "styl" => Npm.Node(site.Root, "stylus/bin/stylus", "Styles/site.styl", "--out", "wwwroot"),
            _ => Npm.Node(site.Root, "sass/sass.js", "--no-source-map", $"Styles/site.{format}", "wwwroot/site.css"),
        };
        Assert.That(printed, Does.Not.Contain("warn").IgnoreCase);

        foreach (var (density, home) in new[] { (1, "home"), (2, "home@2x") })
        {
            Likeness
                .Resampled(density)
                .Check(
                    await site.Show(
                        $"<img style='display:block' width=16 src='img/{home}.png'>"
                            + "<img src='img/stamp.1.png' style='display:block'>",
                        density: density
                    ),
                    await site.Show("<div class=a></div><div class=b></div>", "site.css", density),
                    $"{format} at {density}x"
                );
        }
    }

    [Test]
    public void The_manifest_tells_where_each_sprite_is()
    {
        var site = NewSite("Outputs=json").Built();
        var manifest = site.Manifest();
        var home = manifest["sprites"].AsArray().Single(sprite => (string)sprite["name"] == "home");

        Assert.That((int)manifest["version"], Is.EqualTo(1));
        Assert.That((string)home["source"], Is.EqualTo("wwwroot/img/home.png"));
        Assert.That(
            (string)home["checksum"],
            Is.EqualTo(Convert.ToHexStringLower(SHA256.HashData(site.Bytes("wwwroot/img/home.png"))))
        );
        Assert.That(home["sheets"].AsArray(), Is.Not.Empty);
        foreach (var sheet in home["sheets"].AsArray().Select(number => manifest["sheets"][(int)number]))
        {
            var (density, url) = ((int)sheet["density"], ((string)sheet["url"]).Split("?v="));
            var picture = site.Sheet(url[0]);
            Assert.That((string)sheet["hash"], Does.StartWith(url[1]));
            Assert.That((picture.Width, picture.Height), Is.EqualTo(((int)sheet["width"], (int)sheet["height"])));
            Assert.That(
                picture
                    .Crop(
                        (int)home["x"] * density,
                        (int)home["y"] * density,
                        (int)home["width"] * density,
                        (int)home["height"] * density
                    )
                    .Colours,
                Is.EqualTo(Picture.Marked(20 + density, 16 * density).Colours)
            );
        }
    }

    [Test]
    public void Both_modules_load_in_node_and_their_declarations_catch_a_wrong_name()
    {
        var site = NewSite("Outputs=esm;cjs", "OutputPath=js").Images("v.svg");
        site.Write("v.svg", Vector.SvgCases.SvgOf("<title>\"quoted\" \\ </title>"));
        site.Built()
            .Write(
                "js/use.mts",
                """
                import { sprites, svg, sheets } from "./icons.mjs";
                import common = require("./icons.cjs");
                // @ts-expect-error
                sprites.missing;
                console.log(JSON.stringify([sprites.home.width, Object.keys(common.sprites).length, sheets.length, svg.v.includes('\\ <')]));
                """
            );

        Npm.Node(site.Root, "typescript/bin/tsc", "--strict", "--module", "nodenext", "js/use.mts");
        Assert.That(
            JsonNode.Parse(Command.Must(site.Root, "node", "js/use.mjs")).ToJsonString(),
            Is.EqualTo($"[16,{OddNames.Length + 2},4,true]")
        );
    }

    [Test]
    public async Task The_preview_works_from_the_disk()
    {
        var site = NewSite("Outputs=preview", "PublicUrl=https://cdn.example", "Title=<b>").Images("v.svg");
        site.Write("v.svg", Vector.SvgCases.SvgOf("<path d='M0 0h20v20z'/>"));
        Assert.That(site.Build().RoleOf("icons.html"), Is.EqualTo("Source"));

        var requests = new System.Collections.Concurrent.ConcurrentBag<string>();
        await using var page = await Browser.Open(
            new Uri(site.At("wwwroot/sprites/icons.html")).AbsoluteUri,
            900,
            700,
            prepare: tab =>
            {
                tab.Request += (_, sent) => requests.Add(sent.Request.Url);
                return Task.CompletedTask;
            }
        );
        await page.TypeAsync("[type=search]", "HOME");
        await page.ClickAsync("label:has([value=dark])");
        await page.WaitForNetworkIdleAsync();
        await page.ClickAsync(".card button:last-child");
        await page.WaitForSelectorAsync("output:not(:empty)");

        Assert.That(
            await page.EvaluateExpressionAsync<string>(
                "[...document.querySelectorAll('.card')].map(card => card.dataset.name).join()"
            ),
            Is.EqualTo("icons/home")
        );
        Assert.That(
            await page.EvaluateExpressionAsync<string>("document.querySelector('output').value"),
            Does.EndWith("SpriteSheets.Icons.Home")
        );
        Assert.That(
            (await page.Shoot()).Colours,
            Does.Contain(Picture.Tone(44)).And.Contain(new SkiaSharp.SKColor(0xFF1B1E26))
        );
        Assert.That(requests, Has.Count.GreaterThan(1).And.All.StartsWith("file:"));
    }

    private static Site NewSite(params string[] settings)
    {
        var site = new Site().Images("wwwroot/img/*.png", settings);
        foreach (var (i, name) in OddNames.Index())
            site.Write($"wwwroot/img/{name}.png", Picture.Marked(i, 12));
        site.Write("wwwroot/img/home.png", Picture.Marked(21));
        site.Write("wwwroot/img/home@2x.png", Picture.Marked(22, 32));
        return site;
    }
}
