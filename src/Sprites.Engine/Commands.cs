using System.Collections.Concurrent;
using System.Text;
using Sprites.Engine.Collecting;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Raster.Codecs;
using Sprites.Engine.Storage;
using Sprites.Protocol;

namespace Sprites.Engine;

internal static class Commands
{
    private static readonly Stream Output = Console.OpenStandardOutput();

    public static int Run(string[] args)
    {
        var folders = args is ["serve"] ? new BlockingCollection<string>() : null;
        new Thread(() => EndWithTheBuild(folders)) { IsBackground = true }.Start();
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
            case ["serve"]:
                Serve(folders!);
                break;
            default:
                Console.Error.WriteLine("This program is started by the Sprites.MSBuild tasks.");
                return 2;
        }

        return 0;
    }

    /// <summary>For a watcher: builds once for each state folder that it sends, and so starts only once.</summary>
    private static void Serve(BlockingCollection<string> folders)
    {
        WarmUp.Run();
        foreach (var state in folders.GetConsumingEnumerable())
        {
            ProjectLines.Forget();
            Send(
                new Pipeline(RequestFile.Read(state, namesOnly: false), Announce).Run() + Records.Line(RecordKind.End)
            );
        }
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
    private static void EndWithTheBuild(BlockingCollection<string>? folders)
    {
        if (!Console.IsInputRedirected)
            return;
        using var input = new StreamReader(Console.OpenStandardInput());
        while (input.ReadLine() is { } line)
            folders?.Add(Records.Fields(line)[0]);
        Environment.Exit(3);
    }
}
