using System.Collections;
using System.Collections.Concurrent;
using Microsoft.Build.Framework;

namespace Sprites.Tests.Tasks;

/// <summary>Stands in for MSBuild, and keeps what tasks log.</summary>
internal sealed class MockBuildEngine : IBuildEngine
{
    public ConcurrentQueue<Reported> Diagnostics { get; } = [];

    public ConcurrentQueue<string> Messages { get; } = [];

    public string[] Codes => [.. Diagnostics.Select(diagnostic => diagnostic.Code)];

    public int EngineStarts => Messages.Count(message => message.Contains(App.EngineStarted));

    public bool ContinueOnError => false;

    public int LineNumberOfTaskNode => 0;

    public int ColumnNumberOfTaskNode => 0;

    public string ProjectFileOfTaskNode => "Site.csproj";

    public void LogErrorEvent(BuildErrorEventArgs e) =>
        Diagnostics.Enqueue(new("error", e.Code, e.Message, Path.GetFileName(e.File), e.LineNumber, e.ColumnNumber));

    public void LogWarningEvent(BuildWarningEventArgs e) =>
        Diagnostics.Enqueue(new("warning", e.Code, e.Message, Path.GetFileName(e.File), e.LineNumber, e.ColumnNumber));

    public void LogMessageEvent(BuildMessageEventArgs e) => Messages.Enqueue(e.Message);

    public void LogCustomEvent(CustomBuildEventArgs e) => Messages.Enqueue(e.Message);

    public bool BuildProjectFile(
        string projectFileName,
        string[] targetNames,
        IDictionary globalProperties,
        IDictionary targetOutputs
    ) => throw new NotSupportedException();
}
