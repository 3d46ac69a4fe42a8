namespace Sprites.Tests.Css;

/// <summary>Stylesheets that were never written with sprites in mind, under SpriteCssFilter=all.</summary>
public class PublicStylesheetTests
{
    private const string Leaflet = """
        <div class="leaflet-container"><div class="leaflet-control-layers"><a class="leaflet-control-layers-toggle"></a></div></div>
        <div class="leaflet-touch"><a class="leaflet-control-layers-toggle"></a></div>
        <div class="leaflet-retina leaflet-touch"><a class="leaflet-control-layers-toggle"></a></div>
        <div class="leaflet-default-icon-path" style="height:41px"></div>
        """;

    private const string Tree = """
        <div class="jstree jstree-default"><ul class="jstree-container-ul jstree-children">
        <li class="jstree-node jstree-open"><i class="jstree-icon jstree-ocl"></i><a class="jstree-anchor jstree-clicked">
          <i class="jstree-icon jstree-checkbox"></i><i class="jstree-icon jstree-themeicon"></i>Open</a>
          <ul class="jstree-children"><li class="jstree-node jstree-leaf jstree-last"><i class="jstree-icon jstree-ocl"></i>
          <a class="jstree-anchor"><i class="jstree-icon jstree-file"></i>Leaf</a></li></ul></li>
        <li class="jstree-node jstree-closed"><i class="jstree-icon jstree-ocl"></i><a class="jstree-anchor">
          <i class="jstree-icon jstree-folder"></i><i class="jstree-icon jstree-themeicon jstree-themeicon-custom"></i>Closed</a></li></ul></div>
        <div id="jstree-dnd" class="jstree-default"><i class="jstree-icon jstree-ok"></i><i class="jstree-icon jstree-er"></i></div>
        """;

    private const string Lightbox = """
        <div id="colorbox" style="width:280px;height:180px"><div id="cboxWrapper" style="width:280px;height:180px">
        <div><div id="cboxTopLeft" style="float:left"></div><div id="cboxTopCenter" style="float:left;width:200px"></div>
        <div id="cboxTopRight" style="float:left"></div></div>
        <div style="clear:left"><div id="cboxMiddleLeft" style="float:left;height:100px"></div>
        <div id="cboxContent" style="float:left;width:200px;height:100px"><button id="cboxPrevious"></button>
        <button id="cboxNext"></button><button id="cboxClose"></button></div>
        <div id="cboxMiddleRight" style="float:left;height:100px"></div></div>
        <div style="clear:left"><div id="cboxBottomLeft" style="float:left"></div>
        <div id="cboxBottomCenter" style="float:left;width:200px"></div><div id="cboxBottomRight" style="float:left"></div></div></div></div>
        """;

    private const string Files = """
        <ul class="jqueryFileTree" style="display:block">
        <li class="directory">A</li><li class="directory expanded">B</li>
        <li class="file ext_css">C</li><li class="file ext_pdf">D</li><li class="file ext_zip">E</li></ul>
        """;

    [TestCase("jqueryfiletree/dist", "jQueryFileTree.min.css", Files, true, TestName = "file tree")]
    [TestCase("leaflet/dist", "leaflet.css", Leaflet, false, TestName = "leaflet")]
    [TestCase("jstree/dist/themes/default", "style.css", Tree, false, TestName = "jstree")]
    [TestCase("jstree/dist/themes/default", "style.min.css", Tree, false, TestName = "jstree minified")]
    [TestCase("jquery-colorbox/example1", "colorbox.css", Lightbox, false, TestName = "colorbox 1")]
    [TestCase("jquery-colorbox/example3", "colorbox.css", Lightbox, false, TestName = "colorbox 3")]
    [TestCase("jquery-colorbox/example4", "colorbox.css", Lightbox, false, TestName = "colorbox 4")]
    public async Task A_page_looks_the_same(string folder, string stylesheet, string body, bool showsSprites)
    {
        var site = new Site { Properties = { ["SpriteCssFilter"] = "all" } };
        foreach (var file in Directory.GetFiles(Npm.At(folder), "*", SearchOption.AllDirectories))
        {
            if (Path.GetExtension(file) is ".png" or ".gif" or ".svg" || Path.GetFileName(file) == stylesheet)
                site.Write($"wwwroot/css/{Path.GetRelativePath(Npm.At(folder), file)}", File.ReadAllBytes(file));
        }

        site.Page("page", body, $"css/{stylesheet}");
        site.Built();

        await using var before = site.ServeSources();
        await using var after = site.Serve();
        foreach (var density in new[] { 1, 2 })
        {
            Likeness
                .Resampled(density)
                .Check(
                    await Browser.Shoot($"{before.Url}/page.html", 300, 220, density),
                    await Browser.Shoot($"{after.Url}/page.html", 300, 220, density),
                    $"{folder} {stylesheet} at {density}x"
                );
        }

        if (showsSprites)
            Assert.That(after.Requests, Has.Some.StartsWith("/sprites/").And.None.Contains("/images/"));
    }

    [Test]
    public void Bootstrap_comes_out_byte_for_byte([Values("bootstrap.css", "bootstrap.min.css")] string name)
    {
        var source = File.ReadAllBytes(Npm.At($"bootstrap/dist/css/{name}"));
        var site = new Site { Properties = { ["SpriteCssFilter"] = "all" } };
        site.Write("wwwroot/css/site.css", source);
        Assert.That(site.Built().ServedBytes("css/site.css"), Is.EqualTo(source));

        site.Write("wwwroot/img/a.png", Picture.Marked(1));
        site.Write("wwwroot/css/site.css", [.. source, .. System.Text.Encoding.UTF8.GetBytes("\n" + App.MarkedRule)]);
        var served = site.Built().ServedBytes("css/site.css");
        Assert.That(served[..source.Length], Is.EqualTo(source));
        Assert.That(site.Outputs(), Is.EqualTo(new[] { "sprite.png" }));
    }
}
