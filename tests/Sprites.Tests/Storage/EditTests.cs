using CsCheck;
using Sprites.Protocol.Sources;
using Sprites.Tests.Sets;

namespace Sprites.Tests.Storage;

/// <summary>The task passes over an edit of code that mentions nothing else that the engine looked for.</summary>
public class EditTests
{
    private const string View = "Views/Index.cshtml";
    private const string Imports = "@addTagHelper *, Sprites.AspNetCore\n";

    [TestCase("<h1>Hello</h1>", "<h1 class=\"big\">Good morning</h1>\n@* why *@", true)]
    [TestCase("<h1>Hello</h1>", "<sprite name=\"ui/a\" title=\"Again\" /> SpriteSheets.Ui.B", true)]
    [TestCase("Hello", "ui/ab", false)]
    [TestCase("Hello", "<p class=two>", false)]
    [TestCase("Hello", "home", false)]
    [TestCase("Hello", "<link href=css/site.css>", false)]
    [TestCase("Hello", "cafe\u0301", false)]
    public void Only_an_edit_that_names_something_counts(string old, string edited, bool isAlike)
    {
        var site = NewSite();
        var text = Imports + "<h1>Hello</h1><sprite name=\"ui/a\" /><p class=one>@SpriteSheets.Ui.B</p>";
        site.Write(View, text);
        site.Built().Write(View, text.Replace(old, edited));

        Assert.That(IsAlike(site), Is.EqualTo(isAlike));
    }

    [Test]
    public void An_edit_that_is_passed_over_would_have_changed_nothing()
    {
        string[] pieces =
        [
            .. "ui ui/ ui- ui.svg# a b A B Ui . - + @ { / x one two home icons-home".Split(' '),
            .. "Icons.Home c+d ; = I @* *@ <!-- // site.css 1.png".Split(' '),
            " ",
            " ",
            "\n",
            "\"",
            "<sprite name=\"",
            "\" />",
            "<use href=\"",
            " mode=\"",
            "using static S.",
            "using I = S.Ui;",
            "<p style='image-rendering:pixelated'>",
        ];
        var (site, passed) = (NewSite(), 0);
        var piece = Seeded.Soup(2, pieces);
        Seeded.Check(Gen.Select(Seeded.Soup(9, pieces), piece, piece, Seeded.Soup(5, pieces)), 400, edit =>
        {
            var (start, old, edited, end) = edit;
            site.Write(View, Imports + start + old + end);
            var before = Outputs();
            site.Write(View, Imports + start + edited + end);
            if (!IsAlike(site))
                return;
            passed++;
            Assert.That(Outputs(), Is.EqualTo(before));
        });
        Assert.That(passed, Is.InRange(100 * Seeded.Rounds, 380 * Seeded.Rounds));

        string[] Outputs() =>
            [
                .. site.Build().Diagnostics.Select(each => each.ToString()),
                .. new[] { "wwwroot/sprites", "obj/sprites/wwwroot", "obj/sprites/catalogs" }.SelectMany(folder =>
                    site.Files(folder).Select(file => file + site.Text($"{folder}/{file}"))
                ),
            ];
    }

    private static bool IsAlike(Site site) => SourceHashes.Read(site.At("obj/sprites")).Holds(site.At(View));

    private static Site NewSite()
    {
        var site = SetSite.With("a b ab a-b c+d").Images("Icons/*.png", "Prune=true");
        (site.Properties["HasRuntime"], site.Properties["IsWeb"]) = ("true", "true");
        site.Properties["SpriteCssFilter"] = "all";
        site.Write("Icons/home.png", Picture.Marked(1));
        site.Write("Icons/c+d.png", Picture.Marked(2));
        foreach (var i in new[] { 0, 1, 2 })
            site.Write($"wwwroot/css/{i}.png", Picture.Marked(i + 3));
        site.Write(
            "wwwroot/css/site.css",
            "body { background: url(0.png) } .one { background: url(1.png) } .two { background: url(2.png) }"
        );
        return site;
    }
}
