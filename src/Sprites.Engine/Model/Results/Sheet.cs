using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Requests;

namespace Sprites.Engine.Model.Results;

/// <summary>A finished image file, and how a browser reaches it.</summary>
internal sealed record WebFile(OutputFile File, Address Address)
{
    /// <summary>
    /// Asks for a copy with the hash in its name, if the app serves the file. A running app serves only the names that
    /// it started with, so under a watcher the URL keeps its query instead.
    /// </summary>
    public WebFile Versioned(Project project)
    {
        if (!project.IsWeb || project.WebPath(Address.Place) is null)
            return this;

        var version = File.Content!.Hash[..FilePattern.HashLength];
        return new WebFile(
            File with { Version = version, IsHostedElsewhere = Address.PublicUrl is not null },
            project.IsWatched ? Address : Address with { Version = version }
        );
    }
}

/// <summary>One image with many sprites in it. A vector sheet's pixels are CSS pixels.</summary>
internal sealed record Sheet(Resolution Resolution, int PixelWidth, int PixelHeight, WebFile WebFile)
{
    public Address Address => WebFile.Address;
}

/// <summary>
/// The sheets that have the same sprites in the same places, as icons.png and icons@2x.png do. Its size is in CSS
/// pixels.
/// </summary>
internal sealed record SheetSet(int Width, int Height, IReadOnlyList<Sheet> Sheets);

internal sealed record VectorFile(VectorMode Mode, WebFile WebFile);
