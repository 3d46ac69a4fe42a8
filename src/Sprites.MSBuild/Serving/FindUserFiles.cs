using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>Lists the files in the output folder that we did not write.</summary>
public sealed class FindUserFiles : Microsoft.Build.Utilities.Task
{
    [Required]
    public string ProjectFolder { get; set; } = "";

    [Required]
    public string OutputPath { get; set; } = "";

    [Output]
    public ITaskItem[] Files { get; private set; } = [];

    public override bool Execute()
    {
        var folder = ItemPaths.Full(ProjectFolder, OutputPath);
        try
        {
            // Another build may be at work. It adds a file to our list before writing it, and takes it off only after
            // deleting it. So in this order, a file of ours is either on the list or gone.
            var found = Directory.GetFiles(folder, "*", SearchOption.AllDirectories);
            var ours = WrittenFiles.Read(folder);
            var others = found.Where(file => !IsInternal(file) && !ours.ContainsKey(file) && File.Exists(file));
            Files = [.. others.Select(file => Items.Of(file, ProjectFolder))];
        }
        catch (DirectoryNotFoundException)
        {
            // Another build has just emptied it.
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            TaskErrors.CannotUseFile(Log, BuildEngine.ProjectFileOfTaskNode, error.Message);
        }

        return !Log.HasLoggedErrors;
    }

    private static bool IsInternal(string file) =>
        Path.GetFileName(file) == WrittenFiles.FileName
        || file.EndsWith(WrittenFiles.TemporarySuffix, StringComparison.Ordinal);
}
