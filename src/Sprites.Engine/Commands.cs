using System.ComponentModel;
using System.Text;
using Sprites.Engine.Collecting;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Raster.Codecs;
using Sprites.Engine.Storage;
using Sprites.Engine.Watching;
using Sprites.Protocol;

namespace Sprites.Engine;

internal static class Commands
{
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
                return 2;
        }

        return 0;
    }

    /// <summary>It prints plain lines in place of records, and returns only if it cannot go on.</summary>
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

        return 1;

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
                .OfType("SpriteImage")
                .Any(item => !item.Spec.EndsWith(".svg", StringComparison.OrdinalIgnoreCase));

        // Collecting uses one core. The process waits for this thread, so it never ends while Skia is loading.
        if (mayHaveRasters)
            new Thread(WarmUp.Run) { IsBackground = false }.Start();
        return new Pipeline(request, Announce).Run(isEarly);
    }

    // The task holds our standard input open. When it closes, the build is gone and we must not write on.
    private static void EndWithTheBuild()
    {
        if (!Console.IsInputRedirected)
            return;
        Console.OpenStandardInput().CopyTo(Stream.Null);
        Environment.Exit(3);
    }
}
