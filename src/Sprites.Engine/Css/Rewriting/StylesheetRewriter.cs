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
    private readonly TextEdits edits = new(plan.Stylesheet.Text);
    private readonly Interner interner = new();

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
                var edits = new StylesheetRewriter(plan, writer).Rewrite();
                return edits.IsEmpty && !project.IsWatched ? null : Copy(plan.Stylesheet, edits, project);
            }));
        return [.. copies.OfType<OutputFile>()];
    }

    private static OutputFile Copy(Stylesheet stylesheet, TextEdits edits, Project project)
    {
        var (path, role) = stylesheet.WebPath is { } webPath
            ? (project.StatePath(StateLayout.Served, webPath), OutputRole.Copy)
            : (project.StatePath(StateLayout.Scoped, ScopedName(stylesheet, project)), OutputRole.ScopedCopy);
        var content = Content.Of(edits.Pieces(), stylesheet.File.Encoding, stylesheet.File.Mark);
        return new OutputFile(path, role, content, stylesheet.At(0))
        {
            WebPath = stylesheet.WebPath ?? "",
            Replaces = stylesheet.Path,
        };
    }

    private static string ScopedName(Stylesheet stylesheet, Project project) =>
        ContentHash.Of(project.Relative(stylesheet.Path))[..8] + "-" + Path.GetFileName(stylesheet.Path);

    private TextEdits Rewrite()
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
                var image = layer.Layer.Image;
                if (!supplied.Contains(patch))
                    edits.Replace(image.Start, image.End, interner.Of(writer.Image(layer, 0)));
                foreach (var comment in image.Sprites.Select(sprite => sprite.Comment).OfType<Range>())
                    edits.Replace(image.Start + comment.Start.Value, image.Start + comment.End.Value, "");
            }
        }

        foreach (var block in plan.Patches.GroupBy(patch => (patch.Entry.Block, patch.Kind)))
            AddPatches([.. block], supplied);
        RewriteDirectives();
        DropOutdatedSourceMap();
        return edits;
    }

    private void AddPatches(List<Patch> patches, HashSet<Patch> supplied)
    {
        var first = patches[0];
        var block = first.Entry.Block;
        if (!Patch.AreUniform(patches))
        {
            var selectors = block.ReadSelectors(stylesheet.Text);
            foreach (var patch in patches)
            {
                var selector = selectors[patch.Entry.Index];
                edits.Insert(
                    block.RuleEnd!.Value,
                    $"{selector}{{{writer.Geometry(patch)}}}{writer.Denser(patch, selector)}"
                );
            }

            return;
        }

        var last = block.Declarations.Last(each =>
            each.Longhands[0].Property.StartsWith(first.Kind, StringComparison.Ordinal)
        );
        if (supplied.Contains(first))
        {
            var image = block.Declarations.Single(each => each.Sets("background-image"));
            var isLast = image == last;
            edits.Replace(image.Start, isLast ? image.End : image.OuterEnd, isLast ? writer.Geometry(first) : "");
            if (isLast)
                return;
        }

        edits.Insert(last.End, interner.Of(";" + writer.Geometry(first)));
        if (!first.HasDensities)
            return;
        if (block.RuleEnd is { } ruleEnd)
            edits.Insert(ruleEnd, writer.Denser(first, string.Join(',', block.ReadSelectors(stylesheet.Text))));
        else
            edits.Insert(last.End, ";" + writer.Denser(first, null));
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
