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

/// <summary>
/// Writes the <see cref="CatalogFormat"/>, by which tag helpers and components show a group without reading a file.
/// </summary>
internal static class Catalog
{
    /// <summary>
    /// The resource, and for a server also a file from which its WebAssembly client can learn the group.
    /// </summary>
    public static IEnumerable<OutputFile> Write(GroupStyles styles, Address? stylesheet, Project project)
    {
        var (name, origin) = (styles.Group.Name, styles.Group.Origin);
        var path = project.StatePath(StateLayout.Catalogs, CatalogFormat.ResourcePrefix + name + ".txt");
        var iconCss = IconCss(styles, project);
        if (iconCss is not null)
            yield return iconCss;

        var records = new CatalogRecords(styles, project, address => address.AppUrl(project))
        {
            Stylesheet = stylesheet,
            IconCss = iconCss?.WebPath,
            IsForApp = true,
        };
        var content = Content.Of(records.All().Select(Records.Line));
        yield return new OutputFile(path, OutputRole.Resource, content, origin);

        // A browser gets no new resources under dotnet watch, so there it asks for icons that were added since.
        if (
            project.HasClient
            || (project is { IsBrowser: true, IsPart: false, IsRelease: false } && styles.Group.Unused.Count > 0)
        )
        {
            yield return OutputFile.ServedAt(CatalogFormat.WebPathOf(name), content, origin, project);
        }
    }

    /// <summary>Records that need no file, since each has its markup. A broken image is left out.</summary>
    public static List<string[]> Unplaced(Group group, Project project, InputFiles inputs)
    {
        var sprites = SpriteLoader.Load(group, project, inputs, new Report());
        var styles = new GroupStyles(PackedGroup.Unplaced(group, sprites));
        return [.. new CatalogRecords(styles, project, _ => "").All()];
    }

    // An app that is being watched would not serve a file of a new name.
    private static OutputFile? IconCss(GroupStyles styles, Project project)
    {
        var parts = styles
            .Packed.Named.Select(placed => placed.Sprite.Icon?.ExtractedStyles)
            .OfType<ExtractedStyles>()
            .ToList();
        if (parts.Count == 0 || !styles.HasFiles || !project.IsWeb || project.IsWatched)
            return null;

        var css = Content.Of(parts.Select(each => each.Namespaces).Concat(parts.Select(each => each.Css)).Distinct());
        var name = $"_sprites/{styles.Group.Name.ToLowerInvariant()}{(project.HasClient ? ".server" : "")}.css";
        var webPath = Address.WithVersion(name, css.Hash[..FilePattern.HashLength]);
        return OutputFile.ServedAt(webPath, css, styles.Group.Origin, project) with { IsImmutable = true };
    }
}
