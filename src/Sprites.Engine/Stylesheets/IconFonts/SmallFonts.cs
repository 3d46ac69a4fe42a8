using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Fonts;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Protocol;

namespace Sprites.Engine.Stylesheets.IconFonts;

/// <summary>Cuts fonts, unless the last build has cut the same characters from the same file.</summary>
internal sealed class SmallFonts(Project project, Report report)
{
    /// <summary>The small font as a file of the cache.</summary>
    /// <exception cref="FontException">The font is damaged.</exception>
    public OutputFile Cut(IconFont font, List<int> characters, Origin origin)
    {
        var key = ContentHash.Of($"{project["Engine"]} {font.Content.Hash} {string.Join(',', characters)}");
        var path = project.StatePath(StateLayout.Cache, key + ".font");
        var bytes = Unseal(Disk.ReadOrNull(path));
        if (bytes is null)
        {
            bytes = FontCutter.Cut(font.Font, characters);
            lock (report)
                report.Details.Add($"cut {characters.Count} characters from {font.File.WebPath}.");
        }

        return new OutputFile(path, OutputRole.Source, new Content([.. bytes, .. SealOf(bytes)]), origin);
    }

    /// <summary>
    /// The small font as a file of the site. It lies beside the whole font, so that the app's rules for that folder,
    /// such as its CORS headers, apply to both.
    /// </summary>
    public OutputFile Served(IconFont font, OutputFile cached)
    {
        var content = new Content(Unseal(cached.Content!.Bytes)!);
        var webPath = Path.ChangeExtension(font.File.WebPath, content.Hash[..FilePattern.HashLength] + ".woff2");
        return OutputFile.ServedAt(webPath, content, cached.Origin, project) with { IsImmutable = true };
    }

    // A file of the cache ends in its own checksum, so that a damaged one is never served.
    private static byte[] SealOf(byte[] bytes) => Content.Of(Checksum.Of(bytes)).Bytes;

    private static byte[]? Unseal(byte[]? file)
    {
        var length = (file?.Length ?? 0) - SealOf([]).Length;
        if (length <= 0)
            return null;

        var bytes = file![..length];
        return file.AsSpan(length).SequenceEqual(SealOf(bytes)) ? bytes : null;
    }
}
