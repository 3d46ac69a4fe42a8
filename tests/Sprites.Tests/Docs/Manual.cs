using System.Text.RegularExpressions;

namespace Sprites.Tests.Docs;

/// <summary>A fenced block. <c>File</c> is the path in backticks that ends the sentence before it, if any.</summary>
public sealed record Example(string Page, int Line, string Language, string Code, string File)
{
    public override string ToString() => $"{Page}:{Line}";
}

/// <summary>Reads the README and the pages under docs.</summary>
internal static partial class Manual
{
    public const string GettingStarted = "docs/getting-started.md";

    public static string[] Pages { get; } =
    [
        "README.md",
        .. Directory
            .GetFiles(Path.Combine(Folder.Checkout, "docs"), "*.md")
            .Select(path => "docs/" + Path.GetFileName(path))
            .Order(StringComparer.Ordinal),
    ];

    public static string Text(string page) =>
        File.ReadAllText(Path.Combine(Folder.Checkout, page)).ReplaceLineEndings("\n");

    /// <summary>The blocks of all pages but Getting started, which has a test of its own.</summary>
    public static List<Example> Examples(params string[] languages) =>
        [.. Pages.Except([GettingStarted]).SelectMany(ExamplesOf).Where(block => languages.Contains(block.Language))];

    public static string WithoutBlocks(string text) => Fence().Replace(text, "");

    /// <summary>The targets of a text's links and images, except for those on other sites.</summary>
    public static List<string> RelativeLinks(string text) =>
        [
            .. CodeOrLink()
                .Matches(WithoutBlocks(text))
                .Select(match => match.Groups["target"].Value)
                .Where(target => target != "" && !target.Contains("://")),
        ];

    /// <summary>The lines under a second-level heading.</summary>
    public static string[] Section(string page, string heading) =>
        Text(page).Split("\n## ").Select(part => part.Split('\n')).Single(lines => lines[0] == heading);

    /// <summary>The cells of a section's table rows that start with code.</summary>
    public static List<string[]> Rows(string page, string heading)
    {
        var rows = Section(page, heading).Where(line => line.StartsWith("| `", StringComparison.Ordinal));
        return [.. rows.Select(Cells)];
    }

    public static string[] Cells(string row) =>
        [.. Border().Split(row)[1..^1].Select(cell => cell.Trim().Replace(@"\|", "|"))];

    /// <summary>What the text has in backticks.</summary>
    public static string[] Code(string text) => [.. text.Split('`').Where((_, index) => index % 2 == 1)];

    public static string[] Names(string page, string heading) =>
        [.. Rows(page, heading).SelectMany(row => Code(row[0]))];

    public static IEnumerable<string> ManifestMembers() =>
        Section("docs/outputs.md", "The JSON manifest")
            .Where(line => line.StartsWith("| ", StringComparison.Ordinal))
            .SelectMany(row => Code(Cells(row)[1]));

    public static IEnumerable<Example> ExamplesOf(string page)
    {
        var text = Text(page);
        return Fence()
            .Matches(text)
            .Select(match => new Example(
                page,
                text.AsSpan(0, match.Groups["language"].Index).Count('\n') + 1,
                match.Groups["language"].Value,
                match.Groups["code"].Value,
                match.Groups["file"].Value
            ));
    }

    [GeneratedRegex(@"(?ms)(?:`(?<file>[\w/.-]+)`:\n\n)?^```(?<language>\w*)\n(?<code>.*?)^```$")]
    private static partial Regex Fence();

    // Code is matched too, so that brackets within it are not taken for a link.
    [GeneratedRegex(@"`[^`]*`|\]\((?<target>[^)\s]+)")]
    private static partial Regex CodeOrLink();

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex Border();
}
