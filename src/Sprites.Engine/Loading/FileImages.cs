using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Raster.Codecs;

namespace Sprites.Engine.Loading;

/// <summary>Decodes the images that a raster file's settings ask for: all of it, or frames, cells or layers.</summary>
internal static class FileImages
{
    public static List<DecodedImage> Of(SpriteRequest request, SourceFile source, byte[] content, Action<Problem> warn)
    {
        using var decoder = source.Format.Open(source.Path, content);
        if (request.Settings.Has(Settings.Animation) && decoder.Frames() is { } frames)
            return [.. frames.Select((frame, i) => frame with { Name = $"{request.Name}-{i}" })];

        if (decoder.IsAnimated)
            warn(Problems.AnimationFrozen(source.Path));
        return Cut(decoder.Decode(request.Settings.Get(Settings.Layers), warn), request, source);
    }

    /// <summary>A ready-made sheet is cut into its cells, row by row.</summary>
    private static List<DecodedImage> Cut(List<DecodedImage> images, SpriteRequest request, SourceFile source)
    {
        var (columns, rows) = (request.Settings.Get(Settings.FrameColumns), request.Settings.Get(Settings.FrameRows));
        if (columns * rows == 1 || images is not [{ Name: null, Pixels: var sheet }])
            return images;

        var name = request.Settings.Get(Settings.Animation) ?? request.Name!;
        var count = (columns * rows) - request.Settings.Get(Settings.UnusedFrames);
        if (sheet.Width % columns != 0 || sheet.Height % rows != 0)
        {
            throw Problems
                .BadAnimation(
                    name,
                    $"cannot be cut from '{source.Path}': {sheet.Width}x{sheet.Height} pixels are not {columns} "
                        + $"by {rows} equal cells"
                )
                .Exception();
        }

        if (count < 1 || count > Limits.ImagesPerGroup)
        {
            throw Problems
                .BadAnimation(name, $"would have {count} frames. Correct FrameColumns, FrameRows or UnusedFrames")
                .Exception();
        }

        var (width, height) = (sheet.Width / columns, sheet.Height / rows);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => new DecodedImage(sheet.Window(i % columns * width, i / columns * height, width, height))
                {
                    Name = $"{request.Name}-{i}",
                    Animation = request.Name,
                }),
        ];
    }
}
