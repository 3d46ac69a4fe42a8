using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text;
using Sprites.Engine.Files;

namespace Sprites.Engine.Usage;

/// <summary>The string literals of an assembly. The markup of a package's views and components is among them.</summary>
internal static class AssemblyStrings
{
    /// <summary>Each is on a line of its own, in quotes. A file that is no assembly has none.</summary>
    public static string Of(string path, InputFiles inputs)
    {
        var text = new StringBuilder();
        try
        {
            inputs.Stamp(path);
            using var file = new PEReader(File.OpenRead(path));
            var metadata = file.GetMetadataReader();
            var first = MetadataTokens.UserStringHandle(0);
            for (var next = metadata.GetNextHandle(first); !next.IsNil; next = metadata.GetNextHandle(next))
                text.Append('"').Append(metadata.GetUserString(next)).Append("\";\n");
        }
        catch (Exception error)
            when (error is BadImageFormatException or InvalidOperationException
                or IOException or UnauthorizedAccessException)
        {
            // Scanning must never fail a build. If the assembly matters, the compiler reports the error.
        }

        return text.ToString();
    }
}
