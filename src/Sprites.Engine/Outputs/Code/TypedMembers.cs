using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Loading;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Text;

namespace Sprites.Engine.Outputs.Code;

/// <summary>Decides which members a group's class has.</summary>
/// <param name="styles">The group.</param>
/// <param name="project">Says which names are wanted.</param>
/// <param name="inputs">Gives the sizes of unused images.</param>
/// <param name="running">The class that the running app has, if a watcher asked for this build.</param>
internal sealed class TypedMembers(GroupStyles styles, Project project, InputFiles inputs, GroupClass? running)
{
    private readonly Dictionary<string, string> urlsByPlace = [];

    // An editor offers all names, and other projects may use any that is public.
    private bool NeedsUnusedProperties =>
        project.NamesOnly || (project.HasPublicNames && !LentNames.AreWanted(styles.Group, project));

    public static string Comment(string text) =>
        Markup.Escape(Markup.Legal(Accents.Compose(text))).ReplaceLineEndings(" ");

    public GroupClass Make()
    {
        List<SpriteProperty> properties = [.. UsedProperties(), .. NeedsUnusedProperties ? UnusedProperties() : []];
        if (running is null)
        {
            var needsSpares = !project.IsRelease && !NeedsUnusedProperties;
            return new GroupClass(properties, needsSpares ? SpareField.For(styles) : [], []);
        }

        if (running.Spares.Count > 0)
        {
            // Hot reload cannot turn a field into a property, so such a class stays as it is and only gains new names.
            var known = running.Names();
            return running with { Added = [.. running.Added, .. properties.Where(each => !known.Contains(each.Name))] };
        }

        // Hot reload crashes when a property that it has added goes away, so none is removed while the app runs.
        var current = properties.Select(property => property.Name).ToHashSet();
        var gone = running
            .Properties.Where(property => !current.Contains(property.Name))
            .Select(property => property with { Summary = "It is no longer in the sheet.", IsHidden = false });
        return new GroupClass([.. properties, .. gone], [], []);
    }

    private IEnumerable<SpriteProperty> UsedProperties()
    {
        for (var i = 0; i < styles.Packed.Named.Count; i++)
        {
            if (styles.CodeNames[i] is not { } name)
                continue;

            var placed = styles.Packed.Named[i];
            var style = styles.StyleOf(placed);
            var isFragment = placed.VectorFiles.Count > 0;
            var address = isFragment
                ? placed.VectorFiles[0].WebFile.Address
                : (style.Vector ?? style.Rasters.FirstOrDefault())?.Address;
            yield return Property(name, placed.Sprite, style.PixelWidth, style.PixelHeight) with
            {
                FileUrl = address is null ? "" : UrlOf(address),
                Fragment = isFragment ? "#" + Uri.EscapeDataString(placed.Sprite.Id) : "",
            };
        }
    }

    public IEnumerable<SpriteProperty> UnusedProperties()
    {
        var unused = styles.Group.Unused.Where(request => request.CodeName is not null).ToList();

        // A set states the sizes of its icons, but a file must be loaded to learn its size.
        var files = unused.FindAll(request => request.SetIcon is null);
        var loaded =
            files.Count == 0
                ? []
                : SpriteLoader.Load(styles.Group with { Sprites = files }, project, inputs, new Report());
        var icons = unused
            .Where(request => request.SetIcon is not null)
            .Select(request => new Sprite(request, request.SetIcon!.Width, request.SetIcon.Height));
        return loaded
            .Where(sprite => sprite.Name == sprite.Request.Name)
            .Concat(icons)
            .Select(sprite => Property(sprite.Request.CodeName!, sprite, sprite.Width, sprite.Height));
    }

    private SpriteProperty Property(string name, Sprite sprite, double pixelWidth, double pixelHeight)
    {
        var (width, height) = (Numbers.Format(pixelWidth), Numbers.Format(pixelHeight));
        var fullName = $"{styles.Group.Name}/{sprite.Id}";
        var icon = sprite.Request.SetIcon;
        var title = sprite.Settings.Get(Settings.Title) is { } given ? Comment(given) + ": " : "";
        var source = icon is null ? project.Relative(sprite.Files[0].Path) : fullName;
        var summary = $"{title}{Comment(source)}, {width} by {height} pixels.";
        var classes = styles.Names.Classes(sprite.Name!, sprite.State);
        return new SpriteProperty(name, fullName, classes, width, height, summary)
        {
            IsHidden = icon is { IsHidden: true },
        };
    }

    private string UrlOf(Address address)
    {
        if (!urlsByPlace.TryGetValue(address.Place, out var url))
        {
            url = address.PublicUrl ?? UrlInRunningApp(address) ?? address.AppUrl(project);
            urlsByPlace[address.Place] = url;
        }

        return url;
    }

    // dotnet watch restarts an app whose code has changed, so a property keeps the hashed URL that it was compiled
    // with. HashedCopies keeps the file at that URL up to date.
    private string? UrlInRunningApp(Address address)
    {
        var path = address.AppUrl(project).Split('?')[0];
        return running
            ?.Properties.Select(property => property.FileUrl)
            .Distinct()
            .FirstOrDefault(url => Address.WithoutVersion(url) == path);
    }
}
