namespace Sprites.Protocol;

/// <summary>What the task tells the engine's watch command, which may start before there is any request.</summary>
internal sealed class WatchOptions
{
    public string ProjectFile { get; set; } = "";

    public string StateFolder { get; set; } = "";

    public string OutputFolder { get; set; } = "";

    public string LockFile { get; set; } = "";

    /// <summary>
    /// Identifies this version of the engine. A saved request with another stamp was made after an update of the
    /// package, and this engine must not build it.
    /// </summary>
    public string EngineStamp { get; set; } = "";

    /// <summary>Whether the project has build steps that generate our inputs, as a Sass compiler does.</summary>
    public bool HasSteps { get; set; }

    /// <summary>Whether dotnet watch has just built the project, and reloads the page when our files change.</summary>
    public bool IsUnderDotNetWatch { get; set; }

    /// <summary>The folders to watch, each with all of its subfolders.</summary>
    public string[] Folders { get; set; } = [];

    /// <summary>The program, and its arguments, that lists the project's items anew and builds the sprites.</summary>
    public string[] MSBuildCommand { get; set; } = [];

    public static WatchOptions Parse(IEnumerable<string> arguments)
    {
        var values = arguments.Select(each => each.Split(['='], 2)).ToLookup(pair => pair[0], pair => pair[1]);
        return new WatchOptions
        {
            ProjectFile = values[nameof(ProjectFile)].Single(),
            StateFolder = values[nameof(StateFolder)].Single(),
            OutputFolder = values[nameof(OutputFolder)].Single(),
            LockFile = values[nameof(LockFile)].Single(),
            EngineStamp = values[nameof(EngineStamp)].Single(),
            HasSteps = bool.Parse(values[nameof(HasSteps)].Single()),
            IsUnderDotNetWatch = bool.Parse(values[nameof(IsUnderDotNetWatch)].Single()),
            Folders = [.. values[nameof(Folders)]],
            MSBuildCommand = [.. values[nameof(MSBuildCommand)]],
        };
    }

    public string[] ToArguments() =>
        [
            $"{nameof(ProjectFile)}={ProjectFile}",
            $"{nameof(StateFolder)}={StateFolder}",
            $"{nameof(OutputFolder)}={OutputFolder}",
            $"{nameof(LockFile)}={LockFile}",
            $"{nameof(EngineStamp)}={EngineStamp}",
            $"{nameof(HasSteps)}={HasSteps}",
            $"{nameof(IsUnderDotNetWatch)}={IsUnderDotNetWatch}",
            .. Folders.Select(folder => $"{nameof(Folders)}={folder}"),
            .. MSBuildCommand.Select(word => $"{nameof(MSBuildCommand)}={word}"),
        ];
}
