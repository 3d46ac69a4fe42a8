using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>Tells Visual Studio's up-to-date check what the sprites depend on.</summary>
public sealed class ListSpriteInputs : Microsoft.Build.Utilities.Task
{
    [Required]
    public string ProjectFolder { get; set; } = "";

    [Required]
    public string StatePath { get; set; } = "";

    /// <summary>The input files that the project lists as items.</summary>
    public ITaskItem[] Listed { get; set; } = [];

    public ITaskItem[] Groups { get; set; } = [];

    /// <summary>Those files, their templates, and all else that the last build read, such as a list's images.</summary>
    [Output]
    public ITaskItem[] Inputs { get; private set; } = [];

    public override bool Execute()
    {
        var templates = Listed
            .Concat(Groups)
            .SelectMany(item => $"{item.GetMetadata("Templates")};{item.GetMetadata("FragmentTemplates")}".Split(';'))
            .Where(path => path.Trim().Length > 0)
            .Select(path => ItemPaths.Full(ProjectFolder, path.Trim()));
        var last = BuildResult.Read(ItemPaths.Full(ProjectFolder, StatePath));
        var read = (last?.Stamps().Keys.Except(last.OutputPaths) ?? []).Where(path =>
            Path.GetFileName(path) != WrittenFiles.FileName && File.Exists(path)
        );
        var paths = Listed.Select(item => item.GetMetadata("FullPath")).Concat(templates).Concat(read);
        Inputs =
        [
            .. paths.Distinct(WrittenFiles.PathComparer).Select(path => Items.Of(path, ProjectFolder)),
        ];
        return true;
    }
}
