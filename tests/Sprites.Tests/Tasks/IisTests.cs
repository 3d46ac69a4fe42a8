using System.Xml.Linq;
using Sprites.MSBuild;

namespace Sprites.Tests.Tasks;

public class IisTests
{
    private const string Sheet = "icons.0123456789.webp";
    private const string Font = "icons.0123456789.woff2";
    private const string KnowsWebP = "<staticContent><mimeMap fileExtension='.WEBP' /></staticContent>";

    [TestCase("<staticContent />", $"{Sheet} {Font}", "remove.webp mimeMap.webp remove.woff2 mimeMap.woff2")]
    [TestCase(KnowsWebP, $"{Sheet} {Font}", "mimeMap.WEBP remove.woff2 mimeMap.woff2")]
    [TestCase(KnowsWebP, Sheet, null)]
    [TestCase("<staticContent />", "photo.webp", null)]
    [TestCase("<rewrite />", Sheet, null)]
    [TestCase("<staticContent", Sheet, null)]
    public void A_copy_of_web_config_gets_the_types_that_our_files_lack(string section, string assets, string entries)
    {
        var project = new TaskProject();
        var original = $"<configuration><system.webServer>{section}</system.webServer></configuration>";
        project.Write("web.config", original);
        var task = new AddSpriteTypesToIis
        {
            BuildEngine = project.Log,
            Configs = [project.Item("web.config")],
            Assets = [.. assets.Split(' ').Select(asset => project.Item(asset))],
            CopyPath = project.At("obj/web.config"),
        };

        Assert.That(task.Execute(), Is.True);

        Assert.That(task.Copy is null ? null : EntriesOf(task.Copy.ItemSpec), Is.EqualTo(entries));
        Assert.That(project.Text("web.config"), Is.EqualTo(original));
    }

    private static string EntriesOf(string config) =>
        string.Join(
            ' ',
            from entry in XDocument.Load(config).Descendants("staticContent").Elements()
            select entry.Name + entry.Attribute("fileExtension").Value
        );
}
