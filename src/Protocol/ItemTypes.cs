namespace Sprites.Protocol;

/// <summary>The kinds of item in a request: the four that a project lists, and those that the task adds.</summary>
internal static class ItemTypes
{
    public const string Image = "SpriteImage";
    public const string ImageList = "SpriteImageList";
    public const string IconSet = "SpriteIconSet";
    public const string Group = "SpriteGroup";

    /// <summary>A stylesheet that we may edit. The task lists only those that have a mark or a filter.</summary>
    public const string Stylesheet = "SpriteStylesheet";

    /// <summary>A stylesheet that we may edit once it has a mark. The task lists these only for a watcher.</summary>
    public const string UnmarkedStylesheet = "UnmarkedStylesheet";

    /// <summary>
    /// A file on the SDK's list of static web assets. It has a <see cref="Link"/> if it does not lie where it is
    /// served.
    /// </summary>
    public const string Asset = "Asset";

    /// <summary>A scoped stylesheet, which the SDK puts into a bundle.</summary>
    public const string Scoped = "Scoped";

    /// <summary>A stylesheet that the project publishes outside wwwroot, as shops do with their themes.</summary>
    public const string ContentStylesheet = "ContentStylesheet";

    /// <summary>Markup, code or a script of the project that is no asset.</summary>
    public const string Source = "Source";

    /// <summary>Markup, code or a script of a referenced project.</summary>
    public const string ReferencedSource = "ReferencedSource";

    /// <summary>The assembly of a package that has static web assets. Its components may name icons.</summary>
    public const string PackageAssembly = "PackageAssembly";

    /// <summary>A list of the typed names that a referenced library leaves to this project to compile.</summary>
    public const string LentNames = "LentNames";

    /// <summary>A Using item of the project file that has an Alias or is Static.</summary>
    public const string Using = "Using";

    /// <summary>The web root (wwwroot) of a referenced project or package.</summary>
    public const string Library = "Library";

    /// <summary>Metadata that says where a file is served, as in wwwroot/css/site.css.</summary>
    public const string Link = "Link";

    /// <summary>Metadata of an asset that names the referenced project or the package that it belongs to.</summary>
    public const string Owner = "Owner";

    /// <summary>Metadata of an asset that Development serves and a publish leaves out.</summary>
    public const string Unpublished = "Unpublished";
}
