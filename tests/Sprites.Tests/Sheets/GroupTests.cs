using System.Text;
using SkiaSharp;

namespace Sprites.Tests.Sheets;

public class GroupTests
{
    [Test]
    public void A_2x_file_one_pixel_short_is_padded_with_a_warning_naming_both()
    {
        var site = With("Icons/*.png", ("Icons/a.png", 16), ("Icons/a@2x.png", 31));

        Assert.That(
            site.Build().Only("SPR2006").Message,
            Does.Contain("a@2x.png").And.Contain("a.png").And.Contain("padded")
        );
        Assert.That((site.Sheet("icons@2x.png").Width, site.Sheet("icons@2x.png")[31, 31].Alpha), Is.EqualTo((32, 0)));
    }

    [Test]
    public void Padding_is_laid_out_in_css_pixels_and_a_folder_can_give_the_density()
    {
        var site = With(
            "icons/*.png",
            ("icons/a.png", 10),
            ("icons/b.png", 10),
            ("icons@2x/a.png", 20),
            ("icons@2x/b.png", 20)
        );
        site.Images("icons@2x/*.png").Item("SpriteGroup", "icons", "Layout=horizontal", "Padding=3").Built();

        Assert.That((site.Sheet().Width, site.Sheet("icons@2x.png").Width), Is.EqualTo((23, 46)));
    }

    [Test]
    public void Densities_derives_a_missing_sheet_without_dark_fringes()
    {
        var site = new Site().Images("a@2x.png", "Densities=1;2");
        site.Write("a@2x.png", Picture.Of(4, 2, (x, y) => x < 2 ? (y == 0 ? SKColors.White : SKColors.Black)
                : x == 2 ? SKColors.Red
                : new SKColor(0)));

        Assert.That(
            site.Built().Sheet().Colours,
            Is.EqualTo(new SKColor[] { new(128, 128, 128), new(255, 0, 0, 128) })
        );
    }

    [Test]
    public void Photos_in_a_png_sheet_get_a_warning_that_names_the_format()
    {
        var site = new Site().Images("photo.jpg");
        site.Write("photo.jpg", Picture.Noise(1, 120, 120, opaque: true).Encode(SKEncodedImageFormat.Jpeg, 40));

        Assert.That(site.Build().Only("SPR2008").Message, Does.Contain("Format"));
        var large = site.ClearItems().Images("photo.jpg", "Format=jpeg").Built().Bytes("wwwroot/sprites/icons.jpg");
        var small = site.ClearItems()
            .Images("photo.jpg", "Format=JPG", "Quality=10")
            .Built()
            .Bytes("wwwroot/sprites/icons.jpg");
        Assert.That(small, Has.Length.LessThan(large.Length / 2));
    }

    [Test]
    public void A_jpeg_sheet_does_not_lose_transparency_silently()
    {
        var site = new Site().Images("a.png", "Format=jpeg");
        site.Write("a.png", Picture.Of(16, 16, (_, _) => SKColors.Transparent));
        site.Build().Only("SPR2009");

        Assert.That(
            site.Item("SpriteGroup", "icons", "Background=black").Built().Sheet("icons.jpg")[8, 8],
            Is.EqualTo(SKColors.Black)
        );
    }

    [Test]
    public void Folders_make_names_distinct_and_a_clash_that_remains_names_both_files()
    {
        var site = With("Icons/**/*.png", ("Icons/a/logo.png", 8), ("Icons/b/logo.png", 8)).Built();
        Assert.That(Names(site), Is.EqualTo("a-logo b-logo"));

        site.Write("Icons/a-logo.png", Picture.Marked(9));
        Assert.That(
            site.Build().Only("SPR1004").Message,
            Does.Contain("Icons/a-logo.png").And.Contain("Icons/a/logo.png")
        );
    }

    [Test]
    public void Folders_can_be_groups_and_groups_can_share_a_stylesheet()
    {
        var site = With(
            "Art/**/*.png",
            ("Art/top.png", 8),
            ("Art/nav/up.png", 8),
            ("Art/nav/sub/down.png", 8),
            ("Art/My Flags/de.png", 8)
        );
        site.ClearItems()
            .Images("Art/**/*.png", "GroupByFolder=true")
            .Item("SpriteGroup", "icons", "Bundle=all")
            .Built();

        Assert.That(site.Outputs(), Is.EqualTo(new[] { "My-Flags.png", "all.css", "icons.png", "nav.png" }));
        Assert.That(
            site.Css("all"),
            Does.Contain(".icons-top").And.Contain(".nav-sub-down").And.Contain(".My-Flags-de")
        );
    }

    [TestCase("name", "b9 b10 c")]
    [TestCase("size", "b10 c b9")]
    [TestCase("none", "c b10 b9")]
    public void Sort_orders_a_linear_layout(string sort, string order)
    {
        var site = With("c.png", ("c.png", 9), ("b10.png", 12), ("b9.png", 8)).Images("b10.png").Images("b9.png");
        site.Item("SpriteGroup", "icons", "Layout=vertical", $"Sort={sort}").Built();

        var fromTop = site.Manifest()["sprites"]
            .AsArray()
            .OrderBy(sprite => (int)sprite["y"])
            .Select(sprite => (string)sprite["name"]);
        Assert.That(string.Join(' ', fromTop), Is.EqualTo(order));
    }

    [Test]
    public void A_group_past_its_size_splits_and_an_image_past_it_is_an_error()
    {
        var site = With("*.png", ("a.png", 30), ("b.png", 30), ("a@2x.png", 60), ("b@2x.png", 60))
            .Item("SpriteGroup", "icons", "MaxSize=100")
            .Built();
        Assert.That(
            site.Outputs(),
            Is.EqualTo(new[] { "icons-2.png", "icons-2@2x.png", "icons.json", "icons.png", "icons@2x.png" })
        );
        Assert.That(site.Manifest()["sprites"][1]["sheets"].ToJsonString(), Is.EqualTo("[2,3]"));

        site.Write("c.png", Picture.Marked(1, 101));
        Assert.That(site.Build().Only("SPR2007").Message, Does.Contain("c.png"));
    }

    [Test]
    public void A_list_names_files_globs_and_other_lists(
        [Values("utf-8", "utf-16")] string encoding,
        [Values("\n", "\r\n", "\r")] string lineEnd
    )
    {
        var site = With(
            "none/*",
            ("Art/a #1.png", 8),
            ("Art/more/x/b.png", 8),
            ("Art/c.png", 8),
            ("Art/left-out.png", 8),
            ("Art/more/._b.png", 8)
        );
        var text = string.Join(lineEnd, "# icons", "a #1.png  # first", "", @"more\**\*.png", "@lists/other.txt");
        site.Write(
            "Art/all.txt",
            [.. Encoding.GetEncoding(encoding).GetPreamble(), .. Encoding.GetEncoding(encoding).GetBytes(text)]
        );
        site.Write("Art/lists/other.txt", "../c.png");
        site.Item("SpriteImageList", "Art/all.txt", "Group=icons", "Outputs=json").Built();

        Assert.That(Names(site), Is.EqualTo("a-#1 c x-b"));
    }

    [TestCase("@all.txt", "SPR1005")]
    [TestCase("@gone.txt", "SPR2001")]
    [TestCase("gone.png", "SPR2001")]
    [TestCase("gone/*.png", "SPR1006")]
    [TestCase("größe.png", "SPR1008")]
    public void A_bad_line_of_a_list_is_reported_there(string line, string code)
    {
        var site = new Site().Item("SpriteImageList", "all.txt");
        site.Write("all.txt", "@other.txt");
        site.Write("other.txt", Encoding.Latin1.GetBytes("# first\n" + line));

        var reported = site.Build().Only(code);
        Assert.That((reported.File, reported.Line), Is.EqualTo(("other.txt", 2)));
    }

    [TestCase("Group=../up")]
    [TestCase("Group=a/b")]
    [TestCase("Group=CON")]
    [TestCase("SheetFileName=../[name].[ext]")]
    [TestCase("SheetFileName=/tmp/[name].[ext]")]
    [TestCase(@"SheetFileName=C:\[name].[ext]")]
    [TestCase("Bundle=..")]
    public void No_name_leads_out_of_the_output_folder(string setting)
    {
        var site = new Site().Images("a.png", setting);
        site.Write("a.png", Picture.Marked(1));

        Assert.That(site.Build().Codes, Is.EqualTo(new[] { setting.StartsWith('G') ? "SPR1003" : "SPR1001" }));
        Assert.That(site.Files("..").Where(file => !file.Contains("/obj/")), Is.EqualTo(new[] { "site/a.png" }));
    }

    private static string Names(Site site) =>
        string.Join(' ', site.Manifest()["sprites"].AsArray().Select(sprite => (string)sprite["name"]));

    private static Site With(string include, params (string Path, int Side)[] files)
    {
        var site = new Site().Images(include.StartsWith('*') ? "./" + include : include, "Outputs=json");
        foreach (var (i, (path, side)) in files.Index())
            site.Write(path, Picture.Marked(i, side));
        return site;
    }
}
