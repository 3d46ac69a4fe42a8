using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>
/// Finds stylesheets that a build step wrote after the sprites were made. Our copy of such a stylesheet is out of date,
/// so it is overwritten with the step's version, and the build warns.
/// </summary>
public sealed class CheckLateStylesheets : Microsoft.Build.Utilities.Task
{
    /// <summary>Our files, as a pass returned them.</summary>
    public ITaskItem[] Files { get; set; } = [];

    /// <summary>Stylesheets with their stamps of the late pass. A mark that was added since is reported.</summary>
    public ITaskItem[] Seen { get; set; } = [];

    /// <summary>Those of our files that are copies of stylesheets.</summary>
    [Output]
    public ITaskItem[] Copies { get; private set; } = [];

    public override bool Execute()
    {
        Copies = Array.FindAll(Files, file => file.GetMetadata("OriginalChecksum").Length > 0);
        try
        {
            Array.ForEach(Copies, OverwriteIfStale);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            TaskErrors.CannotUseFile(Log, BuildEngine.ProjectFileOfTaskNode, error.Message);
            return false;
        }

        var copied = new HashSet<string>(Copies.Select(copy => copy.GetMetadata("Source")), WrittenFiles.PathComparer);
        foreach (var stylesheet in Seen.Where(each => !copied.Contains(each.ItemSpec)))
        {
            var path = stylesheet.ItemSpec;
            if (FileStamp.Of(path) != stylesheet.GetMetadata("Stamp") && ChosenStylesheet.AreMarksIn(path, stylesheet))
                TaskErrors.LateStylesheet(Log, path);
        }

        return true;
    }

    private void OverwriteIfStale(ITaskItem copy)
    {
        var (source, path) = (copy.GetMetadata("Source"), copy.GetMetadata("FullPath"));
        if (Checksum.OfFile(source) is not { } checksum || checksum == copy.GetMetadata("OriginalChecksum"))
            return;

        // An earlier check of this build may have done it. The copy gets a new time, so that the SDK sees the change.
        if (Checksum.OfFile(path) != checksum)
        {
            File.WriteAllBytes(path, File.ReadAllBytes(source));
            TaskErrors.LateStylesheet(Log, source);
        }
    }
}
