using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Sprites.MSBuild;

/// <summary>A program that ran to its end.</summary>
internal sealed class ChildProcess(int exitCode, string output, string errors)
{
    /// <summary>Stands for the exit code of a program that could not be started.</summary>
    public const int NotStarted = -1;

    private const int CancelCheckMilliseconds = 50;

    // The runtime reads this as hexadecimal, so it is 4 MB.
    private const string YoungGenerationBytes = "400000";

    public int ExitCode => exitCode;

    public string Output => output;

    public string Errors => errors;

    /// <summary>The first line of its errors, or null if it printed none.</summary>
    public string? Reason => errors.Split('\n').Select(line => line.Trim()).FirstOrDefault(line => line.Length > 0);

    public static ChildProcess Run(
        string program,
        string[] arguments,
        string folder,
        Func<bool> cancelled,
        Action<string>? onLine = null
    )
    {
        try
        {
            using var process = Start(program, arguments, folder);
            var output = Task.Run(() => ReadAll(process.StandardOutput, onLine));
            var errors = process.StandardError.ReadToEndAsync();
            while (!process.WaitForExit(CancelCheckMilliseconds))
            {
                if (cancelled())
                    Stop(process);
            }

            if (cancelled())
                throw new OperationCanceledException();
            return new ChildProcess(process.ExitCode, output.Result, errors.Result);
        }
        catch (Win32Exception error)
        {
            return new ChildProcess(NotStarted, "", $"{program}: {error.Message}");
        }
    }

    private static Process Start(string program, string[] arguments, string folder)
    {
        var start = new ProcessStartInfo(program, string.Join(" ", arguments.Select(Quote)))
        {
            WorkingDirectory = folder,
            UseShellExecute = false,
            CreateNoWindow = true,
            // The engine ends when this pipe closes, so it never outlives a build that was killed.
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };

        // Nobody attaches a debugger, and opening the channel for one takes a twentieth of a small build.
        start.EnvironmentVariables["DOTNET_EnableDiagnostics"] = "0";

        // Frequent garbage collections reuse memory, which is quicker than getting more from the system.
        start.EnvironmentVariables["DOTNET_GCgen0size"] = YoungGenerationBytes;
        start.EnvironmentVariables["DOTNET_GCgen0MaxBudget"] = YoungGenerationBytes;
        return Process.Start(start);
    }

    private static string ReadAll(StreamReader output, Action<string>? onLine)
    {
        var all = new StringBuilder();
        while (output.ReadLine() is { } line)
        {
            onLine?.Invoke(line);
            all.Append(line).Append('\n');
        }

        return all.ToString();
    }

    private static void Stop(Process process)
    {
        try
        {
            process.Kill();
        }
        catch (InvalidOperationException)
        {
            // It has just ended by itself.
        }
    }

    private static string Quote(string argument) => "\"" + argument.Replace("\"", "\\\"") + "\"";
}
