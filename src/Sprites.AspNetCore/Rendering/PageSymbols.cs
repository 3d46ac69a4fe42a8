using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using Sprites.AspNetCore.Catalogs;

namespace Sprites.AspNetCore.Rendering;

/// <summary>The symbols and stylesheets that one page uses.</summary>
internal sealed class PageSymbols
{
    private static readonly ConditionalWeakTable<object, PageSymbols> ByPage = [];

    private readonly Dictionary<string, SpriteEntry> used = [];
    private bool isWritten;

    /// <summary>A component that writes the symbols is told here to do so again.</summary>
    public event Action? Grown;

    public bool HasWriter => Grown is not null || HasTagHelper;

    public bool HasTagHelper { get; set; }

    /// <summary>The groups whose stylesheets an element of ours has linked.</summary>
    public HashSet<string> LinkedGroups { get; } = [];

    /// <summary>
    /// How many cache elements are open. What is in one is also sent in responses that know nothing of it.
    /// </summary>
    public int OpenCaches { get; set; }

    /// <summary>Components know their response, circuit or browser app only by its NavigationManager.</summary>
    public static PageSymbols Of(IServiceProvider services) =>
        ByPage.GetOrCreateValue(services.GetService(typeof(NavigationManager)) ?? services);

    /// <summary>False if the symbols have already been sent without this one, or may be next time.</summary>
    public bool Add(SpriteEntry sprite)
    {
        if (OpenCaches > 0)
            return false;
        if (used.ContainsKey(sprite.PageId))
            return true;
        if (isWritten)
            return false;

        used[sprite.PageId] = sprite;
        Grown?.Invoke();
        return true;
    }

    /// <summary>It is hidden by its size, since display:none would hide its gradients.</summary>
    public string Markup(bool isFinal)
    {
        isWritten |= isFinal;
        var symbols = used
            .Values.Select(sprite => (sprite, Prefix: sprite.PageId.Replace('-', '_') + "_"))
            .Select(each => each.sprite.Markup(each.Prefix).AsSymbol(each.sprite.PageId));
        return used.Count == 0
            ? ""
            : $"<svg width=\"0\" height=\"0\" display=\"block\" aria-hidden=\"true\">{string.Concat(symbols)}</svg>";
    }
}
