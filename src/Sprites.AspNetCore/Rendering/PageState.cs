using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using Sprites.AspNetCore.Catalogs;

namespace Sprites.AspNetCore.Rendering;

/// <summary>
/// What the sprite elements of one page share: the symbols that it uses, and the stylesheets it links.
/// </summary>
internal sealed class PageState
{
    private static readonly ConditionalWeakTable<object, PageState> ByPage = [];

    private readonly Dictionary<string, SpriteEntry> symbols = [];
    private bool areSymbolsSent;

    /// <summary>Tells a <see cref="SpriteSymbols"/> component to render again.</summary>
    public event Action? SymbolAdded;

    /// <summary>Whether a component or a tag helper is there to write the symbols.</summary>
    public bool WritesSymbols => SymbolAdded is not null || HasSymbolsTagHelper;

    public bool HasSymbolsTagHelper { get; set; }

    /// <summary>The groups whose stylesheets an element of ours has linked.</summary>
    public HashSet<string> LinkedGroups { get; } = [];

    /// <summary>
    /// How many cache elements surround the markup that is being rendered. Such markup is sent again in later
    /// responses without running, so nothing would add its symbols to those.
    /// </summary>
    public int OpenCaches { get; set; }

    /// <summary>
    /// A response, a circuit and an app in the browser each have one NavigationManager, so that stands for the page.
    /// An app without components has none, and there the services of the request do.
    /// </summary>
    public static PageState Of(IServiceProvider services) =>
        ByPage.GetOrCreateValue(services.GetService(typeof(NavigationManager)) ?? services);

    /// <summary>False if the sprite cannot count on its symbol being in the page, and must be written out.</summary>
    public bool AddSymbol(SpriteEntry sprite)
    {
        if (OpenCaches > 0)
            return false;
        if (symbols.ContainsKey(sprite.PageId))
            return true;
        if (areSymbolsSent)
            return false;

        symbols[sprite.PageId] = sprite;
        SymbolAdded?.Invoke();
        return true;
    }

    /// <summary>An svg element with all symbols so far.</summary>
    /// <param name="isFinal">True for a tag helper, which unlike a component cannot render again.</param>
    public string SymbolsMarkup(bool isFinal)
    {
        areSymbolsSent |= isFinal;
        if (symbols.Count == 0)
            return "";

        // It is hidden by its size, since browsers do not paint gradients that are defined under display:none.
        var content = string.Concat(symbols.Values.Select(SymbolOf));
        return $"<svg width=\"0\" height=\"0\" display=\"block\" aria-hidden=\"true\">{content}</svg>";
    }

    // With its hyphen replaced, no id within a symbol can equal the id of another symbol.
    private static string SymbolOf(SpriteEntry sprite) =>
        sprite.Symbol(sprite.PageId, idPrefix: sprite.PageId.Replace('-', '_') + "_");
}
