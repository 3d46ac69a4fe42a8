using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Photoshop;

/// <summary>The structure of a PSD or PSB file. Pixels stay packed until they are needed.</summary>
internal sealed class PsdFile
{
    private const int GreyscaleMode = 1;
    private const int RgbMode = 3;
    private const int MostChannels = 56;

    private const int ProfileResource = 1039;
    private const int VersionResource = 1057;

    public PsdFile(string path, byte[] content)
    {
        Path = path;
        var file = new PsdCursor(content, path);

        // The signature has been checked already.
        file.Key();
        file.IsLarge = file.Int16() switch
        {
            1 => false,
            2 => true,
            _ => throw file.Damaged("its version is unknown"),
        };

        // Six bytes are reserved.
        file.Take(6);
        ChannelCount = file.Int16();
        (Height, Width, Depth) = (file.Int32(), file.Int32(), file.Int16());
        var mode = file.Int16();
        ColourCount = mode == GreyscaleMode ? 1 : 3;
        if (Width <= 0 || Height <= 0 || ChannelCount is < 1 or > MostChannels)
            throw file.Damaged("its header is not valid");
        if (mode is not (GreyscaleMode or RgbMode) || Depth is not (8 or 16))
        {
            var what = mode is GreyscaleMode or RgbMode ? $"{Depth} bits a channel" : $"{ModeName(mode)} colour";
            throw Problems.UnsupportedPsd(path, what).Exception();
        }

        // The colour mode data is empty in the modes that we read.
        file.Take(file.Number(4));
        ReadResources(file.Part(file.Number(4)));
        ReadLayerSection(file.Part(file.LongLength()));
        Merged = file;
    }

    public string Path { get; }

    public int Width { get; }

    public int Height { get; }

    public int Depth { get; }

    public int ChannelCount { get; }

    public int ColourCount { get; }

    /// <summary>The outermost layers and groups, bottom first.</summary>
    public List<PsdLayer> Layers { get; private set; } = [];

    /// <summary>The picture as Photoshop drew it.</summary>
    public PsdCursor Merged { get; }

    /// <summary>False in a file saved without "Maximize Compatibility".</summary>
    public bool HasMerged { get; private set; } = true;

    public bool MergedHasAlpha { get; private set; }

    public ReadOnlyMemory<byte> Profile { get; private set; }

    private static string ModeName(int mode) =>
        mode switch
        {
            0 => "bitmap",
            2 => "indexed",
            4 => "CMYK",
            7 => "multichannel",
            8 => "duotone",
            9 => "Lab",
            _ => "unknown",
        };

    private void ReadResources(PsdCursor resources)
    {
        while (resources.Remaining >= 12)
        {
            resources.Key();
            var id = resources.Int16();
            resources.PascalString(2);
            var data = resources.Take(resources.Number(4));
            resources.Take(Math.Min(resources.Remaining, data.Length % 2));
            Profile = id == ProfileResource ? data : Profile;

            // The fifth byte of the version resource says whether the merged picture is real.
            HasMerged &= id != VersionResource || data.Span is not [_, _, _, _, 0, ..];
        }
    }

    // With 16 bits, the layers are in a tagged block after the empty place where they would be.
    private void ReadLayerSection(PsdCursor section)
    {
        if (section.Remaining == 0)
            return;

        var info = section.Part(section.LongLength());
        if (section.Remaining >= 4)
            section.Take(Math.Min(section.Number(4), section.Remaining));
        var blocks = section.TaggedBlocks();
        info = blocks.GetValueOrDefault("Lr16") ?? blocks.GetValueOrDefault("Layr") ?? info;
        var count = info.Remaining == 0 ? 0 : info.Int16();

        // A negative number of layers says that the merged picture has transparency.
        MergedHasAlpha = count < 0 || blocks.ContainsKey("Mt16") || blocks.ContainsKey("Mtrn");

        var records = new List<PsdLayer>();
        while (records.Count < Math.Abs(count))
            records.Add(new PsdLayer(info));
        records.ForEach(layer => layer.TakeChannels(info));
        Nest(records);
    }

    /// <summary>Turns the flat list of records into a tree. A group's record comes after its layers.</summary>
    private void Nest(List<PsdLayer> records)
    {
        var open = new Stack<List<PsdLayer>>();
        open.Push([]);
        foreach (var layer in records)
        {
            if (layer.StartsGroup)
            {
                open.Push([]);
                if (open.Count > Limits.Nesting)
                    throw Problems.PastLimit(Path, "levels of nesting", Limits.Nesting).Exception();
                continue;
            }

            if (layer.IsGroup && open.Count > 1)
                layer.Children.AddRange(open.Pop());
            layer.Children.ForEach(child => child.Parent = layer);
            open.Peek().Add(layer);
        }

        Layers = [.. open.Reverse().SelectMany(layers => layers)];
    }
}
