using Sprites.Engine.Model.Configuration;

namespace Sprites.Engine.Model.Results;

/// <summary>A finished image file, and how a browser reaches it.</summary>
internal sealed record WebFile(OutputFile File, Address Address);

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
