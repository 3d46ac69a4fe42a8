using Sprites.Engine.Diagnostics;
using Sprites.Engine.Svg.Document;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>Brings a file into the one form that later stages expect: a root that works as a symbol.</summary>
internal static class Normaliser
{
    public static Viewport Run(SvgNode root, string path, Report report)
    {
        var elements = root.Elements();
        var byId = new Dictionary<string, SvgNode>();
        foreach (var element in elements)
        {
            if (element["id"] is { } id)
                byId.TryAdd(id, element);
        }

        if (elements.Exists(element => element.Name == "use"))
            new UseExpansion(byId, path).Check(root);
        AttributeSelectors.ReplaceWithClasses(elements);
        StyleInliner.Run(root, elements);
        elements = root.Elements();
        foreach (var what in PageInfluence.Unavoidable(root, elements))
            Warn(what);

        var viewport = Viewport.Of(root);
        new Percentages(byId).Run(root, elements, viewport.ViewBox);
        new RootEffects(root, viewport, Warn).Move(HasStylesheet(root));
        PageInfluence.Shield(root, elements);
        root.Attributes.RemoveAll(attribute => !BelongsOnSymbol(attribute.Name));
        viewport.WriteTo(root);
        return viewport;

        void Warn(string what) => report.Add(Problems.MayLookDifferent(what), new Origin(path, 1, 1));
    }

    public static bool HasStylesheet(SvgNode root) => root.Elements().Exists(element => element.Name == "style");

    private static bool BelongsOnSymbol(string name) =>
        SvgNames.Inherited.Contains(name)
        || name is "style" or "class" or "role" or "lang" or "xml:lang" or "xml:space"
        || name.StartsWith("aria-", StringComparison.Ordinal) && name != "aria-hidden"
        || name.StartsWith("data-", StringComparison.Ordinal);
}
