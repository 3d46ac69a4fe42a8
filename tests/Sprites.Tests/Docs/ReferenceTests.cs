using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Fluid;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Templating;

namespace Sprites.Tests.Docs;

/// <summary>Keeps the manual's tables in step with the code, in both directions.</summary>
public partial class ReferenceTests
{
    private const string Reference = "docs/settings.md";
    private const string Templates = "docs/templates.md";

    private static readonly XElement[] BuildLogic =
    [
        .. Directory
            .GetFiles(Path.Combine(Folder.Checkout, "build"))
            .Append(Path.Combine(Folder.Checkout, "src/Sprites.AspNetCore/Sprites.AspNetCore.targets"))
            .Select(XElement.Load),
    ];

    private static IEnumerable<string[]> Filters => Manual.Rows(Templates, "Filters");

    [TestCase("Image settings", false)]
    [TestCase("Group settings", true)]
    public void Each_setting_is_listed_with_its_default(string heading, bool ofGroup)
    {
        var declared = Settings.All.Where(setting => setting.Scope == SettingScope.Group == ofGroup);

        Assert.That(Defaults(heading), Is.EquivalentTo(declared.Select(each => (each.Name, each.DefaultText))));
    }

    [Test]
    public void Each_keyword_of_a_setting_is_listed()
    {
        var rows = Manual.Rows(Reference, "Image settings").Concat(Manual.Rows(Reference, "Group settings"));
        var missing =
            from row in rows
            let setting = Settings.Find(Manual.Code(row[0])[0])
            from keywords in setting.Allowed.Split("one of ").Skip(1)
            from keyword in keywords.Split(", ").Except(row.SelectMany(Manual.Code))
            select $"{setting.Name}: {keyword}";

        Assert.That(missing, Is.Empty);
    }

    [Test]
    public void Each_public_property_is_listed_with_its_default()
    {
        var read = BuildLogic.SelectMany(file => PublicProperty().Matches(file.ToString()));
        var set = BuildLogic
            .Elements("PropertyGroup")
            .Elements()
            .ToLookup(each => each.Name.LocalName, each => each.Value);
        var declared = read.Select(match => match.Value).Distinct().Select(name => (name, set[name].SingleOrDefault()));

        Assert.That(Defaults("Properties"), Is.EquivalentTo(declared));
    }

    [Test]
    public void Each_public_target_and_item_is_listed()
    {
        var targets = BuildLogic.Elements("Target").Select(target => (string)target.Attribute("Name"));
        var items = BuildLogic.SelectMany(file => PublicItem().Matches(file.ToString())).Select(match => match.Value);

        Assert.That(Manual.Names(Reference, "Targets"), Is.EquivalentTo(targets.Where(name => name[0] != '_')));
        Assert.That(Manual.Names(Reference, "Items"), Is.EquivalentTo(items.Distinct()));
    }

    [TestCase("Group", "group")]
    [TestCase("Sprite", "sprites[0]")]
    [TestCase("Sheet", "sheets[0]")]
    [TestCase("Animation", "animations[0]")]
    [TestCase("Size", "sizes[0]")]
    [TestCase("Rule", "rules[0]")]
    public void A_template_gets_the_members_that_are_listed(string heading, string value)
    {
        var members = Render($"{{% for member in {value} %}}{{{{ member[0] }}}} {{% endfor %}}");

        Assert.That(Manual.Names(Templates, heading), Is.EquivalentTo(members.Trim().Split(' ')));
    }

    [Test]
    public void A_template_gets_the_variables_that_are_listed()
    {
        var names = Manual.Names(Templates, "Variables");
        var given = Render(string.Concat(names.Select(name => $"{{% if {name} %}}{name} {{% endif %}}")));

        Assert.That(given.Trim().Split(' '), Is.EqualTo(names));
    }

    [Test]
    public void Each_filter_of_ours_is_listed()
    {
        var standard = new TemplateOptionsBuilder().Build().Filters.Select(filter => filter.Key);
        var ours = LiquidFilters.Options.Filters.Select(filter => filter.Key).Except(standard);

        Assert.That(Manual.Names(Templates, "Filters"), Is.EquivalentTo(ours));
    }

    [Test]
    public void Each_filter_gives_what_its_example_shows()
    {
        var results = Render(string.Join('\n', Filters.Select(row => $"{{{{ {Manual.Code(row[1])[0]} }}}}")));

        Assert.That(results.Split('\n'), Is.EqualTo(Filters.Select(row => Manual.Code(row[2])[0])));
    }

    [Test]
    public void The_manifest_has_the_members_that_are_listed()
    {
        var manifest = WithEverything("").Manifest();
        var animation = manifest["animations"][0];
        JsonNode[] objects =
        [
            manifest,
            manifest["sheets"][0],
            manifest["sprites"][0],
            animation,
            animation["frames"][0],
            animation["scripts"]["back"][0],
        ];
        var listed = Manual.ManifestMembers();
        var written = objects.SelectMany(node => node.AsObject()).Select(member => member.Key);

        Assert.That(listed.Distinct(), Is.EquivalentTo(written.Distinct()));
    }

    [Test]
    public void Each_diagnostic_is_listed_with_its_kind()
    {
        var rows = Manual.Text("docs/diagnostics.md").Split('\n').Where(line => line.Contains("| SPR"));
        var listed = rows.Select(Manual.Cells).Select(cells => $"{cells[0]} {cells[1]}");

        Assert.That(listed, Is.EquivalentTo(Surface.PublicSurface.Diagnostics()));
    }

    [Test]
    public void Each_limit_is_stated()
    {
        var limits = typeof(Limits).GetFields().Select(field => $" {field.GetValue(null):N0}");

        Assert.That(limits, Is.Not.Empty);
        Assert.That(limits.Where(limit => !Manual.Text("docs/limits.md").Contains(limit)), Is.Empty);
    }

    [Test]
    public void Each_extension_of_source_files_is_listed()
    {
        var declared = SourceExtensions()
            .Matches(Manual.Text("src/Protocol/Sources/SourceKinds.cs"))
            .SelectMany(match => match.Groups[1].Value.Split(' '));
        var table = Manual
            .Section("docs/limits.md", "Which files count as source")
            .SkipWhile(line => !line.StartsWith('|'))
            .TakeWhile(line => line.StartsWith('|'));

        Assert.That(declared, Is.Not.Empty);
        Assert.That(table.SelectMany(Manual.Code), Is.EquivalentTo(declared));
    }

    private static IEnumerable<(string, string)> Defaults(string heading) =>
        Manual
            .Rows(Reference, heading)
            .Select(row => (Manual.Code(row[0]).Single(), row[1] == "none" ? null : Manual.Code(row[1]).Single()));

    private static string Render(string template) => WithEverything(template).Text("wwwroot/sprites/result.txt");

    private static Site WithEverything(string template)
    {
        var site = new Site().Images("Icons/*.png", "Animation=walk", "Script=back=2-0");
        site.Item("SpriteGroup", "icons", "Templates=result.txt.liquid", "Outputs=json", "Sizes=small=16");
        site.Write("result.txt.liquid", template);
        ExampleProjects.MakeUp(site, "Icons/*.png");
        return site.Built();
    }

    [GeneratedRegex(@"(?<=\$\()(?!_)\w*Sprite\w*")]
    private static partial Regex PublicProperty();

    [GeneratedRegex(@"(?<=@\()Sprite\w+")]
    private static partial Regex PublicItem();

    [GeneratedRegex(@"\(SourceKind\.\w+, ""([a-z ]+)""\)")]
    private static partial Regex SourceExtensions();
}
