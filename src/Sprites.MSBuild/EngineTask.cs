using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>What the tasks that start the engine share: where it is, taking turns, and cancellation.</summary>
public abstract class EngineTask : Microsoft.Build.Utilities.Task, ICancelableTask
{
    private const int LongestWaitMinutes = 10;
    private const int RetryMilliseconds = 25;

    private volatile bool cancelled;

    [Required]
    public string ProjectFile { get; set; } = "";

    [Required]
    public string EngineFolder { get; set; } = "";

    [Required]
    public string OutputPath { get; set; } = "";

    [Required]
    public string StatePath { get; set; } = "";

    /// <summary>A file that all frameworks and configurations of the project share.</summary>
    [Required]
    public string LockPath { get; set; } = "";

    /// <summary>Where to look for the dotnet host, best first.</summary>
    public string[] DotNetHosts { get; set; } = [];

    /// <summary>The dotnet that runs the engine.</summary>
    [Output]
    public string EngineHost => Installations.HostForEngine(SdkHost);

    private protected string ProjectFolder => Path.GetDirectoryName(ProjectFile);

    private protected string OutputFolder => FullPath(OutputPath);

    private protected string StateFolder => FullPath(StatePath);

    private protected string LockFile => FullPath(LockPath);

    private protected string EngineStamp => EngineFile + " " + FileStamp.Of(EngineFile);

    private protected bool IsCancelled => cancelled;

    private protected string SdkHost => DotNetHosts.FirstOrDefault(File.Exists) ?? "dotnet";

    private protected string EngineFile => FullPath(Path.Combine(EngineFolder, "Sprites.Engine.dll"));

    public void Cancel() => cancelled = true;

    public override bool Execute()
    {
        try
        {
            Run();
        }
        catch (OperationCanceledException)
        {
            return false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            TaskErrors.CannotUseFile(Log, ProjectFile, error.Message);
        }

        return !Log.HasLoggedErrors;
    }

    protected abstract void Run();

    /// <summary>Builds of one project share the output folder, so they use it one after another.</summary>
    private protected IDisposable WaitForTurn()
    {
        var path = LockFile;
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        var deadline = DateTime.UtcNow.AddMinutes(LongestWaitMinutes);
        for (var attempt = 0; !cancelled; attempt++)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
            }
            catch (IOException) when (File.Exists(path) && DateTime.UtcNow < deadline)
            {
                if (attempt == 0)
                    Log.LogMessage(MessageImportance.High, "Sprites: waiting for another build of this project.");
                Thread.Sleep(RetryMilliseconds);
            }
        }

        throw new OperationCanceledException();
    }

    private protected BuildResult RunEngine(params string[] arguments)
    {
        Log.LogMessage(MessageImportance.Normal, "Starting the sprite engine.");
        string[] command = ["exec", EngineFile, .. arguments];
        var run = ChildProcess.Run(EngineHost, command, ProjectFolder, () => cancelled, line =>
            BuildResult.LogProgress(line, Log)
        );
        if (run.ExitCode != 0)
        {
            TaskErrors.EngineFailed(Log, ProjectFile, run);
            return new BuildResult([]);
        }

        var result = new BuildResult(Records.Parse(run.Output));
        result.LogMessages(Log);
        return result;
    }

    private string FullPath(string path) => ItemPaths.Full(ProjectFolder, path);
}
