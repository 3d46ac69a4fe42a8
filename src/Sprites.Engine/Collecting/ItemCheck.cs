using System.Text.RegularExpressions;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Requests;
using Sprites.Protocol;

namespace Sprites.Engine.Collecting;

/// <summary>Warns of items and metadata that have no effect, where that is likely a mistake.</summary>
internal sealed partial class ItemCheck(
    BuildRequest request,
    IReadOnlySet<string> groups,
    InputFiles inputs,
    Report report
)
{
    private static readonly string[] Types = [ItemTypes.Image, ItemTypes.ImageList, ItemTypes.IconSet, ItemTypes.Group];

    private readonly Project project = request.Project;

    private List<Item> Items =>
        field ??= [
            .. request
                .Items.Where(item => Types.Contains(item.Source.Type) && !item.Source.IsShared)
                .DistinctBy(item => item.Source),
        ];

    private string Templates =>
        field ??= string.Concat(
            from item in Items
            from path in ValueKinds.Split($"{item[Settings.Templates.Name]};{item[Settings.FragmentTemplates.Name]}")
            select inputs.ReadTextOrEmpty(project.FullPath(path))
        );

    public void Run()
    {
        foreach (var item in Items)
        {
            foreach (var name in item.Source.Metadata.Keys.Where(name => Settings.Find(name) is null))
            {
                var meant = Spelling.Nearest(name, Settings.All.Select(setting => setting.Name))!;
                if (Spelling.IsTypo(name, meant) && !IsReadByTemplate(name))
                    report.Add(Problems.MisspeltSetting(name, meant), item.Origin with { Setting = name });
            }
        }

        // Only the project file's own groups are checked. An imported file may serve many projects, of which only some
        // have images for the group.
        var empty = request
            .OfType(ItemTypes.Group)
            .Where(item => item.Spec[0] != ':' && item.Source.ProjectFile == project.File && !item.Source.IsShared)
            .Where(item => !groups.Contains(item.Spec));
        foreach (var item in report.HasErrors ? [] : empty)
        {
            var nearest = Spelling.Nearest(item.Spec, groups);
            var meant =
                nearest is not null && (groups.Count == 1 || Spelling.IsClose(item.Spec, nearest)) ? nearest : null;
            report.Add(Problems.EmptyGroup(item.Spec, meant), item.Origin);
        }
    }

    private bool IsReadByTemplate(string name) =>
        AllMetadata().IsMatch(Templates)
        || Regex.IsMatch(
            Templates,
            $@"metadata\W+({Regex.Escape(name)}|{Regex.Escape(ValueKinds.Words(name, '_'))})\b"
        );

    /// <summary>Finds a template that uses the metadata as a whole, as in a loop, and so may read any name.</summary>
    [GeneratedRegex("""metadata(?!\s*(\.|\[\s*["']))""")]
    private static partial Regex AllMetadata();
}
