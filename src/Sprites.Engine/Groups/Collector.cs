using Sprites.Engine.Diagnostics;
using Sprites.Engine.Outputs;
using Sprites.Engine.Requests;
using Sprites.Engine.Storage;
using Sprites.Engine.Stylesheets;
using Sprites.Engine.Text;

namespace Sprites.Engine.Groups;

/// <summary>Sorts items and the marks of stylesheets into groups, and those into bundles.</summary>
internal sealed class Collector(BuildRequest request, InputFiles inputs, Report report)
{
    private readonly Project project = request.Project;
    private readonly GroupTable table = new(request, report);

    public (List<Bundle> Bundles, StylesheetPlan Stylesheets) Collect()
    {
        var images = new ImageItems(table, report).Read(request, inputs);
        var stylesheets =
            request.OfType("SpriteStylesheet").Any() && !project.NamesOnly
                ? StylesheetCollector.Collect(request, images, table, inputs, report)
                : StylesheetPlan.Empty;

        var listings = Listings(images, stylesheets);
        var bundles = (request.OfType("Source").Any() && !project.NamesOnly ? AsUsed(listings) : listings)
            .GroupBy(each => each.Settings.Get(Settings.Bundle) ?? each.Name, StringComparer.OrdinalIgnoreCase)
            .Select(members => new Bundle(members.Key, [.. members]));
        return ([.. bundles], stylesheets);
    }

    private List<Listing> Listings(List<ImageItem> images, StylesheetPlan stylesheets)
    {
        var maker = new GroupMaker(project, report);
        var byName = new Dictionary<string, Listing>(StringComparer.OrdinalIgnoreCase);
        foreach (var image in images)
            Of(image.Group).Images.Add(image);
        foreach (var entry in stylesheets.Entries)
            Of(entry.Group).Requests.Add(entry.Sprite);

        var listings = byName.Values.OrderBy(listing => listing.Name, NaturalOrder.Instance).ToList();
        var codeNames = Identifiers.MembersOf(TypedNames.ClassName(project), TypedNames.InfoType);
        listings.ForEach(listing => listing.CodeName = codeNames.Take(Identifiers.Pascal(listing.Name)));
        return listings.FindAll(IsWithinLimit);

        Listing Of(string group) =>
            byName.TryGetValue(group, out var listing)
                ? listing
                : byName[group] = new Listing(table.Spelling(group), table.SettingsOf(group), maker);
    }

    private bool IsWithinLimit(Listing listing)
    {
        if (listing.Count <= Limits.ImagesPerGroup || listing.Group.Sprites.Count <= Limits.ImagesPerGroup)
            return true;
        report.Add(Problems.PastLimit(listing.Name, "images in a group", Limits.ImagesPerGroup), listing.Origin);
        return false;
    }

    private List<Listing> AsUsed(List<Listing> listings)
    {
        var usage = new Usage(request, inputs, report);
        var libraries = request.OfType("Library").Where(item => item["BasePath"] != "_content/Sprites.AspNetCore");
        if (project.HasRuntime)
            usage.CheckNames(listings, libraries.Any(item => Directory.Exists(project.FullPath(item.Spec))), report);

        return listings
            .ConvertAll(listing => listing.Settings.Get(Settings.Prune) ? Pruned(listing, usage) : listing)
            .FindAll(listing => listing.Count > 0);
    }

    private Listing Pruned(Listing listing, Usage usage)
    {
        var all = listing.Group.Sprites;
        var used = report.Try(listing.Origin, () => usage.UsedSprites(listing.Group)) ?? all;
        report.Notes.Add($"{listing.Name}: dropped {all.Count - used.Count} unused of {all.Count} sprites");
        return listing.WithOnly(used);
    }
}

/// <summary>A sprite and the group that it goes into.</summary>
internal sealed record GroupEntry(string Group, SpriteRequest Sprite)
{
    public string Key => Group.ToUpperInvariant() + "|" + Sprite.Signature;
}
