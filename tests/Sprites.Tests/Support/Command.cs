using System.Diagnostics;
using System.Text;

namespace Sprites.Tests.Support;

/// <summary>A program that a test started. Disposing it ends it and its children.</summary>
internal sealed class Command : IDisposable
{
    private readonly StringBuilder output = new();

    public Command(
        string folder,
        string program,
        IEnumerable<string> arguments,
        Dictionary<string, string> environment = null
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The test host's own build settings must not reach the build under test.
        foreach (
            var name in start
                .Environment.Keys.Where(name => name.StartsWith("MSBUILD", StringComparison.OrdinalIgnoreCase))
                .ToList()
        )
        {
            start.Environment.Remove(name);
        }

        start.Environment.Remove("DOTNET_HOST_PATH");
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["MSBUILDTERMINALLOGGER"] = "off";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        foreach (var (name, value) in environment ?? [])
            start.Environment[name] = value;

        Process = Process.Start(start);
        Process.OutputDataReceived += Append;
        Process.ErrorDataReceived += Append;
        Process.BeginOutputReadLine();
        Process.BeginErrorReadLine();
    }

    public Process Process { get; }

    public string Output
    {
        get
        {
            lock (output)
                return output.ToString();
        }
    }

    /// <summary>Runs a program to its end, and fails the test unless it succeeds.</summary>
    public static string Must(string folder, string program, params string[] arguments)
    {
        using var command = new Command(folder, program, arguments);
        Assert.That(command.Wait(), Is.Zero, command.Output);
        return command.Output;
    }

    public int Wait()
    {
        Assert.That(Process.WaitForExit(TimeSpan.FromMinutes(5)), Is.True, () => "It does not end:\n" + Output);
        Process.WaitForExit();
        return Process.ExitCode;
    }

    public async Task Until(Func<Task<bool>> condition, string what)
    {
        for (var waited = Stopwatch.StartNew(); !await condition(); await Task.Delay(50))
        {
            Assert.That(waited.Elapsed.TotalSeconds < 120 && !Process.HasExited, Is.True, () =>
                $"Waited in vain for {what}:\n{Output}"
            );
        }
    }

    public Task Until(Func<bool> condition, string what) => Until(() => Task.FromResult(condition()), what);

    public void Dispose()
    {
        Process.Kill(entireProcessTree: true);
        Process.WaitForExit(TimeSpan.FromSeconds(10));
        Process.Dispose();
    }

    private void Append(object sender, DataReceivedEventArgs line)
    {
        lock (output)
            output.AppendLine(line.Data);
    }
}
