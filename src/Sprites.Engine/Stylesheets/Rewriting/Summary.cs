using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Stylesheets.Reach;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Stylesheets.Techniques;

namespace Sprites.Engine.Stylesheets.Rewriting;

/// <summary>
/// Tells what became of the selected images: as warnings for marks, and as one line of the log for all.
/// </summary>
internal sealed class Summary(StylesheetPlan plan, PlacementIndex places, Project project, Report report)
{
    private readonly Dictionary<Candidate, Placement> offsets = plan
        .Patches.SelectMany(patch => patch.Layers)
        .SelectMany(layer => layer.Sprites)
        .ToDictionary(sprite => sprite.Candidate, sprite => places[sprite.Entry]);

    public ImageSaving Write()
    {
        var outcomes = plan.Stylesheets.SelectMany(each => each.Uses).SelectMany(OutcomesOf).ToList();
        foreach (var (use, url, _, _, left) in outcomes.Where(each => each.WhyLeft is not null))
        {
            if (url.IsMarked && left != Inlined)
                report.Add(Problems.LeftAlone(url.Text, left!.Explain(isMarked: true)), url.Origin);
            var place = $"{project.Relative(use.Stylesheet.Path)}({url.Origin.Line},{url.Origin.Column})";
            report.Details.Add($"{place}: '{url.Text}' is not sprited: {left!.Explain(url.IsMarked)}.");
        }

        WarnOfHeavyGroups(outcomes);
        var saving = SavingOf(outcomes);
        if (plan.Selection is { HasFilter: true } selection)
            report.Notes.Add(FilterLine(selection, outcomes, saving));
        else if (outcomes.Count > 0)
            report.Notes.Add(Line(outcomes, saving));
        return saving;
    }

    private static Declined Inlined { get; } = Declined.Inlined();

    private static string Count(int number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";

    /// <summary>
    /// A filter gives no warnings, so this line is the only sign that it ran, and of what it did not look at.
    /// </summary>
    private static string FilterLine(StylesheetSelection selection, List<Outcome> outcomes, ImageSaving saving)
    {
        var passedOver = string.Join("; ", selection.PassedOver());
        return $"looked at {Count(selection.LookedAt, "stylesheet")}; "
            + (outcomes.Count > 0 ? Line(outcomes, saving) : "found no image to sprite")
            + (passedOver.Length > 0 ? $". Stylesheets not looked at: {passedOver}" : "");
    }

    private static ImageSaving SavingOf(List<Outcome> outcomes)
    {
        var placed = outcomes.FindAll(each => each.Place is not null);
        var files = placed.Select(each => each.Place!).DistinctBy(place => place.Address).ToList();
        var images = placed.Select(each => each.Candidate!.Sprite!).DistinctBy(sprite => sprite.File.Path).ToList();
        var before = images.Sum(sprite => (long)Placement.WeightOf(sprite.File.Content, sprite.Facts.IsVector));
        return new ImageSaving(images.Count, files.Count, before, files.Sum(file => (long)file.Weight));
    }

    // Each image counts once, with its best outcome: as a sprite if any rule shows it as one, and as unused only if
    // there is no other reason.
    private static string Line(List<Outcome> outcomes, ImageSaving saving)
    {
        var images = outcomes
            .OrderBy(each =>
                each.Place is not null ? 0
                : each.WhyLeft!.Label == Declined.Unused().Label ? 2
                : 1
            )
            .DistinctBy(each => each.Candidate?.Sprite!.File.Path ?? each.Url.WebPath)
            .ToList();
        var reasons = images.Where(each => each.Place is null).CountBy(each => each.WhyLeft!.Label).ToList();
        var listed = reasons.OrderByDescending(each => each.Value).Select(each => $"{each.Value} {each.Key}");
        return $"{Count(saving.Images, "image")} of stylesheets went into {Count(saving.Files, "file")}"
            + (saving.Images == 0 ? "" : $", {saving.Before:N0} -> {saving.After:N0} bytes")
            + (reasons.Count == 0 ? "" : $"; {reasons.Sum(each => each.Value)} left ({string.Join(", ", listed)})");
    }

    private IEnumerable<Outcome> OutcomesOf(ImageUse use)
    {
        if (use.Image.Candidates.Count == 0)
            return use.Urls.Select(url => new Outcome(use, url, null, null, use.WhyLeft));

        return from candidate in use.Image.Candidates
               where candidate.Sprite is not null
               let url = use.Urls.Find(each => each.Origin == candidate.Sprite!.Origin)!
               let place = offsets.GetValueOrDefault(candidate) ?? UrlWriter.ViewOf(use, candidate, places)
               let left = place is not null ? null
               : UrlWriter.IsInlined(use, candidate) ? Inlined
               : use.WhyLeft ?? (use.IsMarked ? Declined.Alone(use.WhyNoOffset) : Declined.DoesNotPay())
               select new Outcome(use, url, candidate, place, left);
    }

    private void WarnOfHeavyGroups(List<Outcome> outcomes)
    {
        var loads =
            from each in outcomes
            where each is { Url.IsMarked: true, Place: not null, Candidate.From: 0 }
            group each by (Group: each.Candidate!.Sprite!.Group.ToUpperInvariant(), each.Use.Stylesheet) into shown
            let bytes = shown.DistinctBy(each => each.Place!.Address).Sum(each => each.Place!.Weight)
            where bytes > Placement.HeavyBytes
            select (shown.Key.Group, First: shown.First(), Bytes: bytes);
        foreach (var (_, first, bytes) in loads.DistinctBy(each => each.Group))
            report.Add(Problems.HeavyGroup(first.Candidate!.Sprite!.Group, bytes), first.Url.Origin);
    }

    private sealed record Outcome(
        ImageUse Use,
        SelectedUrl Url,
        Candidate? Candidate,
        Placement? Place,
        Declined? WhyLeft
    );
}
