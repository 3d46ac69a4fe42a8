using Sprites.Engine.Collecting;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Packing;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>Finds the images of a stylesheet, and reads which are selected, in any of the notations for that.</summary>
internal sealed class MarkReader(
    Stylesheet stylesheet,
    UrlFilter filter,
    Directives directives,
    ImageFiles files,
    GroupTable table,
    Report report
)
{
    private readonly Dictionary<int, ProcssComment> comments = ProcssComment.In(stylesheet, report);
    private readonly SettingValues own = SettingValues.Read(
        stylesheet.Item.Source.Metadata.Where(pair =>
            Settings.Find(pair.Key) is { } setting && (setting == Settings.Technique || setting == Settings.InlineLimit)
        ),
        stylesheet.Item.Origin,
        report
    );

    public List<ImageUse> Read()
    {
        var blocks = new Dictionary<Declaration, StyleBlock>();
        foreach (var block in stylesheet.Blocks)
            block.Declarations.ForEach(declaration => blocks[declaration] = block);

        return
        [
            .. stylesheet
                .Declarations.Where(each => each.MayHoldUrl && !Directives.IsDirective(each))
                .SelectMany(each => Uses(blocks.GetValueOrDefault(each), each, each.Values, isImageValue: true)),
        ];
    }

    private static bool IsImageSet(CssValue value) => value.Function is "image-set" or "-webkit-image-set";

    private IEnumerable<ImageUse> Uses(
        StyleBlock? block,
        Declaration declaration,
        CssValue[] values,
        bool isImageValue
    ) =>
        values.SelectMany(value =>
            value.Kind == TokenKind.Url || IsImageSet(value)
                ? [ReadImage(block, declaration, value, isImageValue)]
                : Uses(block, declaration, value.Children, isImageValue && value.Function == "var")
        );

    private ImageUse ReadImage(StyleBlock? block, Declaration declaration, CssValue value, bool isImageValue)
    {
        var isLayer = block is not null && isImageValue && ImageProperties.IsLayer(declaration.Name);
        var isVariable = block is not null && isImageValue && declaration.IsCustom;
        var (urls, webPaths) = (new Dictionary<CssValue, SelectedUrl>(), new List<string>());
        foreach (var url in value.Children.Prepend(value).Where(each => each.Kind is TokenKind.Url or TokenKind.String))
        {
            var (address, origin) = (new WebUrl(url.Text), stylesheet.At(url.Start));
            var webPath = address.IsRemote ? address.Path : WebUrl.Resolve(stylesheet.WebFolder, address.Path);
            webPaths.Add(webPath);
            var isMarked = comments.ContainsKey(url.Start) || filter.HasMark(address);

            if (!isMarked && filter.MisspeltMark(address) is { } written && !filter.Selects(address, origin))
                report.Add(Problems.MisspeltMark(written, filter.Parameter), origin);

            // A filter applies only to backgrounds, masks and custom properties, or it would select fonts and cursors
            // too.
            if (isMarked || ((isLayer || isVariable) && filter.Selects(address, origin)))
                urls[url] = new SelectedUrl(url.Text, webPath, origin, isMarked);
        }

        List<Candidate> candidates = [];
        Declined? left = null;
        try
        {
            candidates = urls.Count == 0 ? [] : Candidates(declaration, value, urls);
        }
        catch (Declined reason)
        {
            left = reason;
        }
        catch (ProblemException error)
        {
            left = Declined.Unusable(error, stylesheet.At(value.Start));
        }

        var image = new LayerImage(stylesheet.Text, value.Start, value.End, candidates);
        return new ImageUse(stylesheet, block, declaration, image)
        {
            Urls = [.. urls.Values],
            WebPaths = webPaths,
            IsImageValue = isLayer || isVariable,
            WhyLeft = left,
        };
    }

    private List<Candidate> Candidates(Declaration declaration, CssValue value, Dictionary<CssValue, SelectedUrl> urls)
    {
        if (IsImageSet(value))
        {
            return DensityChoices.OfImageSet(value, stylesheet.Text, member =>
                urls.TryGetValue(member, out var url) ? Reference(declaration, member, url) : null
            );
        }

        var sprite = Reference(declaration, value, urls[value]);
        return DensityChoices.OfRetina(sprite, path =>
            sprite with
            {
                Url = path,
                File = files.At(Find(path, urls[value]).Path),
            }
        );
    }

    private SpriteReference Reference(Declaration declaration, CssValue value, SelectedUrl selected)
    {
        var (url, origin) = (new WebUrl(value.Text), selected.Origin);
        if (url.IsRemote || url.Path.Length == 0)
            throw Declined.NotLocal();
        if (url.HasFragment)
            throw Declined.Fragment();

        // A marked image becomes a sprite even if its file is not published. Projects leave such files out on purpose,
        // since the sheet replaces them.
        var found = Find(url.Path, selected);
        if (found.IsExcluded && !selected.IsMarked)
            throw Declined.NotPublished();

        var path = found.Path;
        var (item, comment) = (files.ItemOf(path), comments.GetValueOrDefault(value.Start));
        var group = (url[filter.Parameter] is { Length: > 0 } named ? named : comment?.Group)
            ?? (item?.Settings.Has(Settings.Group) == true ? item.Group : filter.DefaultGroup ?? item?.Group)
            ?? table.Defaults.Get(Settings.Group)!;
        if (!table.Declare(group, origin))
            throw Problems.UnsafeGroupName(group).Exception(origin);

        var written = selected.IsMarked ? url["padding"] ?? comment?.Padding : null;
        var padding =
            SettingValues.Read([new("Padding", written ?? "")], origin, report).Find("Padding")?.Value as Margins?
            ?? (directives.Paddings.TryGetValue(declaration.Start, out var ofRule) ? ofRule : null);
        var settings = table.SettingsOf(group);
        return new SpriteReference(url.Text, files.At(path), group, origin)
        {
            IsMarked = selected.IsMarked,
            Technique = (own.Has(Settings.Technique) ? own : settings).Get(Settings.Technique),
            InlineLimit = (own.Has(Settings.InlineLimit) ? own : settings).Get(Settings.InlineLimit),
            IsVouchedFor = padding is not null || comment is not null,
            Padding = padding,
            ItemPadding = item?.Settings.Find("Padding")?.Value as Margins?,
            IgnoresGroupRule = url["spriteNoGroup"] is not null,
            NeedsRewriting = !found.IsServed && (selected.IsMarked || found.MissingAt is null),
            MissingAt = found.MissingAt,
            FileDensity = Density.Split(Path.GetFileNameWithoutExtension(path)).Density ?? 1,
            Comment = comment?.Token,
        };
    }

    private FoundImage Find(string urlPath, SelectedUrl url) =>
        files.Find(urlPath, stylesheet, problem => report.AddRange(url.IsMarked ? [problem.At(url.Origin)] : []));
}
