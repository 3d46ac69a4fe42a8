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

/// <summary>
/// Applies a plan to the text of one stylesheet. Every line keeps its number, and all else stays as it is.
/// </summary>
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
        {
            files.AddRange(fonts.Files.DistinctBy(file => file.Path));
            files.Add(Savings.Write(fonts, saving, project, report));
        }

        return files;
    }

    /// <summary>
    /// A stylesheet outside wwwroot is served because its item has a Link. The images beside it are not, so those that
    /// did not become sprites must be served by us.
    /// </summary>
    private static IEnumerable<OutputFile> ImagesLeftBehind(
        StylesheetPlan plan,
        PlacementIndex places,
        Project project
    )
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
        var file = stylesheet.File;
        var content = new Content([.. file.ByteOrderMark, .. file.Encoding.GetBytes(edits.Apply())]);
        return new OutputFile(path, role, content, stylesheet.At(0))
        {
            WebPath = stylesheet.WebPath ?? "",
            Replaces = stylesheet.Path,
            OriginalChecksum = Checksum.Of(stylesheet.Bytes),
        };
    }

    // Components in different folders may have the same name, so a short hash of the path tells their copies apart.
    private static string ScopedName(Stylesheet stylesheet, Project project) =>
        ContentHash.Of(project.Relative(stylesheet.Path))[..8] + "-" + Path.GetFileName(stylesheet.Path);

    private TextEdits Rewrite(HashSet<string> groupsWithOffsets, FontPlan? fonts)
    {
        if (stylesheet.WhyUnchanged is not null)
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
                writer.DensityRules(patch, string.Join(',', patch.Rule.Block.SelectorTexts))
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
            edits.Insert(last.End, ";" + writer.DensityRules(patch, null));
    }

    /// <summary>
    /// Repeats a rule in a media query for each higher density, with that density's URLs. The copy stands right after
    /// the rule, so the order of the cascade does not change.
    /// </summary>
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
            var oneLine = CssText.OneLine(new CssSource(text).Compact());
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

    // Edits keep the line numbers, so a source map usually stays right. But a rule that follows an edit on the same
    // line, as in minified CSS, moves to another column. The map would then mislead, so its comment is removed.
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
