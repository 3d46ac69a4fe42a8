using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Stylesheets.IconFonts;
using Sprites.Protocol;

namespace Sprites.Engine.Stylesheets.Rewriting;

/// <summary>What was saved on the images of stylesheets.</summary>
internal sealed record ImageSaving(int Images, int Files, long Before, long After);

/// <summary>The report that a publish prints. It is Markdown, to be pasted into a pull request.</summary>
internal static class Savings
{
    public static OutputFile Write(FontPlan fonts, ImageSaving images, Project project, Report report)
    {
        // A font of which no icon is used was never loaded, so it does not count as a saving.
        List<(string What, string Kept, long Before, long After)> rows =
        [
            .. fonts
                .Savings.Where(font => font.Kept > 0)
                .Select(font =>
                    (Code(font.WebPath), $"{font.Kept:N0} of {font.Icons:N0} icons", font.Before, font.After)
                ),
        ];
        var files = images.Files == 1 ? "1 file" : $"{images.Files:N0} files";
        if (images.Images > 0)
            rows.Add(("Background images", $"{images.Images:N0} in {files}", images.Before, images.After));

        var notes = fonts.LeftWhole.Select(font => $"- {Code(font.Key)} is left whole: {font.Value}.");
        List<string> lines = [.. Table(rows), .. notes];
        report.Details.AddRange(lines);
        var content = Content.Of(lines.Select(line => line + "\n"));
        var path = project.StatePath(StateLayout.Report, "savings.md");
        return new OutputFile(path, OutputRole.Source, content, new Origin(project.File));
    }

    private static IEnumerable<string> Table(List<(string What, string Kept, long Before, long After)> rows)
    {
        if (rows.Count == 0)
            return ["SpriteOptimize found nothing to make lighter."];

        var total = (What: "Total", Kept: "", Before: rows.Sum(row => row.Before), After: rows.Sum(row => row.After));
        return
        [
            "| SpriteOptimize | Kept | Bytes before | Bytes after |",
            "|---|---|--:|--:|",
            .. rows.Append(total).Select(row => $"| {row.What} | {row.Kept} | {row.Before:N0} | {row.After:N0} |"),
        ];
    }

    private static string Code(string path) =>
        $"`{path.Replace('`', '\'').Replace("|", "\\|").ReplaceLineEndings(" ")}`";
}
