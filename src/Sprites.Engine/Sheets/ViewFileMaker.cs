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
    // Beyond this, encoding an image again takes too long for a Debug build.
    private const int MostPixelsInStrip = 256 * 256;

    /// <summary>Asks for the form that a Release build serves.</summary>
    public bool IsSmallest { get; init; }

    /// <summary>Known once it is made.</summary>
    public bool HasRasters { get; private set; }

    private SettingValues Given => request.Group.Settings;

    public BundleResult Make()
    {
        var report = new Report();
        var ids = new UniqueNames(StringComparer.Ordinal, "-");
        var members = request.Images.Select(image => new Member(image, ids.Take(IdOf(image.Path)))).ToList();
        Cores.For(members.Count, i => report.Try(members[i].Image.Origin, () => Load(members[i], report)));

        var loaded = members.FindAll(member => member.Vector is not null || member.Raster is not null);
        List<Diagnostic> diagnostics = request.IsOptional ? [] : [.. report.All];
        if (loaded.Count < Math.Min(2, members.Count))
            return new BundleResult([], [], diagnostics);

        HasRasters = loaded[0].Vector is null;
        var content = Content.Of(
            loaded[0].Vector is null
                ? new RasterViews(loaded[0].Width, loaded[0].Height, Encode).Write(
                    loaded.ConvertAll(member => member.Raster!),
                    request.Images[0].Density
                )
                : SvgStack.Of(loaded.ConvertAll(member => (member.Id, member.Vector!)))
        );
        var (file, address) = FileNames.PlaceViews(request, content, project);
        if (loaded[0].Vector is null && project.IsMissingOffline("svg"))
            diagnostics.Add(Problems.MissingOffline(project.Relative(address.Place), "svg").At(project.ServiceWorker));

        var weight = Placement.WeightOf(content, isText: true);
        var placements = loaded.ConvertAll(member => new Placement(
            request.KeyOf(member.Image.Path),
            0,
            0,
            0,
            0,
            0,
            0,
            address.Hashed,
            weight,
            member.Id
        ));
        return new BundleResult([file], placements, diagnostics);
    }

    /// <summary>Safe in a URL and in XML as it is, and unlike the ids within a vector, which start with '_'.</summary>
    private static string IdOf(string path) =>
        string.Concat(
            Accents
                .Compose(Path.GetFileNameWithoutExtension(path))
                .Take(40)
                .Select(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_' ? letter : '-')
        )
            is [>= 'A' and not '_', ..]
                and var id
            ? id
            : "i" + ContentHash.Of(Accents.Compose(Path.GetFileName(path)))[..4];

    private EncodedImage Encode(TiledImage strip)
    {
        var format = Given.Has(Settings.Format) ? Given.Get(Settings.Format) : (SheetFormat?)null;
        var options = new EncoderOptions(0, Given.Get(Settings.Colors), Given.Get(Settings.Compression))
        {
            Effort =
                IsSmallest ? Effort.Utmost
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

    private Member Load(Member member, Report report)
    {
        var (path, content) = (member.Image.Path, inputs.Read(member.Image.Path));
        var format = FileFormats.Detect(path, content);
        if (format.IsVector)
        {
            member.Vector = SvgReader.Read(path, content, new Report());
            return member;
        }

        using var decoder = format.Open(path, content);
        var pixels = decoder.Decode(null, problem => report.Add(problem, member.Image.Origin))[0].Pixels;
        var isKept =
            format.MayBeLossy
            || format.VariesByBrowser
            || decoder.HasOwnColours
            || (decoder.Width * decoder.Height > MostPixelsInStrip && (!IsSmallest || Given.Has(Settings.Colors)));
        (member.Width, member.Height) = (decoder.Width, decoder.Height);
        member.Raster = new ViewSource(member.Id, content, format, isKept && format.IsShownByBrowsers ? null : pixels);
        return member;
    }

    private sealed record Member(ImageSource Image, string Id)
    {
        public SvgNode? Vector { get; set; }

        public ViewSource? Raster { get; set; }

        public int Width { get; set; }

        public int Height { get; set; }
    }
}
