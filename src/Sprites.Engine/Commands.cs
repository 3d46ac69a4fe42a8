using System.Text;
using Sprites.Engine.Requests;
using Sprites.Engine.Storage;

namespace Sprites.Engine;

internal static class Commands
{
    public static int Run(string[] args)
    {
        new Thread(EndWithTheBuild) { IsBackground = true }.Start();
        var answer = args switch
        {
            ["build", var state] => Pipeline.Run(BuildRequest.Read(state, namesOnly: false)),
            ["names", var state] => Pipeline.Run(BuildRequest.Read(state, namesOnly: true)),
            ["clean", var state, var output] => Cleaner.Run(state, output),
            _ => null,
        };
        if (answer is null)
        {
            Console.Error.WriteLine("This program is started by the Sprites.MSBuild tasks.");
            return 2;
        }

        using var stream = Console.OpenStandardOutput();
        stream.Write(Encoding.UTF8.GetBytes(answer));
        return 0;
    }

    // The task holds our standard input open. When it closes, the build is gone and we must not write on.
    private static void EndWithTheBuild()
    {
        if (Console.IsInputRedirected && Console.OpenStandardInput().ReadByte() < 0)
            Environment.Exit(3);
    }
}
