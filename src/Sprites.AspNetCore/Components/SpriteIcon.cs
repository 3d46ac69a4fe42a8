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
    private bool isCheckDue;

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

    /// <summary>The services of a server in Development, which <see cref="Markup"/> cannot get otherwise.</summary>
    internal static IServiceProvider? DevelopedApp { get; set; }

    private SpriteOptions Options =>
        new(Mode, Title, Description, Size, BasePath, Attributes?.Keys.Any(SpriteOptions.IsLabel) == true);

    private bool IsChecked =>
        isCheckDue
        && !Symbols.LinkedGroups.Contains(sprite!.Group.Name);

    /// <summary>
    /// The sprite as SVG markup that fills the <c>svg</c> element that it is put into. Component libraries such as
    /// MudBlazor take that as an icon. The page needs the <c>base</c> element that Blazor apps have.
    /// </summary>
    /// <param name="name">The group and name, or a typed name.</param>
    public static string Markup(string name) =>
        UnknownNames.Sprite(name, DevelopedApp ?? NoServices.Instance) is { } sprite ? FillingMarkup.Of(sprite) : "";

    private protected override async Task FetchWhatIsMissing()
    {
        if (Name is not null && SpriteCatalog.Find(Name) is null)
            await ServerCatalogs.FetchSprite(Name, BasePath, Services);
        if (SpriteCatalog.Find(Name ?? "") is { } wanted && Options.NeedsContent(wanted))
            await SheetContent.Fetch(wanted, BasePath, Services);
    }

    /// <inheritdoc/>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        // A script that an interactive component adds does not run by itself.
        if (!firstRender || !IsChecked)
            return;
        var script = Services.GetRequiredService<IJSRuntime>();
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
            // The check is a help, and must not end the circuit.
        }
    }

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        var (wanted, how) = (UnknownNames.Sprite(Name, Services), Options);
        if (wanted is not null && how.NeedsContent(wanted))
            SheetContent.Read(wanted, Services);

        // A new element would have new ids, and the browser would draw it anew.
        if (wanted != sprite || how != options)
            element = wanted is null ? null : new SpriteElement(wanted, how, AddToPage);
        (sprite, options) = (wanted, how);
        isCheckDue = element is not null && StylesheetCheck.IsDue(element, Services);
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
        builder.AddMultipleAttributes(2, Attributes);
        if (element.Attributes.TryGetValue("class", out var own) && Attributes?.GetValueOrDefault("class") is { } given)
            builder.AddAttribute(3, "class", $"{own} {given}");
        if (element.Tag == "svg")
            builder.AddMarkupContent(4, element.Content);
        else if (IsChecked)
            builder.AddMarkupContent(5, StylesheetCheck.Markup(sprite!, Symbols, BasePath));
        builder.CloseElement();
    }

    // An interactive island, or a component that is fetched by itself, has no layout that writes symbols.
    private bool AddToPage(SpriteEntry used) => Symbols.HasWriter && Symbols.Add(used);

    private sealed class NoServices : IServiceProvider
    {
        public static readonly NoServices Instance = new();

        public object? GetService(Type serviceType) => null;
    }
}
