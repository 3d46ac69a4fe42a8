using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Stylesheets.Geometry;
using Sprites.Engine.Stylesheets.IconFonts;
using Sprites.Engine.Stylesheets.Offsets;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Stylesheets.Techniques;
using Sprites.Engine.Text;
using Sprites.Protocol;

namespace Sprites.Engine.Stylesheets.Rewriting;

/// <summary>Splices a plan into the text of its stylesheet. No line moves, and nothing else changes.</summary>
internal sealed class StylesheetRewriter(StyleReader source, List<Patch> patches, PatchWriter writer, UrlWriter urls)
{
    private readonly Stylesheet stylesheet = source.Stylesheet;
    private readonly TextEdits edits = new(source.Stylesheet.Text);

    public static List<OutputFile> Rewrite(
        StylesheetPlan plan,
        IEnumerable<Placement> placements,
        Project project,
        Report report
    )
    {
        var places = new PlacementIndex(placements);
        var patches = plan.Patches.ToLookup(patch => patch.Rule.Reader);
        var groups = plan.Patches.SelectMany(patch => patch.Entries).Select(entry => entry.Group);
        var groupsWithOffsets = groups.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var copies = plan.Stylesheets.Select(source => report.Try(source.Stylesheet.At(0), () =>
            {
                var urls = new SheetUrls(source.Stylesheet, project);
                var (writer, urlWriter) = (new PatchWriter(places, urls), new UrlWriter(places, urls));
                var rewriter = new StylesheetRewriter(source, [.. patches[source]], writer, urlWriter);
                var edits = rewriter.Rewrite(groupsWithOffsets, plan.Fonts);
                var needsCopy = !edits.IsEmpty || project.IsWatched || source.Stylesheet.IsServedOnlyByUs;
                return needsCopy ? Copy(source.Stylesheet, edits, project) : null;
            }));
        var saving = new Summary(plan, places, project, report).Write();
        List<OutputFile> files = [.. copies.OfType<OutputFile>(), .. ImagesLeftBehind(plan, places, project)];
        if (plan.Fonts is { } fonts)
            files.AddRange([.. fonts.Files.DistinctBy(file => file.Path), Savings.Write(fonts, saving, project, report)]);
        return files;
    }

    /// <summary>A Link brings a stylesheet into the site, so the images that it still names must come along.</summary>
    private static IEnumerable<OutputFile> ImagesLeftBehind(StylesheetPlan plan, PlacementIndex places, Project project)
    {
        var left =
            from use in plan.Stylesheets.SelectMany(source => source.Uses)
            from candidate in use.Image.Candidates
            where candidate.Sprite?.MissingAt is not null && !use.HasOffset
            where UrlWriter.ViewOf(use, candidate, places) is null && !UrlWriter.IsInlined(use, candidate)
            select candidate.Sprite!;
        return left.DistinctBy(sprite => sprite.MissingAt, StringComparer.OrdinalIgnoreCase)
            .Select(sprite => OutputFile.ServedAt(sprite.MissingAt!, sprite.File.Content, sprite.Origin, project));
    }

    private static OutputFile Copy(Stylesheet stylesheet, TextEdits edits, Project project)
    {
        var (path, role) = stylesheet.WebPath is { } webPath
            ? (project.StatePath(StateLayout.Served, webPath), OutputRole.Copy)
            : (project.StatePath(StateLayout.Scoped, ScopedName(stylesheet, project)), OutputRole.ScopedCopy);
        var content = new Content([.. stylesheet.File.Mark, .. stylesheet.File.Encoding.GetBytes(edits.Apply())]);
        return new OutputFile(path, role, content, stylesheet.At(0))
        {
            WebPath = stylesheet.WebPath ?? "",
            Replaces = stylesheet.Path,
            OriginalChecksum = Checksum.Of(stylesheet.Bytes),
        };
    }

    private static string ScopedName(Stylesheet stylesheet, Project project) =>
        ContentHash.Of(project.Relative(stylesheet.Path))[..8] + "-" + Path.GetFileName(stylesheet.Path);

    private TextEdits Rewrite(HashSet<string> groupsWithOffsets, FontPlan? fonts)
    {
        if (stylesheet.Untouchable is not null)
            return edits;

        var swapped = source.Uses.Where(urls.Changes).ToList();
        foreach (var use in swapped)
            edits.Replace(use.Image.Start, use.Image.End, urls.Image(use, 0));
        foreach (var use in source.Uses.Where(use => use.HasOffset).Concat(swapped))
        {
            foreach (var comment in use.Image.Sprites.Select(sprite => sprite.Comment).OfType<Token>())
                edits.Replace(comment.Start, comment.End, "");
        }

        patches.ForEach(AddPatch);
        RewriteDirectives(groupsWithOffsets);
        RepeatForDenserDisplays(swapped);
        foreach (var patch in patches.Where(patch => patch.HasDensities && patch.Rule.Block.IsWholeRule))
        {
            edits.Insert(
                patch.Rule.Block.Rule.End,
                writer.Denser(patch, string.Join(',', patch.Rule.Block.SelectorTexts))
            );
        }

        fonts?.Edit(stylesheet, edits);
        DropOutdatedSourceMap();
        return edits;
    }

    private void AddPatch(Patch patch)
    {
        var rule = patch.Rule;
        var last = rule.Block.Declarations.FindLast(each => LayerProperties.Sets(each, rule.Kind))!;
        if (writer.IsSupplied(patch))
        {
            var isLast = rule.Image == last;
            edits.Replace(
                rule.Image!.Start,
                isLast ? last.End : rule.Image.OuterEnd,
                isLast ? writer.Geometry(patch) : ""
            );
            if (isLast)
                return;
        }
        else
        {
            foreach (var layer in patch.Layers.Where(layer => layer.Sprites.Count > 0))
                edits.Replace(layer.Layer.Image.Start, layer.Layer.Image.End, writer.Image(layer, 0));
        }

        edits.Insert(last.End, ";" + writer.Geometry(patch));
        if (patch.HasDensities && !rule.Block.IsWholeRule)
            edits.Insert(last.End, ";" + writer.Denser(patch, null));
    }

    /// <summary>A rule that is said again right after itself changes nothing in the cascade but its URLs.</summary>
    private void RepeatForDenserDisplays(List<ImageUse> swapped)
    {
        var repeats = (
            from use in swapped
            where use.Image.Candidates.Count > 1
            group use by use.Block!.Rule into rule
            from start in rule.SelectMany(use => use.Image.Candidates.Skip(1))
                .Select(each => each.From)
                .Distinct()
                .Order()
            let images = rule.Select(use => (use.Image.Start..use.Image.End, urls.Image(use, start)))
            select (Rule: rule.Key, From: start, Images: images)
        ).ToList();
        var texts = edits.Preview(repeats.Select(each => (each.Rule.Start..each.Rule.End, each.Images)));
        foreach (var ((rule, from, _), text) in repeats.Zip(texts))
        {
            var oneLine = new CssSource(text)
                .Compact()
                .Replace("\\\r\n", "")
                .Replace("\\\n", "")
                .ReplaceLineEndings(" ");
            edits.Insert(rule.End, $"@media (min-resolution:{Numbers.Format(from)}dppx){{{oneLine}}}");
        }
    }

    private void RewriteDirectives(HashSet<string> groupsWithOffsets)
    {
        foreach (var rule in source.Directives.GroupRules)
        {
            if (!groupsWithOffsets.Contains(rule.Group) || writer.GroupImage(rule) is not { } declarations)
                continue;
            if (rule.Background is { } background)
                edits.Insert(background.End, ";" + declarations);
            else
                edits.Insert(rule.Directive.Start, declarations + ";");
        }

        foreach (var directive in source.Directives.All)
            edits.Replace(directive.Start, directive.OuterEnd, "");
    }

    // Lines stay where they are, but a rule that shares its line with an edit does not.
    private void DropOutdatedSourceMap()
    {
        var text = stylesheet.Text;
        var maps = stylesheet.Comments("sourceMappingURL=").ToList();
        if (
            maps.Count > 0
            && edits.Ends.Any(end => text.IndexOfAny(['{', '\n', '\r'], end) is >= 0 and var at && text[at] == '{')
        )
        {
            maps.ForEach(map => edits.Replace(map.Start, map.End, ""));
        }
    }
}
