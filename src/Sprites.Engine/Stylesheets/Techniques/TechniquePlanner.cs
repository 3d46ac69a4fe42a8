using Sprites.Engine.Collecting;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Stylesheets.Offsets;
using Sprites.Engine.Stylesheets.Reach;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Usage;

namespace Sprites.Engine.Stylesheets.Techniques;

internal sealed record Decisions(List<Patch> Patches, List<ViewFileRequest> Views);

/// <summary>Decides for each selected image of all stylesheets: an offset, a view, or to be left alone.</summary>
internal sealed class TechniquePlanner
{
    private readonly List<StyleReader> readers;
    private readonly List<Stylesheet> stylesheets;
    private readonly List<ImageUse> uses;
    private readonly GroupTable table;
    private readonly SourceSet sources;
    private readonly Pages pages;
    private readonly Lazy<Links> links;
    private readonly Variables variables;
    private readonly Audiences audiences;
    private readonly Pixelation pixelation;

    public TechniquePlanner(
        List<StyleReader> readers,
        GroupTable table,
        SourceSet sources,
        Pages pages,
        Lazy<Links> links
    )
    {
        (this.readers, this.table, this.sources, this.pages, this.links) = (readers, table, sources, pages, links);
        stylesheets = readers.ConvertAll(reader => reader.Stylesheet);
        uses = [.. readers.SelectMany(reader => reader.Uses).Where(use => use.Urls.Count > 0)];
        variables = new Variables(stylesheets, uses);
        audiences = new Audiences(pages, links, variables);
        pixelation = new Pixelation(stylesheets, pages, links, audiences);
    }

    public Decisions Plan(StylesheetSelection selection, Project project, Report report)
    {
        uses.ForEach(new Screening(selection, audiences, variables, report).Screen);
        foreach (var use in uses.Where(use => use.CanInline))
        {
            if (use.Image.Sprites.All(sprite => sprite.Technique == Technique.Inline))
                use.WhyLeft = Declined.Inlined();
        }

        var patches = new OffsetPlanner(readers, table, pages, use => pixelation.Over(use) is not null).Plan();
        foreach (var use in uses.Where(use => use.IsUndecided && use.Image.Sprites.Any(IsPlainRaster)))
        {
            if (pixelation.Over(use) is { } place)
                use.WhyLeft = Declined.Pixelated(place);
            else if (project.IsMissingOffline("svg"))
                use.WhyLeft = Declined.MissingOffline();
        }

        var views = new ViewPlanner(table);
        views.PlanMarked(uses.Where(use => use.IsUndecided && use.IsMarked));
        if (uses.FindAll(use => use.IsUndecided && !use.IsMarked) is [_, ..] selected)
        {
            LeaveWhatLoadsAnyway(selected);
            var themes = new Themes(uses.FindAll(use => use.IsImageValue), links.Value);
            var bundler = new ViewBundler(pages, links.Value, audiences);
            views.PlanSelected(selected.Where(use => use.IsUndecided && use.Views.Count == 0), bundler, themes);
        }

        return new Decisions(patches, views.Files);
    }

    private static bool IsPlainRaster(SpriteReference sprite) =>
        sprite is { Facts.IsVector: false, NeedsRewriting: false, Facts.Format.IsShownByBrowsers: true };

    /// <summary>
    /// Keeps a filter from putting an image into a new file if pages load it in another way too, or they would load it
    /// twice. If a mark has put it into a view file, that view is used. Otherwise it is left alone.
    /// </summary>
    private void LeaveWhatLoadsAnyway(List<ImageUse> selected)
    {
        var others = readers.SelectMany(reader => reader.Uses).Except(selected).Where(MayLoad).ToList();
        var loaded = others.SelectMany(use => use.WebPaths).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var marked = others
            .SelectMany(
                use => use.Views,
                (use, view) => ((use.Stylesheet, view.Key.Sprite!.File, view.Key.Density), view.Value)
            )
            .DistinctBy(each => each.Item1)
            .ToDictionary();
        var unchanged = stylesheets
            .Where(each => !each.IsRewritten && links.Value.LinkersOf(each).Count > 0)
            .Select(each => each.Path)
            .ToHashSet();
        var unread = sources.Where(file => unchanged.Contains(file.Path));

        foreach (var use in selected.Where(use => !use.Image.Sprites.Any(sprite => sprite.NeedsRewriting)))
        {
            if (
                use.Image.Candidates is [var only]
                && marked.TryGetValue((use.Stylesheet, only.Sprite!.File, only.Density), out var view)
            )
            {
                use.Views[only] = view;
            }
            else if (
                use.WebPaths.Exists(path =>
                    loaded.Contains(path) || pages.Sources.Naming(path).Any() || unread.Naming(path).Any()
                )
            )
            {
                (use.WhyLeft, use.CanInline) = (Declined.LoadedAnyway(), false);
            }
        }
    }

    private bool MayLoad(ImageUse use) =>
        use.Block is not null
        && (use.IsImageValue || ImageProperties.IsOther(use.Declaration.Name))
        && audiences.Of(use).Count > 0;
}
