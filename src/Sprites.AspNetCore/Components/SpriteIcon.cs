using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;
using Sprites.AspNetCore.Catalogs;
using Sprites.AspNetCore.Rendering;

namespace Sprites.AspNetCore;

/// <summary>
/// Shows a sprite: <c>&lt;SpriteIcon Name="icons/home" /&gt;</c>. Other attributes go to the element.
/// </summary>
public sealed class SpriteIcon : SpriteComponent
{
    private SpriteEntry? sprite;
    private SpriteOptions? options;
    private SpriteElement? element;
    private bool mayLackStylesheet;

    /// <summary>The group and name, perhaps after a library's name, or a typed name.</summary>
    [Parameter]
    [EditorRequired]
    public string? Name { get; set; }

    /// <summary>Linked, Page, Inline or Image; see <see cref="SpriteMode"/>.</summary>
    [Parameter]
    public string? Mode { get; set; }

    /// <summary>What the sprite means. Without one, it is hidden from screen readers.</summary>
    [Parameter]
    public string? Title { get; set; }

    /// <summary>More about it, for screen readers.</summary>
    [Parameter]
    public string? Description { get; set; }

    /// <summary>The length of its longer side, or the height of an icon of a set, such as 24 or 1.5em.</summary>
    [Parameter]
    public string? Size { get; set; }

    /// <summary>All other attributes.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? Attributes { get; set; }

    /// <summary>Set by a server in Development, since the static <see cref="Markup"/> is given no services.</summary>
    internal static IServiceProvider? DevelopmentServices { get; set; }

    private SpriteOptions Options =>
        new()
        {
            Mode = Mode,
            Title = Title,
            Description = Description,
            Size = Size,
            Width = Given("width"),
            Height = Given("height"),
            BasePath = BasePath,
            IsSelfContained = IsSelfContained,
            HasAriaLabel = Attributes?.Keys.Any(SpriteOptions.IsAriaLabel) == true,
        };

    private bool ChecksStylesheet => mayLackStylesheet && !Page.LinkedGroups.Contains(sprite!.Group.Name);

    /// <summary>
    /// The sprite as SVG markup that fills the <c>svg</c> element that it is put into. Component libraries such as
    /// MudBlazor take that as an icon. The page needs the <c>base</c> element that Blazor apps have. Call it
    /// once for each place where the icon shows, since each result has ids of its own.
    /// </summary>
    /// <param name="name">The group and name, or a typed name.</param>
    public static string Markup(string name) =>
        AppSprites.Current.Names.Sprite(name, DevelopmentServices ?? NoServices.Instance) is { } sprite
            ? FillingMarkup.Of(sprite)
            : "";

    private protected override async Task FetchWhatIsMissing()
    {
        if (Name is not null && AppSprites.Current.Find(Name) is null)
            await ServerCatalogs.FetchSprite(Name, BasePath, Services);
        if (AppSprites.Current.Find(Name ?? "") is { } wanted && Options.NeedsContent(wanted))
            await SheetContent.Fetch(wanted, BasePath, Services);
    }

    /// <inheritdoc/>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        // The browser does not run a script element that an interactive component adds, so it is imported here.
        if (!firstRender || !ChecksStylesheet || Services.GetService<IJSRuntime>() is not { } script)
            return;
        try
        {
            await using var module = await script.InvokeAsync<IJSObjectReference>(
                "import",
                StylesheetCheck.ScriptUrl(BasePath)
            );
            await module.InvokeVoidAsync("check");
        }
        catch (Exception error) when (error is JSException or JSDisconnectedException)
        {
            // The check is only an aid to the developer, so its failure must not end the circuit.
        }
    }

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        var newSprite = AppSprites.Current.Names.Sprite(Name, Services);
        var newOptions = Options;
        if (newSprite is not null)
            ReadWhatIsMissing(newSprite, newOptions);

        // An unchanged element is kept, since a new one would have new ids and the browser would draw it anew.
        if (newSprite != sprite || newOptions != options)
            element = newSprite is null ? null : new SpriteElement(newSprite, newOptions, AddToPage);
        sprite = newSprite;
        options = newOptions;
        mayLackStylesheet = element is not null && StylesheetCheck.AppliesTo(element, Services);
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (element is null)
            return;

        builder.OpenElement(0, element.Tag);
        builder.AddMultipleAttributes(
            1,
            element.Attributes.Select(pair => KeyValuePair.Create(pair.Key, (object)pair.Value))
        );
        builder.AddMultipleAttributes(
            2,
            Attributes?.Where(pair => pair.Value is not (null or "") || !SpriteOptions.NeedsValue(pair.Key))
        );
        if (element.Attributes.TryGetValue("class", out var own) && Attributes?.GetValueOrDefault("class") is { } given)
            builder.AddAttribute(3, "class", $"{own} {given}");
        if (element.Tag == "svg")
            builder.AddMarkupContent(4, element.Content);
        else if (ChecksStylesheet)
            builder.AddMarkupContent(5, StylesheetCheck.Markup(sprite!, Page, BasePath));
        builder.CloseElement();
    }

    private string? Given(string attribute) =>
        Convert.ToString(Attributes?.GetValueOrDefault(attribute), CultureInfo.InvariantCulture);

    private void ReadWhatIsMissing(SpriteEntry wanted, SpriteOptions how)
    {
        if (how.NeedsContent(wanted))
            SheetContent.Read(wanted, Services);
        if (!how.IsSelfContained)
            return;

        var holdsImage = wanted.Record.IsVector
            ? !how.NeedsContent(wanted)
            : how.CanReach(wanted.Record.SheetUrl) || SheetContent.Embed(wanted, Services);
        if (!holdsImage)
            AppSprites.Current.Names.ReportMissingSheet(wanted, Services);
    }

    // An interactive island, or a component that is fetched by itself, has no layout that writes symbols.
    private bool AddToPage(SpriteEntry used) => Page.WritesSymbols && Page.AddSymbol(used);

    private sealed class NoServices : IServiceProvider
    {
        public static readonly NoServices Instance = new();

        public object? GetService(Type serviceType) => null;
    }
}
