namespace Sprites.Engine.Text;

/// <summary>The templates and tables that are embedded in the engine.</summary>
internal static class Resources
{
    public static string Read(string fileName)
    {
        using var reader = new StreamReader(typeof(Resources).Assembly.GetManifestResourceStream(fileName)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
