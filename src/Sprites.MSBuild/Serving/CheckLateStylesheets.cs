using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>Lets a step win that wrote a stylesheet after the sprites were made: our copy gets that step's bytes.</summary>
public sealed class CheckLateStylesheets : Microsoft.Build.Utilities.Task
{
    /// <summary>Our files, as a pass returned them.</summary>
    public ITaskItem[] Files { get; set; } = [];

    /// <summary>Stylesheets with the stamps that they had at the late pass. A mark that came later is reported.</summary>
    public ITaskItem[] Seen { get; set; } = [];

    /// <summary>The copies whose stylesheets have changed since the sprites were made.</summary>
    [Output]
    public ITaskItem[] Overtaken { get; private set; } = [];

    public override bool Execute()
    {
        var copies = Files.Where(file => file.GetMetadata("OriginalChecksum").Length > 0).ToList();
        try
        {
            Overtaken = [.. copies.Where(GiveWay)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            TaskErrors.CannotUseFile(Log, BuildEngine.ProjectFileOfTaskNode, error.Message);
            return false;
        }

        var copied = new HashSet<string>(copies.Select(copy => copy.GetMetadata("Source")), WrittenFiles.PathComparer);
        foreach (var stylesheet in Seen.Where(each => !copied.Contains(each.ItemSpec)))
        {
            var path = stylesheet.ItemSpec;
            if (FileStamp.Of(path) != stylesheet.GetMetadata("Stamp") && ChosenStylesheet.AreMarksIn(path, stylesheet))
                TaskErrors.LateStylesheet(Log, path);
        }

        return true;
    }

    private bool GiveWay(ITaskItem copy)
    {
        var (source, path) = (copy.GetMetadata("Source"), copy.GetMetadata("FullPath"));
        if (Checksum.OfFile(source) is not { } checksum || checksum == copy.GetMetadata("OriginalChecksum"))
            return false;

        // An earlier check of this build may have done it. The copy gets a new time, so that the SDK sees the change.
        if (Checksum.OfFile(path) != checksum)
        {
            File.WriteAllBytes(path, File.ReadAllBytes(source));
            TaskErrors.LateStylesheet(Log, source);
        }

        return true;
    }
}
