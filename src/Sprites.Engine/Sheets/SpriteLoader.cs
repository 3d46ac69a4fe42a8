using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Raster;
using Sprites.Engine.Storage;
using Sprites.Engine.Variants;
using Sprites.Engine.Vector;

namespace Sprites.Engine.Sheets;

/// <summary>Reads and decodes a group's files on all cores.</summary>
internal sealed class SpriteLoader(Group group, InputFiles inputs, Report report)
{
    private readonly bool needsChecksums = Outputs.Renderer.ShowsChecksums(group.Settings);
    private long pixelCount;

    /// <param name="keepsBroken">Gives a blank sprite for a file that fails, so that its name lives on in an IDE.</param>
    public List<Sprite> Load(bool keepsBroken)
    {
        var sprites = new List<Sprite>?[group.Sprites.Count];
        Cores.For(sprites.Length, i =>
        {
            var request = group.Sprites[i];
            sprites[i] = report.Try(request.Origin, () => Load(request)?.ConvertAll(Finish));
            sprites[i] ??= keepsBroken ? [Blank(request)] : [];
        });
        return [.. sprites.SelectMany(each => each!)];
    }

    private static Sprite Blank(SpriteRequest request) => new(request, 1, 1)
    {
        Bitmaps = [new Bitmap(1, new Pixels(1, 1))],
        Files = [new SourceFile(request.Sources[0].Path, 1, 0, FileFormat.Png, "")],
    };

    private List<Sprite>? Load(SpriteRequest request)
    {
        var bitmaps = new List<Bitmap>();
        var files = new List<SourceFile>();
        foreach (var source in request.Sources)
        {
            var content = report.Try(source.Origin, () => inputs.Read(source.Path));
            if (content is null || report.Try(source.Origin, () => Describe(source, content)) is not { } file)
                continue;

            files.Add(file);
            if (file.Format == FileFormat.Svg)
                return [LoadVector(request, file, content)];
            if (report.Try(source.Origin, () => Decode(source, content, file.Format)) is { } pixels)
                bitmaps.Add(new Bitmap(source.Density, request.Edges.Apply(pixels, (int)source.Density)));
        }

        return bitmaps.Count < request.Sources.Count ? null : [DensitySet.Join(request, bitmaps, report) with { Files = files }];
    }

    private SourceFile Describe(ImageSource source, byte[] content) => new(
        source.Path, source.Density, content.Length, FileFormats.Detect(source.Path, content), needsChecksums ? ContentHash.Sha256(content) : "");

    private Sprite LoadVector(SpriteRequest request, SourceFile file, byte[] content)
    {
        if (request.Sources.FirstOrDefault(source => source.Path != file.Path) is { } other)
            throw Problems.NameClash(request.Name!, file.Path, other.Path).Exception();

        var rasterised = request.Name is not null && SheetPlan.Rasterises(group.Settings);
        var (icon, viewport) = IconMaker.Make(file.Path, content, request.Settings, rasterised, report);
        return new Sprite(request, viewport.Width, viewport.Height) { Icon = icon, Files = [file] };
    }

    private Pixels Decode(ImageSource source, byte[] content, FileFormat format)
    {
        using var file = new RasterFile(source.Path, content, format);
        if (file.IsAnimated)
            report.Add(Problems.AnimationFrozen(source.Path), source.Origin);
        if (Interlocked.Add(ref pixelCount, (long)file.Width * file.Height) > Limits.GroupPixels)
            throw Problems.PastLimit(group.Name, "pixels in a group", Limits.GroupPixels).Exception(group.Origin);
        return file.Decode();
    }

    private Sprite Finish(Sprite sprite)
    {
        if (sprite.Icon is { } icon)
            return sprite with { Look = icon };

        if (sprite.Settings.HasVariant)
            sprite = RasterVariant.Apply(sprite, sprite.Settings);
        var embeds = sprite.Name is not null && group.Settings.Has(Settings.Modes);
        return sprite with
        {
            Look = string.Concat(sprite.Bitmaps.Select(each => ContentHash.Of(each.Pixels.Bytes) + each.Pixels.Width)),
            Icon = embeds ? IconMaker.Embed(sprite.Bitmaps[^1].Pixels, sprite.Width, sprite.Height) : null,
        };
    }
}
