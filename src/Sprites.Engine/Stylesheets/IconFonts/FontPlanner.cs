using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Fonts;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Stylesheets.Reach;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Threads;
using Sprites.Engine.Usage;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Stylesheets.IconFonts;

/// <summary>
/// Finds the icon fonts that the app loads, and cuts from each a small font with the icons that it shows.
/// </summary>
internal sealed class FontPlanner(BuildRequest request, SourceSet sources, InputFiles inputs, Report report)
{
    private readonly Optimization optimization = request.Project.Optimization;
    private readonly SmallFonts smallFonts = new(request.Project, report);
    private readonly FontPlan plan = new();

    public FontPlan Plan(List<Stylesheet> stylesheets, StylesheetSelection selection)
    {
        CheckExclusions(stylesheets);
        if (!optimization.CutsFonts)
            return plan;

        var loaded = stylesheets.FindAll(selection.IsLoaded);
        var faces = loaded.Where(each => each is { IsOptimized: true, IsRewritten: true })
            .SelectMany(each => FontFace.In(each, request))
            .ToList();
        foreach (var url in RemoteFonts.In(sources, loaded, faces))
            plan.LeftWhole[url] = RemoteFonts.Advice;

        var byFile = faces.Where(face => face.File is { } file && !optimization.Excludes(file.WebPath))
            .ToLookup(face => face.File!);
        var fonts = Cores
            .Map([.. byFile], isParallel: true, each => Read(each.Key, each.First()))
            .OfType<IconFont>()
            .ToList();
        var rules = fonts.Count > 0 ? Cores.Map(loaded, isParallel: true, each => new IconRules(each)) : [];
        var named = rules.SelectMany(each => each.Characters).ToHashSet();
        fonts.RemoveAll(font => !font.IsForIcons(named));

        var used = new UsedIcons(sources, optimization.Keep);
        var declared = fonts
            .SelectMany(font => byFile[font.File], (font, face) => (face.Stylesheet, Font: font))
            .ToLookup(each => each.Stylesheet, each => each.Font);
        var shown = fonts.Count > 0 ? used.Characters(rules, fonts, declared) : [];
        var shownInAny = shown.Values.SelectMany(characters => characters).ToHashSet();
        foreach (var pattern in used.UnusedPatterns)
            WarnOfPattern(Optimization.KeepSetting, pattern, "class of an icon font");

        fonts.RemoveAll(font => StaysWhole(font, [.. byFile[font.File]], shown[font]));
        var cuts = Cores.Map(fonts, isParallel: true, font => Cut(font, byFile[font.File].First(), shown[font]));
        foreach (var (font, cut) in fonts.Zip(cuts).Where(each => each.Second is not null))
            Add(font, cut!, byFile[font.File].Where(face => ObstacleOf(face) is null), shown[font], shownInAny);
        return plan;
    }

    private static string? ObstacleOf(FontFace face) =>
        face.Stylesheet.WhyUnchanged?.Explain(isMarked: false)
        ?? (face.Range is null ? "its unicode-range is not valid" : null);

    private void CheckExclusions(List<Stylesheet> stylesheets)
    {
        var paths = request.Assets.Select(asset => asset.WebPath)
            .Concat(stylesheets.Select(each => each.WebPath ?? request.Project.Relative(each.Path)));
        var unmatched = optimization.Exclude.Where(pattern => !paths.Any(path => Optimization.Matches(pattern, path)));
        foreach (var pattern in unmatched)
            WarnOfPattern(Optimization.ExcludeSetting, pattern, "file that the app serves");
    }

    private void WarnOfPattern(string setting, string pattern, string wanted) =>
        report.Add(Problems.OptimizePatternUnused(setting, pattern, wanted), optimization.OriginOf(setting));

    private IconFont? Read(WebAsset file, FontFace face) =>
        Try(file, face, () =>
        {
            var bytes = inputs.Read(file.Path, FontFile.MaxUnpackedBytes);
            return new IconFont(file, new Content(bytes), FontFile.Read(bytes));
        });

    private OutputFile? Cut(IconFont font, FontFace face, HashSet<int> shown) =>
        Try(font.File, face, () => smallFonts.Cut(font, font.CharactersFor(shown), face.Origin));

    private T? Try<T>(WebAsset file, FontFace face, Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is FontException or ProblemException)
        {
            report.Add(Problems.UnusableFont(file.WebPath, error.Message.TrimEnd('.')), face.Origin);
            return null;
        }
    }

    private bool StaysWhole(IconFont font, List<FontFace> faces, HashSet<int> shown)
    {
        var kept = font.Icons.Count(shown.Contains);
        var isMostlyUsed = 2 * kept > font.Icons.Count;
        var reason =
            font.Obstacle
            ?? (faces.TrueForAll(face => ObstacleOf(face) is not null) ? ObstacleOf(faces[0]) : null)
            ?? (shown.Count == 0 ? "no source names any of its icons" : null)
            ?? (isMostlyUsed ? $"a cut would not pay, with {kept} of {font.Icons.Count} icons in use" : null);
        if (reason is not null)
            plan.LeftWhole[font.File.WebPath] = reason;

        // Icon libraries ship extra fonts for their older names. An app often needs no character of those, and then
        // there is nothing to cut or to report.
        return reason is not null || font.CharactersFor(shown).Count == 0;
    }

    private void Add(
        IconFont font,
        OutputFile cached,
        IEnumerable<FontFace> faces,
        HashSet<int> shown,
        HashSet<int> shownInAny
    )
    {
        var (small, webPath) = (smallFonts.Served(font, cached), font.File.WebPath);
        var (before, after) = (font.Content.Length, small.Content!.Length);
        plan.Files.Add(cached);

        // A page with an icon that we missed loads both fonts, so the small one must be half the size at most.
        if (2 * after > before)
        {
            plan.LeftWhole[webPath] = $"a cut would not pay, at {after:N0} of {before:N0} bytes";
            return;
        }

        var kept = font.CharactersFor(shown).ToHashSet();
        foreach (var face in faces)
        {
            // The whole font's range must leave out the used icons of other fonts too. A browser may try several fonts
            // for one character, and would otherwise fetch this whole font in vain.
            var range = face.Range!;
            var dropped = font.Font.Characters.Where(each => !kept.Contains(each) && range.Has(each));
            var remainder = UnicodeRange.Covering(dropped, font.Font.Characters.Concat(shownInAny));
            plan.Splits.Add((face, Path.GetFileName(small.WebPath), remainder));
        }

        plan.Files.Add(small);
        plan.Savings.Add(new FontSaving(webPath, font.Icons.Count(shown.Contains), font.Icons.Count, before, after));
        foreach (var link in sources.All(MentionKind.PreloadedFile).Where(link => FileMentions.MayMean(link, webPath)))
            report.Add(Problems.WholeFontPreloaded(Path.GetFileName(webPath)), link.Origin);
    }
}
