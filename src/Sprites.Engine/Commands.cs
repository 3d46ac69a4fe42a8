using System.ComponentModel;
using System.Text;
using Sprites.Engine.Collecting;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Raster.Codecs;
using Sprites.Engine.Storage;
using Sprites.Engine.Watching;
using Sprites.Protocol;

namespace Sprites.Engine;

/// <summary>
/// The engine's command line. The tasks start all commands but "whole", which an app in Development starts to get the
/// sprites that pruning dropped.
/// </summary>
internal static class Commands
{
    private const int WatchingFailed = 1;
    private const int UnknownCommand = 2;
    private const int CallerGone = 3;

    private static readonly Stream Output = Console.OpenStandardOutput();

    public static int Run(string[] args)
    {
        new Thread(EndWithTheBuild) { IsBackground = true }.Start();
        switch (args)
        {
            case ["build" or "early" or "names", var state]:
                Send(Build(RequestFile.Read(state, namesOnly: args[0] == "names"), isEarly: args[0] == "early"));
                break;
            case ["whole", var state, var group]:
                Send(new Pipeline(RequestFile.Read(state, namesOnly: false), Announce).UnprunedCatalog(group));
                break;
            case ["clean", var state, var output]:
                Send(Cleaner.Run(state, output));
                break;
            case ["watch", .. var options]:
                return Watch(WatchOptions.Parse(options));
            default:
                Console.Error.WriteLine("This program is started by the Sprites.MSBuild tasks.");
                return UnknownCommand;
        }

        return 0;
    }

    /// <summary>
    /// Watches until the process ends, and returns only after a failure. Its output goes straight to the user, so it
    /// prints plain lines in place of records.
    /// </summary>
    private static int Watch(WatchOptions options)
    {
        new Thread(WarmUp.Run) { IsBackground = false }.Start();
        try
        {
            new Watcher(options, Rebuild, Print).Run();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or Win32Exception)
        {
            Console.Error.WriteLine(error.Message);
        }

        return WatchingFailed;

        static string Rebuild(BuildRequest request) => new Pipeline(request, note => Print("  Sprites: " + note)).Run();

        static void Print(string line) => Send(line + "\n");
    }

    private static void Announce(string message) => Send(Records.Line(RecordKind.Progress, "Sprites: " + message));

    private static void Send(string records)
    {
        lock (Output)
            Output.Write(Encoding.UTF8.GetBytes(records));
    }

    private static string Build(BuildRequest request, bool isEarly)
    {
        var mayHaveRasters =
            request.OfType(ItemTypes.Stylesheet).Any()
            || request
                .OfType(ItemTypes.Image)
                .Any(item => !item.Spec.EndsWith(".svg", StringComparison.OrdinalIgnoreCase));

        // Collecting uses only one core, so another loads Skia meanwhile. This is a foreground thread, so that the
        // process never exits while the native library is half loaded.
        if (mayHaveRasters)
            new Thread(WarmUp.Run) { IsBackground = false }.Start();
        return new Pipeline(request, Announce).Run(isEarly);
    }

    // The caller holds our standard input open. When that closes, the caller has ended or was cancelled, and the engine
    // must stop writing files.
    private static void EndWithTheBuild()
    {
        if (!Console.IsInputRedirected)
            return;
        Console.OpenStandardInput().CopyTo(Stream.Null);
        Environment.Exit(CallerGone);
    }
}
