using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Raster;
using Sprites.Engine.Storage;

namespace Sprites.Engine.Sheets;

/// <summary>Reads and decodes a group's files on all cores.</summary>
internal sealed class SpriteLoader(Group group, InputFiles inputs, Report report)
{
    private long pixelCount;

    public List<Sprite> Load()
    {
        var sprites = new Sprite?[group.Sprites.Count];
        Cores.For(sprites.Length, i => sprites[i] = report.Try(group.Sprites[i].Origin, () => Load(group.Sprites[i])));
        return [.. sprites.OfType<Sprite>()];
    }

    private Sprite? Load(SpriteRequest request)
    {
        var bitmaps = new List<Bitmap>();
        var files = new List<SourceFile>();
        foreach (var source in request.Sources)
        {
            var pixels = report.Try(source.Origin, () =>
            {
                var content = inputs.Read(source.Path);
                files.Add(new SourceFile(source.Path, source.Density, content.Length));
                return Decode(source, content);
            });
            if (pixels is not null)
                bitmaps.Add(new Bitmap(source.Density, request.Edges.Apply(pixels, (int)source.Density)));
        }

        if (bitmaps.Count < request.Sources.Count)
            return null;

        var sprite = DensitySet.Join(request, bitmaps, report);
        var look = string.Concat(sprite.Bitmaps.Select(each => ContentHash.Of(each.Pixels.Bytes) + each.Pixels.Width));
        return sprite with { Look = look, Files = files };
    }

    private Pixels Decode(ImageSource source, byte[] content)
    {
        using var file = new RasterFile(source.Path, content, FileFormats.Detect(source.Path, content));
        if (file.IsAnimated)
            report.Add(Problems.AnimationFrozen(source.Path), source.Origin);
        if (Interlocked.Add(ref pixelCount, (long)file.Width * file.Height) > Limits.GroupPixels)
            throw Problems.PastLimit(group.Name, "pixels in a group", Limits.GroupPixels).Exception(group.Origin);
        return file.Decode();
    }
}
