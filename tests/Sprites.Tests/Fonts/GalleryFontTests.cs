using System.Text.RegularExpressions;
using Sprites.Engine.Fonts;

namespace Sprites.Tests.Fonts;

public partial class GalleryFontTests
{
    private static readonly string Fonts = Path.Combine(Folder.Checkout, "samples", "Gallery", "wwwroot", "fonts");

    [Test]
    public void The_gallerys_font_is_what_its_script_draws()
    {
        var drawn = new Folder();
        Npm.Node(drawn.Root, "../art/gallery-font.js", drawn.Root);
        var font = FontFile.Read(File.ReadAllBytes(Path.Combine(Fonts, "gallery-icons.woff2")));
        var css = File.ReadAllText(Path.Combine(Fonts, "gallery-icons.css"));

        FontComparison.AssertSame(font.Tables, FontFile.Read(drawn.Bytes("gallery-icons.woff2")).Tables);
        Assert.That(css, Is.EqualTo(drawn.Text("gallery-icons.css")));
        Assert.That(
            Escape().Matches(css).Select(match => Convert.ToInt32(match.Groups[1].Value, 16)),
            Is.EqualTo(font.Characters).And.Not.Empty
        );
    }

    [GeneratedRegex(@"\\(\w+)")]
    private static partial Regex Escape();
}
