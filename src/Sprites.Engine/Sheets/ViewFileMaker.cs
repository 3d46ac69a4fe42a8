using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Raster;
using Sprites.Engine.Raster.Codecs;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Svg.Views;
using Sprites.Engine.Text;
using Sprites.Engine.Threads;

namespace Sprites.Engine.Sheets;

/// <summary>Reads the images of one view file and writes it.</summary>
internal sealed class ViewFileMaker(ViewFileRequest request, Project project, InputFiles inputs, Encodings encodings)
{
    // Encoding a larger image again would take too long for a Debug build.
    private const int MostPixelsInStrip = 256 * 256;

    private const int LongestId = 40;

    private readonly bool mayServeSmaller = FileNames.MayServeSmaller(request.Group, project);
    private readonly Report report = new();

    /// <summary>Whether a Release build is to try a smaller form of the file as well.</summary>
    public bool MayBeSmaller => mayServeSmaller && Members is [RasterMember, ..];

    private SettingValues GroupSettings => request.Group.Settings;

    private List<Member> Members => field ??= LoadAll();

    /// <param name="isSmallest">Asks for the form that a Release build serves.</param>
    public BundleResult Make(bool isSmallest)
    {
        var members = Members;
        List<Diagnostic> diagnostics = request.IsOptional ? [] : [.. report.All];
        if (members.Count == 0)
            return new BundleResult([], [], diagnostics);

        var content = Content.Of(members[0] is RasterMember first ? Rasters(first, isSmallest) : Vectors());
        var (file, address) = FileNames.PlaceViews(request, content, project);
        if (members[0] is RasterMember && project.IsMissingOffline("svg"))
            diagnostics.Add(Problems.MissingOffline(project.Relative(address.Place), "svg").At(project.ServiceWorker));

        // A view is found by its fragment, so it has no position or size.
        var weight = Placement.WeightOf(content, isText: true);
        var placements = members.ConvertAll(member =>
            new Placement(request.KeyOf(member.Path), 0, 0, 0, 0, 0, 0, address.Hashed, weight, member.Id)
        );
        return new BundleResult([file], placements, diagnostics);
    }

    /// <summary>
    /// Makes an id that needs no escaping in a URL or in XML. It starts with a letter, and so cannot clash with the ids
    /// within an SVG image, which start with '_'.
    /// </summary>
    private static string IdOf(string path)
    {
        var name = Accents.Compose(Path.GetFileNameWithoutExtension(path)).Take(LongestId);
        var id = string.Concat(name.Select(each => char.IsAsciiLetterOrDigit(each) || each == '_' ? each : '-'));
        return id.Length > 0 && char.IsAsciiLetter(id[0])
            ? id
            : "i" + ContentHash.Of(Accents.Compose(Path.GetFileName(path)))[..4];
    }

    private string Vectors() => SvgStack.Of([.. Members.Cast<VectorMember>().Select(each => (each.Id, each.Root))]);

    private string Rasters(RasterMember first, bool isSmallest)
    {
        var sources = Members
            .Cast<RasterMember>()
            .Select(member => member.IsLarge && !isSmallest ? member.Source with { Pixels = null } : member.Source);
        var views = new RasterViews(first.Width, first.Height, strip => Encode(strip, isSmallest));
        return views.Write([.. sources], request.Images[0].Density);
    }

    private EncodedImage Encode(TiledImage strip, bool isSmallest)
    {
        var format = GroupSettings.Has(Settings.Format) ? GroupSettings.Get(Settings.Format) : (SheetFormat?)null;
        var options = new EncoderOptions(0, GroupSettings.Get(Settings.Colors), GroupSettings.Get(Settings.Compression))
        {
            Effort =
                isSmallest ? Effort.Utmost
                : format is SheetFormat.Webp or SheetFormat.Auto ? Effort.Normal
                : Effort.Quick,
        };
        return encodings.Encode(
            request.Name,
            strip,
            format == SheetFormat.Png ? SheetFormat.Png : SheetFormat.Auto,
            options
        );
    }

    private List<Member> LoadAll()
    {
        var images = request.Images;
        var names = new UniqueNames(StringComparer.Ordinal, "-");
        var ids = images.Select(image => names.Take(IdOf(image.Path))).ToList();
        var members = new Member?[images.Count];
        Cores.For(images.Count, i => members[i] = report.Try(images[i].Origin, () => Load(images[i], ids[i])));

        // If damaged images leave only one of several, a view file would save no request.
        var loaded = members.OfType<Member>().ToList();
        return loaded.Count < Math.Min(2, images.Count) ? [] : loaded;
    }

    private Member Load(ImageSource image, string id)
    {
        var content = inputs.Read(image.Path);
        var format = FileFormats.Detect(image.Path, content);
        if (format.IsVector)
            return new VectorMember(image.Path, id, SvgReader.Read(image.Path, content, new Report()));

        using var decoder = format.Open(image.Path, content);
        var pixels = decoder.Decode(null, problem => report.Add(problem, image.Origin))[0].Pixels;

        // Some files are embedded as they are: a lossy one would grow if it were encoded again, and browsers differ in
        // how they read colour profiles and icon files.
        var isEmbedded =
            format.IsShownByBrowsers && (format.MayBeLossy || format.VariesByBrowser || decoder.HasOwnColours);

        // So is a large one, except in the smallest form. With Colors set, that form would look unlike the other.
        var isLarge = format.IsShownByBrowsers && decoder.Width * decoder.Height > MostPixelsInStrip;
        isEmbedded |= isLarge && (!mayServeSmaller || GroupSettings.Has(Settings.Colors));

        var source = new ViewSource(id, content, format, isEmbedded ? null : pixels);
        return new RasterMember(image.Path, source, decoder.Width, decoder.Height, isLarge);
    }

    private abstract record Member(string Path, string Id);

    private sealed record VectorMember(string Path, string Id, SvgNode Root) : Member(Path, Id);

    private sealed record RasterMember(string Path, ViewSource Source, int Width, int Height, bool IsLarge)
        : Member(Path, Source.Id);
}
