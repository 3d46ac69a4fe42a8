using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Loading;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Svg;
using Sprites.Protocol;

namespace Sprites.Engine.Outputs.Catalogs;

/// <summary>The files by which tag helpers and components know a group.</summary>
internal static class Catalog
{
    /// <summary>
    /// The resource for the project's assembly, and where they are needed, a copy that a browser can fetch and the
    /// stylesheet of the group's icons.
    /// </summary>
    public static IEnumerable<OutputFile> Write(GroupStyles styles, Address? stylesheet, Project project)
    {
        var group = styles.Group;
        var iconCss = IconCss(styles, project);
        if (iconCss is not null)
            yield return iconCss;

        var maker = new CatalogMaker(styles, project, address => address.AppUrl(project))
        {
            Stylesheet = stylesheet,
            IconCss = iconCss?.WebPath,
            IsForApp = true,
        };
        var content = Content.Of(CatalogFormat.Write(maker.Make()));
        var path = project.StatePath(StateLayout.Catalogs, CatalogFormat.ResourcePrefix + group.Name + ".txt");
        yield return new OutputFile(path, OutputRole.Resource, content, group.Origin);

        if (IsFetchedByBrowser(group, project))
            yield return OutputFile.ServedAt(CatalogFormat.WebPathOf(group.Name), content, group.Origin, project);
    }

    /// <summary>
    /// A catalog of sprites that lie in no sheet, so each carries its own markup. A broken image is left out.
    /// </summary>
    public static GroupCatalog Unplaced(Group group, Project project, InputFiles inputs)
    {
        var sprites = SpriteLoader.Load(group, project, inputs, new Report());
        var styles = new GroupStyles(PackedGroup.Unplaced(group, sprites));
        return new CatalogMaker(styles, project, _ => "").Make();
    }

    // A WebAssembly client fetches the groups of its server. A standalone WebAssembly app fetches its own while it is
    // being developed, because dotnet watch cannot give it a new resource when a pruned icon comes into use.
    private static bool IsFetchedByBrowser(Group group, Project project) =>
        project.HasClient
        || (project is { IsBrowser: true, IsPart: false, IsRelease: false } && group.Unused.Count > 0);

    /// <summary>A stylesheet with the CSS of the group's icons, or null if the icons keep their CSS.</summary>
    private static OutputFile? IconCss(GroupStyles styles, Project project)
    {
        var icons = styles
            .Packed.Named.Select(placed => placed.Sprite.Icon?.ExtractedStyles)
            .OfType<ExtractedStyles>()
            .ToList();

        // The file's name changes with its content, and an app under dotnet watch would not serve a new name.
        if (icons.Count == 0 || !styles.HasFiles || !project.IsWeb || project.IsWatched)
            return null;

        var css = Content.Of(icons.Select(icon => icon.Namespaces).Concat(icons.Select(icon => icon.Css)).Distinct());
        var name = $"_sprites/{styles.Group.Name.ToLowerInvariant()}{(project.HasClient ? ".server" : "")}.css";
        var webPath = Address.WithVersion(name, css.Hash[..FilePattern.HashLength]);
        return OutputFile.ServedAt(webPath, css, styles.Group.Origin, project) with { IsImmutable = true };
    }
}
