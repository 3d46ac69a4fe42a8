using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Photoshop;

/// <summary>The structure of a PSD or PSB file. Pixels stay packed until they are needed.</summary>
internal sealed class PsdFile
{
    private const int ProfileResource = 1039;
    private const int VersionResource = 1057;

    public PsdFile(string path, byte[] content)
    {
        Path = path;
        var file = new PsdCursor(content, path);
        file.Key();
        file.IsLarge = file.Int16() switch
        {
            1 => false,
            2 => true,
            _ => throw file.Damaged("its version is unknown"),
        };
        file.Take(6);
        ChannelCount = file.Int16();
        (Height, Width, Depth) = (file.Int32(), file.Int32(), file.Int16());
        var mode = file.Int16();
        ColourCount = mode == 1 ? 1 : 3;
        if (Width <= 0 || Height <= 0 || ChannelCount is < 1 or > 56)
            throw file.Damaged("its header is not valid");
        if (mode is not (1 or 3) || Depth is not (8 or 16))
        {
            throw Problems
                .UnsupportedPsd(path, mode is 1 or 3 ? $"{Depth} bits a channel" : $"{ModeName(mode)} colour")
                .Exception();
        }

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
        MergedHasAlpha = count < 0 || blocks.ContainsKey("Mt16") || blocks.ContainsKey("Mtrn");

        var records = new List<PsdLayer>();
        while (records.Count < Math.Abs(count))
            records.Add(new PsdLayer(info));
        records.ForEach(layer => layer.TakeChannels(info));
        Nest(records);
    }

    private void Nest(List<PsdLayer> records)
    {
        var open = new Stack<List<PsdLayer>>([
            [],
        ]);
        foreach (var layer in records)
        {
            if (layer.Section == 3)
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
