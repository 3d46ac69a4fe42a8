using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Rewriting;

/// <summary>The URLs of our files, as one stylesheet needs them.</summary>
internal sealed class SheetUrls(Stylesheet stylesheet, Project project)
{
    private readonly Dictionary<Address, string> known = [];

    public string Of(Address file) =>
        known.TryGetValue(file, out var url) ? url
        : file.PublicUrl is null && project.WebPath(file.Place) is null
            ? throw Problems.SheetNotServed(project.Relative(project.OutputFolder)).Exception()
        : known[file] = file.UrlFrom(Path.Combine(project.WebRoot, stylesheet.WebFolder));

    /// <summary>
    /// A URL that starts at the site's root. A custom property may be used in a stylesheet of another folder, where a
    /// relative URL would mean another file.
    /// </summary>
    public string FromRoot(Address file) => Of(file) == file.PublicUrl ? file.PublicUrl : "/" + file.AppUrl(project);
}
