using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Photoshop;
using Sprites.Engine.Raster;
using Sprites.Engine.Raster.Codecs;

namespace Sprites.Engine.Loading;

/// <summary>One of the images in a raster file: usually all of it, or else a frame, a cell or a layer.</summary>
internal sealed record DecodedImage(Pixels Pixels)
{
    /// <summary>Null to have the file's name.</summary>
    public string? Name { get; init; }

    /// <summary>The animation that the file itself puts it in.</summary>
    public string? Animation { get; init; }

    public double? Milliseconds { get; init; }

    public LayerOrigin? Layer { get; init; }

    public static List<DecodedImage> Of(SpriteRequest request, SourceFile source, byte[] content, Action<Problem> warn)
    {
        var settings = request.Settings;
        if (source.Format == FileFormat.Psd)
        {
            var layers = new PsdImages(new PsdFile(source.Path, content), warn)
                .Of(settings.Get(Settings.Layers))
                .ConvertAll(each => new DecodedImage(each.Pixels)
                {
                    Name = each.Name,
                    Animation = each.Animation,
                    Layer = each.Layer,
                });
            return Cut(layers, request, source);
        }

        using var file = new RasterFile(source.Path, content, source.Format);
        if (file.IsAnimated && settings.Has(Settings.Animation) && source.Format != FileFormat.Png)
        {
            return
            [
                .. file.Frames()
                    .Select(
                        (frame, i) =>
                            new DecodedImage(frame.Pixels)
                            {
                                Name = $"{request.Name}-{i}",
                                Milliseconds = frame.Milliseconds,
                            }
                    ),
            ];
        }

        if (file.IsAnimated)
            warn(Problems.AnimationFrozen(source.Path));
        return Cut([new DecodedImage(file.Decode())], request, source);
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
