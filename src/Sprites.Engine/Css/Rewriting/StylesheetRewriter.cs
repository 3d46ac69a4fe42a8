using Sprites.Engine.Css.Planning;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Requests;
using Sprites.Engine.Sheets;
using Sprites.Engine.Storage;
using Sprites.Protocol;

namespace Sprites.Engine.Css.Rewriting;

/// <summary>Splices a plan into the text of its stylesheet. No line moves, and nothing else changes.</summary>
internal sealed class StylesheetRewriter(StylesheetPlan plan, PatchWriter writer)
{
    private readonly Stylesheet stylesheet = plan.Stylesheet;
    private readonly TextEdits edits = new(plan.Stylesheet.Source.Text);

    public static List<OutputFile> Rewrite(
        List<StylesheetPlan> plans,
        IEnumerable<Placement> placements,
        Project project,
        Report report
    )
    {
        var sheets = new PlacementIndex(placements);
        var copies = plans.Select(plan => report.Try(new Origin(plan.Stylesheet.Path, 1, 1), () =>
            {
                var writer = new PatchWriter(sheets, project, Path.Combine(project.WebRoot, plan.Stylesheet.WebFolder));
                var text = new StylesheetRewriter(plan, writer).Rewrite();
                return text == plan.Stylesheet.Source.Text && !project.IsWatched
                    ? null
                    : Copy(plan.Stylesheet, text, project);
            }));
        return [.. copies.OfType<OutputFile>()];
    }

    private static OutputFile Copy(Stylesheet stylesheet, string text, Project project)
    {
        var (path, role) = stylesheet.WebPath is { } webPath
            ? (project.StatePath(StateLayout.Served, webPath), OutputRole.Copy)
            : (project.StatePath(StateLayout.Scoped, ScopedName(stylesheet, project)), OutputRole.ScopedCopy);
        return new OutputFile(path, role, stylesheet.File.Encode(text), stylesheet.At(0))
        {
            WebPath = stylesheet.WebPath ?? "",
            Replaces = stylesheet.Path,
        };
    }

    private static string ScopedName(Stylesheet stylesheet, Project project) =>
        ContentHash.Of(project.Relative(stylesheet.Path))[..8] + "-" + Path.GetFileName(stylesheet.Path);

    private string Rewrite()
    {
        var supplied = plan.Patches.Where(writer.IsSupplied).ToHashSet();
        var written = new HashSet<int>();
        foreach (var patch in plan.Patches)
        {
            foreach (
                var layer in patch.Layers.Where(layer =>
                    layer.Sprites.Count > 0 && written.Add(layer.Layer.Image.Start)
                )
            )
            {
                if (!supplied.Contains(patch))
                    edits.Replace(layer.Layer.Image.Start, layer.Layer.Image.End, writer.Image(layer, 0));
                foreach (var comment in layer.Layer.Image.Sprites.Select(sprite => sprite.Comment).OfType<Range>())
                    edits.Replace(comment.Start.Value, comment.End.Value, "");
            }
        }

        foreach (var block in plan.Patches.GroupBy(patch => (patch.Entry.Block, patch.Kind)))
            AddPatches([.. block], supplied);
        RewriteDirectives();
        DropOutdatedSourceMap();
        return edits.Apply();
    }

    private void AddPatches(List<Patch> patches, HashSet<Patch> supplied)
    {
        var first = patches[0];
        var block = first.Entry.Block;
        if (!Patch.AreUniform(patches))
        {
            foreach (var patch in patches)
            {
                var selector = patch.Entry.Selector.Text;
                edits.Insert(
                    block.RuleEnd!.Value,
                    $"{selector}{{{writer.Geometry(patch)}}}{writer.Denser(patch, selector)}"
                );
            }

            return;
        }

        var last = first.Entry.Longhands.Last(each => each.Property.StartsWith(first.Kind, StringComparison.Ordinal));
        if (supplied.Contains(first))
        {
            var image = first.Entry.Longhands.Single(each => each.Property == "background-image").Declaration;
            var isLast = image == last.Declaration;
            edits.Replace(image.Start, isLast ? image.End : image.OuterEnd, isLast ? writer.Geometry(first) : "");
            if (isLast)
                return;
        }

        edits.Insert(last.Declaration.End, ";" + writer.Geometry(first));
        if (
            writer.Denser(first, block.RuleEnd is null ? null : string.Join(',', block.Selectors)) is
            { Length: > 0 } denser
        )
        {
            edits.Insert(block.RuleEnd ?? last.Declaration.End, block.RuleEnd is null ? ";" + denser : denser);
        }
    }

    private void RewriteDirectives()
    {
        foreach (var rule in plan.Directives.GroupRules)
        {
            if (writer.GroupImage(rule) is not { } declarations)
                continue;
            if (rule.Background is { } background)
                edits.Insert(background.End, ";" + declarations);
            else
                edits.Insert(rule.Directive.Start, declarations + ";");
        }

        foreach (var directive in plan.Directives.All)
            edits.Replace(directive.Start, directive.OuterEnd, "");
    }

    // Lines stay where they are, but a rule that shares its line with an edit does not.
    private void DropOutdatedSourceMap()
    {
        var text = stylesheet.Source.Text;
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
