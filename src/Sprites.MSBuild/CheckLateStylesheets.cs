using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>Warns of stylesheets with marks that a step of the build wrote after the sprites were made.</summary>
public sealed class CheckLateStylesheets : Microsoft.Build.Utilities.Task
{
    public ITaskItem[] Stylesheets { get; set; } = [];

    public string CssFilter { get; set; } = "";

    /// <summary>A full path.</summary>
    [Required]
    public string StateFolder { get; set; } = "";

    public override bool Execute()
    {
        var stamps = BuildResult.Read(StateFolder)?.Stamps() ?? [];
        foreach (var stylesheet in Stylesheets)
        {
            var path = stylesheet.GetMetadata("FullPath");
            var wasRead = stamps.TryGetValue(path, out var stamp) && stamp == FileStamp.Of(path);
            if (!wasRead && File.Exists(path) && SpriteMarks.AreIn(stylesheet, CssFilter))
                TaskErrors.LateStylesheet(Log, path);
        }

        return true;
    }
}
