using System.Text;
using System.Xml.Linq;
using CsCheck;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Loading;
using Sprites.Engine.Model.Configuration;
using Sprites.Tests.Css;
using Sprites.Tests.Runtime;
using Sprites.Tests.Vector;

namespace Sprites.Tests.Fuzzing;

/// <summary>Seeded, so each run is the same. Anything but a coded problem fails these tests.</summary>
[Parallelizable(ParallelScope.All)]
public class ParserFuzzTests
{
    private static readonly string[] Syntax =
    [
        "{",
        "}",
        "(",
        ")",
        "[",
        "]",
        ";",
        ":",
        "::",
        ",",
        " ",
        "\n",
        "\r\n",
        "/*",
        "*/",
        "'",
        "\"",
        "\\",
        "\\41 ",
        "url(",
        "#",
        ".",
        "-",
        "+",
        "&",
        ">",
        "@media",
        "@layer",
        "@keyframes",
        "!important",
        "1e3",
        "0",
        "%",
        "é",
        "\0",
        "a",
        ".x",
        ":not(",
        ":is()",
        "--v",
        "<!--",
        "calc(",
        "/",
        "*",
    ];

    private static readonly string[] Values =
    [
        CssArt.A,
        CssArt.B,
        CssArt.Plain,
        "url(../img/v.svg?sprite)",
        "image-set(",
        ")",
        " ",
        " ",
        " ",
        ",",
        "/",
        "no-repeat",
        "repeat-x",
        "center",
        "left",
        "bottom",
        "0",
        "-3px",
        "1e9px",
        "50%",
        "2em",
        "1x",
        "2x",
        "calc(1px*0)",
        "calc(100% - 4px)",
        "cover",
        "auto",
        "red",
        "var(--a)",
        "content-box",
        ";width:",
        ";height:",
        ";padding:",
        ";border:",
        ";background-size:",
        ";background-position:",
        ";mask:",
        ";background-image:",
        "}.x.on{background:",
    ];

    [Test]
    public void Tokens_cover_any_text_and_it_parses()
    {
        Seeded.Check(Seeded.Soup(40, Syntax), 20_000, text =>
        {
            var source = new CssSource(text);
            Assert.That(string.Concat(source.Tokens.Select(token => text[token.Start..token.End])), Is.EqualTo(text));
            foreach (var node in Rule.Flatten([.. Parser.Stylesheet(text), .. Parser.Declarations(text)]))
            {
                Assert.That(
                    CssValue
                        .Flatten((node as Declaration)?.Values ?? [])
                        .All(value => value.Start >= node.Start && value.End <= text.Length)
                );
            }
        });
    }

    [Test]
    public void Css_without_sprites_comes_back_byte_for_byte()
    {
        var site = CssArt.NewSite();
        var stylesheet = Gen.Select(
            Seeded.Soup(60, [.. Syntax, "background:", "url(//cdn/a.png)", "width:1px;", "a{"]),
            Gen.Byte.Array[0, 3]
        );
        Seeded.Check(stylesheet.Array[300], 3, inputs =>
        {
            const string marked = ".first{background:url(../img/a.png?sprite&padding=2)}";
            var tails = inputs
                .Select(input => (byte[])[.. Encoding.UTF8.GetBytes(input.Item1), .. input.Item2])
                .ToList();
            foreach (var (i, tail) in tails.Index())
                site.Write($"wwwroot/css/{i}.css", [.. i % 2 == 0 ? Encoding.ASCII.GetBytes(marked) : [], .. tail]);

            site.Built();
            foreach (var (i, tail) in tails.Index())
            {
                Assert.That(
                    i % 2 == 0 ? site.ServedBytes($"css/{i}.css")[^tail.Length..] : site.ServedBytes($"css/{i}.css"),
                    Is.EqualTo(tail)
                );
            }
        });
    }

    [Test]
    public void Any_background_is_sprited_or_left_alone_with_a_warning()
    {
        var site = CssArt.NewSite();
        var rule = Gen.Select(Seeded.Soup(4, Syntax), Seeded.Soup(14, Values), (selector, value) =>
            $".x{selector}{{background:{CssArt.A} {value}}}"
        );
        Seeded.Check(rule.Array[400], 3, rules =>
        {
            foreach (var (i, css) in rules.Index())
                site.Write($"wwwroot/css/{i}.css", css);

            Assert.That(site.Build().Diagnostics.Where(each => each.Code != "SPR3001"), Is.Empty);
            foreach (var i in Enumerable.Range(0, rules.Length))
                Assert.That(site.Served($"css/{i}.css"), Does.Not.Contain("NaN").And.Not.Contain("Infinity"), rules[i]);
        });
    }

    [Test]
    public void A_changed_svg_gives_well_formed_markup_or_a_coded_error()
    {
        string[] seeds = [.. SvgCases.All.Values.Select(Encoding.UTF8.GetString), .. UnusualFileTests.Files.Values];
        var settings = SettingValues.Read(
            [new("Theme", "true"), new("Fill", "red"), new("PathPrecision", "2")],
            new Origin(""),
            new Report()
        );
        Seeded.Check(
            Gen.Select(Gen.Int[0, seeds.Length - 1], Gen.Select(Gen.Double[0, 1], Seeded.Soup(3, Syntax)).Array[1, 3]),
            6000,
            input =>
            {
                var svg = input.Item2.Aggregate(seeds[input.Item1], (text, edit) =>
                    text.Insert((int)(edit.Item1 * text.Length), edit.Item2)
                );
                var report = new Report();
                var icon = report.Try(new Origin("a.svg"), () =>
                    IconMaker.Make("a.svg", Encoding.UTF8.GetBytes(svg), settings, false, forRuntime: true, report).Icon
                );
                Assert.That(
                    icon is null
                        ? report.HasErrors
                        : XDocument.Parse(icon.Document("p", 1, 1)).Root.Name.LocalName == "svg",
                    svg
                );
            }
        );
    }

    [Test]
    public void Any_list_gives_images_or_coded_diagnostics()
    {
        var site = new Site().Item("SpriteImageList", "lists/a.txt");
        site.Write("lists/x/a.png", Picture.Marked(1));
        site.Write("lists/b.txt", "@a.txt");
        Seeded.Check(
            Seeded.Soup(
                12,
                "x/",
                "a.png",
                "*",
                "x/**/",
                "?",
                "\n",
                "\r",
                " ",
                "#",
                "@",
                "b.txt",
                "x\\",
                ".",
                "\"",
                "\0",
                "é",
                ":",
                new string('n', 300)
            ),
            400,
            list =>
            {
                site.Write("lists/a.txt", list);
                Assert.That(site.Build().Diagnostics.All(each => each.File is "a.txt" or "b.txt" && each.Line > 0));
            }
        );
    }

    [Test]
    public void Any_value_of_any_setting_is_taken_or_refused()
    {
        var text = Seeded.Soup(
            6,
            [.. Syntax, "=", "1", "px", "s", "x", "rgb(", "blur(", "rotate(", "oklch(", "red", "[hash:", "auto", "?"]
        );
        Seeded.Check(text.Select(value => value.Trim()).Where(value => value.Length > 0), 1500, value =>
            Assert.That(() => Settings.All.Select(setting => setting.Parse(value)).ToList(), Throws.Nothing)
        );
    }
}
