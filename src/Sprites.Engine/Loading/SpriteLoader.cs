using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Iconify;
using Sprites.Engine.Loading.Variants;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Raster;
using Sprites.Engine.Raster.Codecs;
using Sprites.Engine.Text;
using Sprites.Engine.Threads;

namespace Sprites.Engine.Loading;

/// <summary>Reads and decodes a group's files on all cores.</summary>
internal sealed class SpriteLoader(Group group, Project project, InputFiles inputs, Report report)
{
    private const int MostNamesInMessage = 20;

    private readonly bool needsChecksums = group.Settings.ShowsChecksums;
    private long pixelCount;

    /// <summary>
    /// When an IDE asks only for the names, a broken image keeps its name and is not reported. The real build reports
    /// it.
    /// </summary>
    public static List<Sprite> Load(Group group, Project project, InputFiles inputs, Report report) =>
        new SpriteLoader(group, project, inputs, project.NamesOnly ? new Report() : report).Load(project.NamesOnly);

    private List<Sprite> Load(bool keepsBroken)
    {
        var loaded = new Sprite[group.Sprites.Count][];
        Cores.For(loaded.Length, i =>
        {
            var request = group.Sprites[i];
            var own = report.Try(request.Origin, () => Load(request)?.ConvertAll(Finish).ToArray());
            loaded[i] = own ?? (keepsBroken ? [Placeholder(request)] : []);
        });

        var sprites = loaded.SelectMany(each => each).ToList();
        if (sprites.Exists(sprite => sprite.Frame is not null))
            sprites = Animator.Assemble(sprites, WithLookAndIcon, report);
        ReportNameClashes(sprites);
        ReportRiskyLinks(sprites);
        return sprites;
    }

    private static Sprite Placeholder(SpriteRequest request) =>
        new(request, 1, 1)
        {
            Bitmaps = [new Bitmap(1, new Pixels(1, 1))],
            Files = [new SourceFile(request.Sources[0].Path, 1, 0, FileFormats.Png, "")],
        };

    private static Frame? FrameOf(SpriteRequest request, DecodedImage? image) =>
        (request.Settings.Get(Settings.Animation) ?? image?.Animation) is { } name
            ? new Frame(SafeNames.ForClass(name), image?.Milliseconds)
            : null;

    private List<Sprite>? Load(SpriteRequest request)
    {
        if (request.SetIcon is { } icon)
            return LoadFromSet(request, icon) is { } sprite ? [sprite] : null;

        var images = new List<List<DecodedImage>>();
        var files = new List<SourceFile>();
        foreach (var source in request.Sources)
        {
            var content = report.Try(source.Origin, () => inputs.Read(source.Path, stampInRequest: source.Stamp));
            if (content is null || report.Try(source.Origin, () => Describe(source, content)) is not { } file)
                continue;

            files.Add(file);
            if (file.Format.IsVector)
                return [LoadVector(request, file, content, report)];
            if (report.Try(source.Origin, () => Decode(request, source, file, content)) is { } decoded)
                images.Add(decoded);
        }

        if (images.Count < request.Sources.Count)
            return null;
        if (images.Exists(each => each.Count != images[0].Count))
        {
            throw Problems
                .BadAnimation(
                    request.Name!,
                    "has more frames or layers at one density than at another. Export them from one drawing"
                )
                .Exception();
        }

        return
        [
            .. images[0].Select((image, i) => Join(request, images.ConvertAll(each => each[i])) with { Files = files }),
        ];
    }

    /// <param name="request">Feature was asked for.</param>
    /// <param name="densities">The same image of each of its files.</param>
    private Sprite Join(SpriteRequest request, List<DecodedImage> densities)
    {
        var bitmaps = densities.Zip(request.Sources, (image, source) =>
            new Bitmap(source.Density, request.Edges.Apply(image.Pixels, (int)source.Density))
        );
        var image = densities[0];
        return DensitySet.Join(request, [.. bitmaps], report) with
        {
            Name = image.Name ?? request.Name,
            Layer = image.Layer,
            Frame = FrameOf(request, image),
        };
    }

    private SourceFile Describe(ImageSource source, byte[] content) =>
        new(
            source.Path,
            source.Density,
            content.Length,
            FileFormats.Detect(source.Path, content),
            needsChecksums ? ContentHash.Sha256(content) : ""
        );

    // The icon's markup is one JSON string with no lines of its own, so its problems are reported at its entry in the
    // set.
    private Sprite? LoadFromSet(SpriteRequest request, SetIcon icon)
    {
        var (content, problems) = (icon.Document(), new Report());
        var file = Describe(request.Sources[0] with { Path = $"{icon.Origin.File}#{icon.Name}" }, content);
        var sprite = problems.Try(icon.Origin, () => LoadVector(request, file, content, problems));
        report.AddRange(problems.All.Select(each => each.Problem.At(icon.Origin)));
        return sprite;
    }

    private Sprite LoadVector(SpriteRequest request, SourceFile file, byte[] content, Report problems)
    {
        if (request.Sources.Count > 1)
            throw Problems.NameClash(request.Name!, request.Sources[0].Path, request.Sources[1].Path).Exception();

        var rasterised = request.Name is not null && SheetPlan.Rasterises(group.Settings);
        var (icon, viewport) = IconMaker.Make(
            file.Path,
            content,
            request.Settings,
            rasterised,
            project.HasCatalog,
            problems
        );
        return new Sprite(request, viewport.Width, viewport.Height)
        {
            Icon = icon,
            Look = icon,
            Files = [file],
            Frame = FrameOf(request, null),
        };
    }

    private List<DecodedImage> Decode(SpriteRequest request, ImageSource source, SourceFile file, byte[] content)
    {
        if (Interlocked.Read(ref pixelCount) > Limits.GroupPixels)
            throw Problems.PastLimit(group.Name, "pixels in a group", Limits.GroupPixels).Exception(group.Origin);

        var images = FileImages.Of(request, file, content, problem => report.Add(problem, source.Origin));
        images.ForEach(image => Interlocked.Add(ref pixelCount, image.Pixels.Width * image.Pixels.Height));
        return images;
    }

    private Sprite Finish(Sprite sprite) =>
        sprite.Bitmaps.Count == 0
            ? sprite
            : WithLookAndIcon(sprite.Settings.HasVariant ? RasterVariant.Apply(sprite, sprite.Settings) : sprite);

    /// <summary>Adds what follows from a raster sprite's final pixels.</summary>
    private Sprite WithLookAndIcon(Sprite sprite) =>
        sprite with
        {
            Look = string.Concat(sprite.Bitmaps.Select(each => each.Pixels.Hash + each.Pixels.Width)),
            Icon =
                sprite.Name is not null && group.Settings.Has(Settings.Modes)
                    ? IconMaker.Embed(sprite.Bitmaps[^1].Pixels, sprite.Width, sprite.Height)
                    : null,
        };

    /// <summary>Warns where the project's source links to an icon that some browser would then show wrongly.</summary>
    private void ReportRiskyLinks(List<Sprite> sprites)
    {
        var links = group.IconLinks.ToLookup(link => link.Name, StringComparer.OrdinalIgnoreCase);
        var risky = sprites.FindAll(each =>
            each is { Name: not null, Icon.LinkObstacle: not null } && (links.Contains(each.Id) || links.Contains(null))
        );
        if (risky.Count == 0)
            return;

        var names = string.Join(
            ", ",
            risky.Take(MostNamesInMessage).Select(each => $"'{each.Id}' ({each.Icon!.LinkObstacle!.Feature})")
        );
        var more = risky.Count > MostNamesInMessage ? $" and {risky.Count - MostNamesInMessage} more" : "";
        report.Add(
            Problems.NotLinkable(group.Name, names + more),
            links[risky[0].Id].Concat(links[null]).First().Origin
        );
    }

    // Clashes between files were found while collecting. But layers, frames and animations get their names only now.
    private void ReportNameClashes(List<Sprite> sprites)
    {
        var seen = new Dictionary<string, Sprite>();
        foreach (var sprite in sprites.Where(sprite => sprite.Name is not null && !seen.TryAdd(sprite.Id, sprite)))
        {
            report.Add(
                Problems.NameClash(sprite.Id, sprite.Files[0].Path, seen[sprite.Id].Files[0].Path),
                sprite.Request.Origin
            );
        }
    }
}
