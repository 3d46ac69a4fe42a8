using Sprites.Engine.Css.Backgrounds;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Packing;

namespace Sprites.Engine.Css.Marks;

/// <summary>Reads which images of a stylesheet are to be sprited, in any of the notations for that.</summary>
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
    private readonly HashSet<int> seen = [];
    private readonly Interner interner = new();

    /// <summary>The images that have a sprite among their candidates.</summary>
    public List<LayerImage> Images { get; } = [];

    public LayerImage Read(Declaration declaration, CssValue value)
    {
        var urls = Urls([value]).ToList();
        var marked = urls.FindAll(IsMarked);
        seen.UnionWith(urls.Select(url => url.Start));

        var problems = new Report();
        var candidates = marked.Count == 0 && !filter.TakesAll ? null : problems.Try(stylesheet.At(value.Start), () =>
                {
                    try
                    {
                        return Candidates(declaration, value, problems);
                    }
                    catch (Declined reason)
                    {
                        marked.ForEach(url =>
                            problems.Add(Problems.LeftAlone(url.Text, reason.Message), stylesheet.At(url.Start))
                        );
                        return null;
                    }
                });
        report.AddRange(marked.Count > 0 ? problems.All : []);

        var hasSprite = candidates?.Exists(candidate => candidate.Sprite is not null) == true;
        var shared = hasSprite ? interner.Of(candidates!.ToArray()) : [];
        var image = new LayerImage(stylesheet.Text, value.Start, value.End, shared);
        if (hasSprite)
            Images.Add(image);
        return image;
    }

    /// <summary>Warns of the marked URLs that <see cref="Read"/> was never asked about.</summary>
    public void ReportStrays()
    {
        var values = stylesheet
            .Declarations.Where(each => each.MayHoldUrl && !Directives.IsDirective(each))
            .SelectMany(each => Urls(each.Values));
        foreach (var url in values.Where(url => !seen.Contains(url.Start) && IsMarked(url)))
        {
            // A regular expression also catches fonts and cursors, which nobody meant.
            if (new WebUrl(url.Text)[filter.Parameter] is not null || comments.ContainsKey(url.Start))
                report.Add(Problems.LeftAlone(url.Text, Declined.NotALayer().Message), stylesheet.At(url.Start));
        }
    }

    private static bool IsImageSet(CssValue value) => value.Function is "image-set" or "-webkit-image-set";

    private static IEnumerable<CssValue> Urls(CssValue[] values) =>
        CssValue
            .Flatten(values)
            .SelectMany(value =>
                value.Kind == TokenKind.Url
                    ? [value]
                    : value.Children.Where(child => IsImageSet(value) && child.Kind == TokenKind.String)
            );

    private bool IsMarked(CssValue url) =>
        comments.ContainsKey(url.Start) || filter.Marks(new WebUrl(url.Text), stylesheet.At(url.Start));

    private List<Candidate> Candidates(Declaration declaration, CssValue value, Report problems)
    {
        if (value.Kind == TokenKind.Url)
        {
            var sprite = Reference(declaration, value, value, problems);
            return DensityChoices.OfRetina(sprite, path => Locate(sprite, path, stylesheet.At(value.Start)));
        }

        if (!IsImageSet(value))
            throw Declined.NotALayer();

        return DensityChoices.OfImageSet(value, stylesheet.Text, member =>
            member.Kind is TokenKind.Url or TokenKind.String && (IsMarked(member) || filter.TakesAll)
                ? Reference(declaration, value, member, problems)
                : null
        );
    }

    private SpriteReference Reference(Declaration declaration, CssValue image, CssValue value, Report problems)
    {
        var url = new WebUrl(value.Text);
        var origin = stylesheet.At(value.Start);
        if (url.IsRemote || url.Path.Length == 0)
            throw Declined.NotLocal();
        if (url.HasFragment)
            throw Declined.Fragment();

        var sprite = Locate(
            new SpriteReference(url.Text, "", null!, "", value.Start - image.Start) { IsMarked = IsMarked(value) },
            url.Path,
            origin
        );
        var item = files.ItemOf(sprite.Path);
        var comment = comments.GetValueOrDefault(value.Start);
        var group = (url[filter.Parameter] is { Length: > 0 } named ? named : comment?.Group)
            ?? (item?.Settings.Has(Settings.Group) == true ? item.Group : filter.DefaultGroup ?? item?.Group)
            ?? table.Defaults.Get(Settings.Group)!;
        if (!table.Declare(group, origin))
            throw Problems.UnsafeGroupName(group).Exception(origin);

        var written = SettingValues.Read([new("Padding", url["padding"] ?? comment?.Padding ?? "")], origin, problems);
        var padding =
            written.Find("Padding")?.Value as Margins?
            ?? (directives.Paddings.TryGetValue(declaration.Start, out var ofRule) ? ofRule : null);
        return sprite with
        {
            Group = group,
            Padding = padding,
            ItemPadding = item?.Settings.Find("Padding")?.Value as Margins?,
            IgnoresGroupRule = url["spriteNoGroup"] is not null,
            Comment = comment is null ? null : (comment.Token.Start - image.Start)..(comment.Token.End - image.Start),
        };
    }

    private SpriteReference Locate(SpriteReference sprite, string urlPath, Origin origin)
    {
        var path = files.Find(urlPath, stylesheet, origin);
        var facts = files.FactsOf(path);
        if (facts.IsAnimated)
            throw Declined.Animated();

        // A picture this large is content. In a sheet, it would hold up every icon.
        if (!sprite.IsMarked && facts.Width * facts.Height > (facts.IsPhoto ? 128 * 128 : 512 * 512))
            throw Declined.Doubtful();

        var density = facts.IsVector ? null : Density.Split(Path.GetFileNameWithoutExtension(path)).Density;
        return sprite with { Path = path, Facts = facts, SheetDensity = Math.Ceiling(density ?? 1) };
    }
}
