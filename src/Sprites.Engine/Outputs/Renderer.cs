using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs.Catalogs;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Outputs.Code;
using Sprites.Engine.Outputs.Manifests;
using Sprites.Engine.Outputs.Templates;
using Sprites.Engine.Templating;
using Sprites.Protocol;

namespace Sprites.Engine.Outputs;

/// <summary>Makes all files of a bundle.</summary>
internal sealed class Renderer(Bundle bundle, Project project, InputFiles inputs, Report report)
{
    private readonly List<OutputFile> files = [];
    private Address? stylesheet;

    public List<OutputFile> Render(List<PackedGroup> packed)
    {
        files.AddRange(packed.SelectMany(group => group.WebFiles).Select(webFile => webFile.File));

        var groups = packed
            .Where(group => group.Named.Count > 0 || group.Group.Unused.Count > 0)
            .Select(group => report.Try(group.Group.Origin, () => new GroupStyles(group)))
            .OfType<GroupStyles>()
            .ToList();
        foreach (var group in groups)
        {
            Try(group, () => files.AddRange(TypedNames.Files(group, project, inputs)));
            if (!project.NamesOnly)
                AddOutputs(group, groups);
        }

        return files;
    }

    private void AddOutputs(GroupStyles group, List<GroupStyles> all)
    {
        for (var kind = OutputKind.Css; kind < OutputKind.None; kind++)
        {
            if (group.Settings.Wants(kind) && (group.HasFiles || kind == OutputKind.Preview))
                Try(group, () => Add(kind, group, all));
        }

        if (project.HasCatalog)
        {
            var ownStylesheet = group.HasFiles && group.Settings.Wants(OutputKind.Css) ? stylesheet : null;
            Try(group, () => files.AddRange(Catalog.Write(group, ownStylesheet, project)));
        }

        foreach (var template in group.HasFiles ? UserTemplate.Of(group.Settings, project) : [])
            Try(group, () => Add(group, template.OutputName(group.Group.Name), template.Render(Data(group), inputs)));
    }

    /// <summary>Reports a failure at the group and goes on with the other outputs.</summary>
    private void Try(GroupStyles group, Action render) =>
        report.Try(group.Group.Origin, () =>
        {
            render();
            return files;
        });

    /// <summary>
    /// Adds one kind of output. The groups of a bundle share a stylesheet, which is added with the first of them.
    /// </summary>
    private void Add(OutputKind kind, GroupStyles group, List<GroupStyles> all)
    {
        var (name, shared) = (project.FileStem(group.Group.Name), project.FileStem(bundle.Name));
        var sharing = all.FindAll(other => other.HasFiles && other.Settings.Wants(kind));
        switch (kind)
        {
            case OutputKind.Css:
                if (group == sharing[0])
                {
                    Add(group, shared + ".css", sharing.SelectMany(each => Css(each, FolderOf(group), null)));
                    var query = "?v=" + files[^1].Content!.Hash[..FilePattern.HashLength];
                    var linked = new WebFile(files[^1], new Address(files[^1].Path, query, null)).Versioned(project);
                    (files[^1], stylesheet) = linked;
                }

                for (var mode = VectorMode.DataUri; mode <= VectorMode.DataUriMask; mode++)
                {
                    if (group.Packed.Plan.Has(mode) && mode != ClassRules.MainEmbedding(group.Packed))
                        Add(group, $"{name}.{ValueKinds.Spelling(mode)}.css", Css(group, FolderOf(group), mode));
                }

                break;
            case OutputKind.Scss or OutputKind.Sass or OutputKind.Less or OutputKind.Styl when group == sharing[0]:
                var template = Liquid.BuiltIn(ValueKinds.Spelling(kind));
                var texts = sharing.Select(each => Data(each, isFirst: each == group).Render(template));
                Add(group, $"{shared}.{ValueKinds.Spelling(kind)}", texts);
                break;
            case OutputKind.Json:
                Add(group, name + ".json", Manifest.Write(group, project, FolderOf(group)));
                break;
            case OutputKind.Esm or OutputKind.Cjs:
                var letter = kind == OutputKind.Esm ? 'm' : 'c';
                Add(group, $"{name}.{letter}js", ScriptModules.Module(group, project, FolderOf(group), kind));
                Add(group, $"{name}.d.{letter}ts", ScriptModules.Declarations(group));
                break;
            case OutputKind.Preview:
                Add(
                    group,
                    name + ".html",
                    PreviewFile.Write(group, project, FolderOf(group), inputs),
                    isPublished: false
                );
                break;
        }
    }

    private static IEnumerable<string> Css(GroupStyles group, string folder, VectorMode? embedding)
    {
        var rules = new ClassRules(
            group,
            address => address.UrlFrom(folder),
            embedding ?? ClassRules.MainEmbedding(group.Packed)
        );
        return group
            .Group.Notices.Select(notice => $"/*! {notice.Replace("*/", "* /").Replace("</", "< /")} */\n")
            .Concat(StyleRule.Lines(rules.Make()));
    }

    private TemplateData Data(GroupStyles group, bool isFirst = true) => new(group, project, FolderOf(group), isFirst);

    private string FolderOf(GroupStyles group) =>
        group.Settings.Get(Settings.OutputPath) is { } path ? project.FullPath(path) : project.OutputFolder;

    private void Add(GroupStyles group, string name, string text, bool isPublished = true) =>
        Add(group, name, [text], isPublished);

    private void Add(GroupStyles group, string name, IEnumerable<string> text, bool isPublished = true)
    {
        var path = Path.Combine(FolderOf(group), name);
        var isServable = project.WebPath(path) is not null || FolderOf(group) == project.OutputFolder;
        var isSource = HashedCopies.IsSassOrLike(name) || Path.GetExtension(name) is ".mts" or ".cts" or ".ts";
        var role = isPublished && isServable && !isSource ? OutputRole.Asset : OutputRole.Source;
        files.Add(new OutputFile(path, role, Content.Of(text), group.Group.Origin));
    }
}
