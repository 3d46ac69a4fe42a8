using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Groups;

/// <summary>
/// A group as the project lists it. That is enough to tell whether it has changed, so its images are named and
/// sorted only if they are needed.
/// </summary>
internal sealed class Listing(string name, SettingValues settings, GroupMaker maker)
{
    public string Name => name;

    public SettingValues Settings => settings;

    public string CodeName { get; set; } = "";

    public List<ImageItem> Images { get; } = [];

    /// <summary>The sprites that need no naming, such as those that stylesheets ask for.</summary>
    public List<SpriteRequest> Requests { get; init; } = [];

    public int Count => Images.Count + Requests.Count;

    public Origin Origin => Images.Count > 0 ? Images[0].Item.Origin : Requests[0].Origin;

    public Group Group => field ??= maker.Make(this);

    public Listing WithOnly(IEnumerable<SpriteRequest> sprites) =>
        new(name, settings, maker) { CodeName = CodeName, Requests = [.. sprites] };
}
