namespace Sprites.Tests.Storage;

public class CommitTests
{
    [Test]
    [Platform("Linux", Reason = "It needs /dev/full.")]
    public void A_full_disk_leaves_the_last_outputs_as_they_were()
    {
        var site = NewSite().Built();
        var (sheet, css) = (site.Bytes("wwwroot/sprites/icons.png"), site.Css());
        site.Write("Icons/b.png", Picture.Marked(2));
        File.CreateSymbolicLink(site.At("wwwroot/sprites/icons.css.sprites-tmp"), "/dev/full");

        Assert.That(site.Build().Only("SPR9005").Message, Does.Contain("icons.css").And.Contain("No space"));
        Assert.That(site.Bytes("wwwroot/sprites/icons.png"), Is.EqualTo(sheet));
        Assert.That(site.Css(), Is.EqualTo(css));
        Assert.That(site.Outputs(), Is.EqualTo(new[] { "icons.css", "icons.png" }));
        Assert.That(site.Built().Css(), Does.Contain(".icons-b"));
    }

    [Test]
    public void A_folder_that_cannot_be_written_is_a_coded_error()
    {
        var site = NewSite();
        site.Write("wwwroot/sprites", "a file stands where the folder should be");

        site.Build().Only("SPR9005");
        Assert.That(site.Text("wwwroot/sprites"), Does.StartWith("a file"));
    }

    [Test]
    public void An_output_that_cannot_be_replaced_is_a_coded_error_and_leaves_the_others_matching_it()
    {
        var site = NewSite().Built();
        var sheet = site.Bytes("wwwroot/sprites/icons.png");
        site.Write("Icons/b.png", Picture.Marked(2));

        // Only Windows refuses to replace an open file. Elsewhere a folder in its place fails in the same call.
        using (OperatingSystem.IsWindows() ? File.OpenRead(site.At("wwwroot/sprites/icons.css")) : null)
        {
            if (!OperatingSystem.IsWindows())
            {
                site.Delete("wwwroot/sprites/icons.css");
                site.Write("wwwroot/sprites/icons.css/mine.txt", "mine");
            }

            site.Build().Only("SPR9005");
        }

        Assert.That(site.Outputs(), Has.None.EndsWith("tmp"));
        Assert.That(site.Bytes("wwwroot/sprites/icons.png"), Is.EqualTo(sheet));
        site.Delete("wwwroot/sprites/icons.css");
        Assert.That(site.Built().Css(), Does.Contain(".icons-b"));
        Assert.That(site.Sheet().Colours, Has.Length.GreaterThan(2 * 16 * 16));
    }

    [Test]
    public void What_a_build_killed_in_mid_write_leaves_is_cleared_up()
    {
        // This is the disk between the first file's rename and the second's.
        var site = NewSite().Built();
        var listed = site.Text("wwwroot/sprites/.sprites-files");
        site.ClearItems().Images("Icons/*.png", "Group=next").Built();
        site.Write(
            "wwwroot/sprites/.sprites-files",
            listed + site.Text("wwwroot/sprites/.sprites-files").Split('\n', 2)[1]
        );
        File.Move(site.At("wwwroot/sprites/next.css"), site.At("wwwroot/sprites/next.css.sprites-tmp"));
        site.Write("wwwroot/sprites/next.png.sprites-tmp", "half");

        Assert.That(site.Built().Outputs(), Is.EqualTo(new[] { "next.css", "next.png" }));
    }

    [Test]
    public void A_stale_output_that_the_user_has_changed_is_theirs()
    {
        var site = NewSite().Built();
        site.Write("wwwroot/sprites/icons.css", "/* mine now */");

        Assert.That(site.ClearItems().Built().Files("wwwroot/sprites"), Is.EqualTo(new[] { "icons.css" }));
    }

    [Test]
    public void A_list_in_format_1_is_understood_and_a_later_one_is_left_alone()
    {
        var site = NewSite();
        site.Write("wwwroot/sprites/old.css", "written by the first release, and longer than one block\n");
        site.Write(
            "wwwroot/sprites/.sprites-files",
            "sprites-files\t1\nfile\told.css\t31d4c6837593602249f0a64879c1884d\nfile\t../../Icons/a.png\t0\n"
        );
        Assert.That(site.Built().Outputs(), Is.EqualTo(new[] { "icons.css", "icons.png" }));
        Assert.That(site.Has("Icons/a.png"), "a listed file with other content is not ours");

        site.Write("wwwroot/sprites/.sprites-files", "sprites-files\t2\n");
        site.Build().Only("SPR9007");
    }

    [Test]
    public void Outputs_follow_a_change_of_letter_case()
    {
        var site = NewSite().ClearItems().Images("Icons/*.png", "Group=Icons").Built();
        Assert.That(
            site.ClearItems().Images("Icons/*.png").Built().Outputs(),
            Is.EqualTo(new[] { "icons.css", "icons.png" })
        );

        site.Properties["SpriteOutputPath"] = "wwwroot/Sprites";
        Assert.That(
            site.Built().Files("wwwroot/Sprites"),
            Is.EqualTo(new[] { ".sprites-files", "icons.css", "icons.png" })
        );
    }

    [Test]
    public void Two_outputs_with_one_name_are_an_error()
    {
        var site = NewSite().Images("Icons/a.png", "Group=other", "SheetFileName=ICONS.png");

        site.Build().Only("SPR9004");
    }

    private static Site NewSite()
    {
        var site = new Site().Images("Icons/*.png");
        site.Write("Icons/a.png", Picture.Marked(1));
        return site;
    }
}
