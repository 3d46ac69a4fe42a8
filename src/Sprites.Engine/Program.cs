using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Sprites.Engine;

/// <summary>
/// Starts the precompiled copy of the engine, if the package has one for this platform, or else this one.
/// </summary>
internal sealed class Program(string folder) : AssemblyLoadContext
{
    public static int Main(string[] args)
    {
        var system =
            OperatingSystem.IsWindows() ? "win"
            : OperatingSystem.IsMacOS() ? "osx"
            : OperatingSystem.IsLinux() ? "linux"
            : "";
        var processor = RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 => "-x64",
            Architecture.Arm64 => "-arm64",
            _ => "",
        };
        var folder = Path.Combine(AppContext.BaseDirectory, "precompiled", system + processor);
        var engine = Path.Combine(folder, "Sprites.Engine.dll");
        if (!File.Exists(engine))
            return Commands.Run(args);

        var commands = new Program(folder).LoadFromAssemblyPath(engine).GetType("Sprites.Engine." + nameof(Commands))!;
        return commands.GetMethod(nameof(Commands.Run))!.CreateDelegate<Func<string[], int>>()(args);
    }

    // All libraries must load into this context. Otherwise Svg.Skia would load a second copy of SkiaSharp.
    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var path = Path.Combine(folder, assemblyName.Name + ".dll");
        path = File.Exists(path) ? path : Path.Combine(AppContext.BaseDirectory, assemblyName.Name + ".dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
}
