using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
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

    /// <summary>The length of its longer side, such as 24 or 1.5em.</summary>
    [Parameter]
    public string? Size { get; set; }

    /// <summary>All other attributes.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? Attributes { get; set; }

    private protected override string? MissingGroup =>
        Name?.Split('/') is [var group, _] && SpriteCatalog.Find(Name) is null ? group : null;

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        var isLabelled = Attributes?.Keys.Any(SpriteOptions.IsLabel) == true;
        var (wanted, how) = (
            UnknownNames.Sprite(Name, Services),
            new SpriteOptions(Mode, Title, Description, Size, BasePath, isLabelled)
        );

        // A new element would have new ids, and the browser would draw it anew.
        if (wanted != sprite || how != options)
            element = wanted is null ? null : new SpriteElement(wanted, how, AddToPage);
        (sprite, options) = (wanted, how);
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
        builder.CloseElement();
    }

    // An interactive island, or a component that is fetched by itself, has no layout that writes symbols.
    private bool AddToPage(SpriteEntry used) => Symbols.HasWriter && Symbols.Add(used);
}
