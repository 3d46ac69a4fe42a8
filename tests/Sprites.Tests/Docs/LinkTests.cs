using System.Text.RegularExpressions;

namespace Sprites.Tests.Docs;

/// <summary>Follows each link between the repository's pages, as GitHub would. Other sites are not asked.</summary>
public partial class LinkTests
{
    private static readonly string[] Pages = [.. Manual.Pages, "CONTRIBUTING.md", "THIRD-PARTY-NOTICES.md"];

    [TestCaseSource(nameof(Pages))]
    public void Each_link_leads_to_a_file_and_a_heading(string page) =>
        Assert.That(Manual.RelativeLinks(Manual.Text(page)).Where(link => !Leads(page, link)).ToList(), Is.Empty);

    [Test]
    public void The_readme_links_each_page() =>
        Assert.That(Manual.Pages.Except(Manual.RelativeLinks(Manual.Text("README.md"))), Is.EqualTo(["README.md"]));

    [TestCase("../LICENSE", true)]
    [TestCase("../samples", true)]
    [TestCase("#install", true)]
    [TestCase("../README.md#main-limits", true)]
    [TestCase("../README.md#Main-limits", false)]
    [TestCase("#nowhere", false)]
    [TestCase("nowhere.md", false)]
    public void The_check_tells_good_links_from_broken_ones(string link, bool leads) =>
        Assert.That(Leads("docs/getting-started.md", link), Is.EqualTo(leads));

    private static bool Leads(string page, string link)
    {
        var parts = link.Split('#', 2);
        var target = parts[0] == "" ? page : Path.Combine(Path.GetDirectoryName(page), parts[0]);
        return Path.Exists(Path.Combine(Folder.Checkout, target))
            && (parts.Length == 1 || Anchors(Manual.Text(target)).Contains(parts[1]));
    }

    // A heading that repeats an earlier one gets a number.
    private static IEnumerable<string> Anchors(string text) =>
        Heading()
            .Matches(Manual.WithoutBlocks(text))
            .Select(match => Punctuation().Replace(match.Groups[1].Value, "").Replace(' ', '-').ToLowerInvariant())
            .GroupBy(anchor => anchor)
            .SelectMany(same => same.Select((anchor, index) => index == 0 ? anchor : $"{anchor}-{index}"));

    [GeneratedRegex("(?m)^#+ (.+)$")]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
