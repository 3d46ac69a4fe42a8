using System.Text;
using Sprites.Engine.Collecting;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Raster.Codecs;
using Sprites.Engine.Storage;

namespace Sprites.Engine;

internal static class Commands
{
    public static int Run(string[] args)
    {
        new Thread(EndWithTheBuild) { IsBackground = true }.Start();
        var response = args switch
        {
            ["build", var state] => Build(RequestFile.Read(state, namesOnly: false)),
            ["names", var state] => Build(RequestFile.Read(state, namesOnly: true)),
            ["whole", var state, var group] => new Pipeline(RequestFile.Read(state, namesOnly: false)).Whole(group),
            ["clean", var state, var output] => Cleaner.Run(state, output),
            _ => null,
        };
        if (response is null)
        {
            Console.Error.WriteLine("This program is started by the Sprites.MSBuild tasks.");
            return 2;
        }

        using var stream = Console.OpenStandardOutput();
        stream.Write(Encoding.UTF8.GetBytes(response));
        return 0;
    }

    private static string Build(BuildRequest request)
    {
        var mayHaveRasters =
            request.OfType("SpriteStylesheet").Any()
            || request
                .OfType("SpriteImage")
                .Any(item => !item.Spec.EndsWith(".svg", StringComparison.OrdinalIgnoreCase));

        // Collecting uses one core. The process waits for this thread, so it never ends while Skia is loading.
        if (mayHaveRasters)
            new Thread(WarmUp.Run) { IsBackground = false }.Start();
        return new Pipeline(request).Run();
    }

    // The task holds our standard input open. When it closes, the build is gone and we must not write on.
    private static void EndWithTheBuild()
    {
        if (Console.IsInputRedirected && Console.OpenStandardInput().ReadByte() < 0)
            Environment.Exit(3);
    }
}
