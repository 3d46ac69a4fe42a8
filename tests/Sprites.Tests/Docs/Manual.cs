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

    public static List<Example> Examples(params string[] languages) =>
        [.. Pages.SelectMany(ExamplesOf).Where(example => languages.Contains(example.Language))];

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

    private static IEnumerable<Example> ExamplesOf(string page)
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

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex Border();
}
