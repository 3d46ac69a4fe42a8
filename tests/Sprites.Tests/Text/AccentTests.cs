using Sprites.Engine.Text;

namespace Sprites.Tests.Text;

public class AccentTests
{
    [TestCase("e\u0301te\u0301", "\u00E9t\u00E9")]
    [TestCase("a\u0323\u0302", "\u1EAD")]
    [TestCase("\u304B\u3099", "\u304C")]
    [TestCase("\u1112\u1161\u11AB", "\uD55C")]
    [TestCase("\u0301q\u0301", "\u0301q\u0301")]
    public void Marks_join_their_letters(string apart, string joined) =>
        Assert.That(Accents.Compose(apart), Is.EqualTo(joined));

    [TestCase("e\u0301", "\u00E9")]
    [TestCase("\u00E9", "e\u0301")]
    public void A_url_finds_its_file_in_either_form(string onDisk, string inUrl)
    {
        var site = new Site();
        site.Write($"wwwroot/img/{onDisk}.png", Picture.Marked(1));
        site.Write("wwwroot/css/site.css", $".x {{ background: url(../img/{inUrl}.png?sprite&padding=2) }}");

        Assert.That(site.Built().Served("css/site.css"), Does.Contain("../sprites/sprite.png"));
    }
}
