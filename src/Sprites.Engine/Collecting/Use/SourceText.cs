using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;

namespace Sprites.Engine.Collecting.Use;

/// <summary>A file that may name sprites: the project's own, or one of a project that it references.</summary>
internal sealed record SourceText(string Path, string Text, bool IsOwn)
{
    public string Extension => System.IO.Path.GetExtension(Path).ToLowerInvariant();

    public bool IsStylesheet => Extension is ".css" or ".scss" or ".sass" or ".less" or ".styl";

    public static List<SourceText> AllOf(BuildRequest request, InputFiles inputs) =>
        [
            .. from item in request.OfType("Source").Concat(request.OfType("ReferencedSource"))
            let path = request.Project.FullPath(item.Spec)
            select new SourceText(path, Accents.Compose(inputs.ReadSource(path)), item.Source.Type == "Source"),
        ];

    public Origin At(int offset) => new LineMap(Path, Text).At(offset);
}
