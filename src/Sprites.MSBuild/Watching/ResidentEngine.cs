using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using Microsoft.Build.Utilities;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>An engine that stays for the next change. It ends when its input closes, and so with the watcher.</summary>
internal sealed class ResidentEngine(string host, string engineFile, string folder) : IDisposable
{
    private Process? process;
    private string stamp = "";

    public void Start()
    {
        if (process is { HasExited: false } && stamp == FileStamp.Of(engineFile))
            return;
        Dispose();
        try
        {
            stamp = FileStamp.Of(engineFile);
            process = ChildProcess.Start(host, ["exec", engineFile, "serve"], folder);
            process.BeginErrorReadLine();
        }
        catch (Win32Exception)
        {
            // The next build starts an engine of its own, and reports why that fails.
        }
    }

    /// <summary>Null if the engine has ended.</summary>
    public BuildResult? Build(string stateFolder, TaskLoggingHelper log)
    {
        Start();
        var records = new List<string[]>();
        try
        {
            var request = Encoding.UTF8.GetBytes(Records.Line(stateFolder));
            process?.StandardInput.BaseStream.Write(request, 0, request.Length);
            process?.StandardInput.BaseStream.Flush();
            while (process?.StandardOutput.ReadLine() is { } line)
            {
                BuildResult.LogProgress(line, log);
                records.Add(Records.Fields(line));
                if (line != RecordKind.End)
                    continue;
                var result = new BuildResult(records);
                result.LogMessages(log);
                return result;
            }
        }
        catch (IOException)
        {
            // As if it had ended before it answered.
        }

        Dispose();
        return null;
    }

    public void Dispose()
    {
        try
        {
            process?.StandardInput.Dispose();
        }
        catch (IOException)
        {
            // It has ended already.
        }

        process?.Dispose();
        process = null;
    }
}
