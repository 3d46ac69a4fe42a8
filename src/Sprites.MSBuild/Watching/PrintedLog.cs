using System.Collections;
using Microsoft.Build.Framework;

namespace Sprites.MSBuild;

/// <summary>Stands in for MSBuild while a watcher runs a task, and prints what a minimal log would have.</summary>
internal sealed class PrintedLog(Action<string> print) : IBuildEngine
{
    public bool ContinueOnError => false;

    public int LineNumberOfTaskNode => 0;

    public int ColumnNumberOfTaskNode => 0;

    public string ProjectFileOfTaskNode => "";

    public void LogErrorEvent(BuildErrorEventArgs e) =>
        print($"{e.File}({e.LineNumber},{e.ColumnNumber}): error {e.Code}: {e.Message}");

    public void LogWarningEvent(BuildWarningEventArgs e) =>
        print($"{e.File}({e.LineNumber},{e.ColumnNumber}): warning {e.Code}: {e.Message}");

    public void LogMessageEvent(BuildMessageEventArgs e)
    {
        if (e.Importance == MessageImportance.High)
            print("  " + e.Message);
    }

    public void LogCustomEvent(CustomBuildEventArgs e) => print("  " + e.Message);

    public bool BuildProjectFile(
        string projectFileName,
        string[] targetNames,
        IDictionary globalProperties,
        IDictionary targetOutputs
    ) => throw new NotSupportedException();
}
