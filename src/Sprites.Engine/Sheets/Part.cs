using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Photoshop;
using Sprites.Engine.Raster;

namespace Sprites.Engine.Sheets;

/// <summary>One of the images in a raster file: usually all of it, or else a frame, a cell or a layer.</summary>
internal sealed record Part(Pixels Pixels)
{
    /// <summary>Null to have the file's name.</summary>
    public string? Name { get; init; }

    /// <summary>The animation that the file itself puts it in.</summary>
    public string? Animation { get; init; }

    public double? Milliseconds { get; init; }

    public LayerOrigin? Layer { get; init; }

    public static List<Part> Of(SpriteRequest request, SourceFile source, byte[] content, Action<Problem> warn)
    {
        var settings = request.Settings;
        if (source.Format == FileFormat.Psd)
        {
            return Cut(
                new PsdParts(new PsdFile(source.Path, content), warn).Of(settings.Get(Settings.Layers)),
                request,
                source
            );
        }

        using var file = new RasterFile(source.Path, content, source.Format);
        if (file.IsAnimated && settings.Has(Settings.Animation) && source.Format != FileFormat.Png)
        {
            return
            [
                .. file.Frames()
                    .Select(
                        (frame, i) =>
                            new Part(frame.Pixels) { Name = $"{request.Name}-{i}", Milliseconds = frame.Milliseconds }
                    ),
            ];
        }

        if (file.IsAnimated)
            warn(Problems.AnimationFrozen(source.Path));
        return Cut([new Part(file.Decode())], request, source);
    }

    /// <summary>A ready-made sheet is cut into its cells, row by row.</summary>
    private static List<Part> Cut(List<Part> parts, SpriteRequest request, SourceFile source)
    {
        var (columns, rows) = (request.Settings.Get(Settings.FrameColumns), request.Settings.Get(Settings.FrameRows));
        if (columns * rows == 1 || parts is not [{ Name: null, Pixels: var sheet }])
            return parts;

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
                .Select(i => new Part(sheet.Window(i % columns * width, i / columns * height, width, height))
                {
                    Name = $"{request.Name}-{i}",
                    Animation = request.Name,
                }),
        ];
    }
}
