using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Text;
using Sprites.Protocol;

namespace Sprites.Engine.Collecting;

/// <summary>Gathers each group's settings from wherever they are written, and reports those that disagree.</summary>
internal sealed class GroupTable
{
    private const string DefaultsItem = ":defaults";

    private readonly Report report;
    private readonly SettingValues defaults;
    private readonly HashSet<string> named = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Dictionary<string, SettingValue>> given = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> spellings = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, SettingValues> declared = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, SettingValues> inherited = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, SettingValues> merged = new(StringComparer.OrdinalIgnoreCase);

    public GroupTable(BuildRequest request, Report report)
    {
        this.report = report;
        var defaultsItem = request.OfType(ItemTypes.Group).FirstOrDefault(item => item.Spec == DefaultsItem);
        var defaultTexts = defaultsItem?.Source.Metadata ?? new Dictionary<string, string>();
        var origin = new Origin(request.Project.File) { ItemType = ItemTypes.Group, ItemSpec = DefaultsItem };
        defaults = SettingValues.Read(defaultTexts, origin, report);

        foreach (var item in request.OfType(ItemTypes.Group).Where(item => item.Source.IsShared))
            inherited[item.Spec] = SettingValues.Read(item.Source.Metadata, item.Origin, report).Over(defaults);

        var listed = request.OfType(ItemTypes.Group).Where(item => item.Spec != DefaultsItem && !item.Source.IsShared);
        foreach (var item in listed)
        {
            // MSBuild has copied the project's defaults into each item. They are removed here, or they would be
            // reported as conflicts with a value that is set elsewhere for the group.
            var own = item.Source.Metadata.Where(pair => defaultTexts.GetValueOrDefault(pair.Key) != pair.Value);
            if (Declare(item.Spec, item.Origin))
                Add(item.Spec, SettingValues.Read(own, item.Origin, report).All);
        }

        foreach (var (group, values) in given)
            declared[group] = new SettingValues(values.Values);

        // A SpriteGroup item alone does not count as naming its group, or no group could be reported as empty.
        named.Clear();
    }

    public SettingValues Defaults => defaults;

    /// <summary>The groups that an image, a set or a stylesheet has named.</summary>
    public IReadOnlySet<string> Named => named;

    /// <summary>
    /// Registers a group. If its name is not safe as a file name, it reports an error and returns false.
    /// </summary>
    public bool Declare(string name, Origin origin)
    {
        named.Add(name);
        if (spellings.TryGetValue(name, out var known) && known == name)
            return true;
        if (!SafeNames.IsGroupName(name))
        {
            report.Add(Problems.UnsafeGroupName(name), origin);
            return false;
        }

        // Items may write one name in different letter case. The spelling that sorts last wins, so that the order of
        // the items does not matter.
        if (known is null || string.CompareOrdinal(name, known) > 0)
            spellings[name] = name;
        return true;
    }

    public void Add(string group, IEnumerable<SettingValue> values)
    {
        if (!given.TryGetValue(group, out var known))
            given[group] = known = new(StringComparer.OrdinalIgnoreCase);

        foreach (var value in values)
        {
            merged.Remove(group);
            if (!known.TryAdd(value.Name, value) && known[value.Name] is var other && !value.Agrees(other))
            {
                report.Add(
                    Problems.ConflictingSetting(
                        value.Name,
                        group,
                        value.Text,
                        other.Text,
                        ProjectLines.Describe(other.Origin)
                    ),
                    value.Origin
                );
            }
        }
    }

    /// <summary>
    /// Lets a group that GroupByFolder made inherit the SpriteGroup settings of the group that its items name.
    /// </summary>
    public void Derive(string group, string parent)
    {
        if (inherited.TryAdd(group, declared.GetValueOrDefault(parent, SettingValues.Empty).Over(defaults)))
            merged.Remove(group);
    }

    public string Spelling(string group) => spellings[group];

    public SettingValues SettingsOf(string group)
    {
        if (!merged.TryGetValue(group, out var settings))
        {
            var own = new SettingValues(given.GetValueOrDefault(group)?.Values.AsEnumerable() ?? []);
            merged[group] = settings = own.Over(inherited.GetValueOrDefault(group, defaults));
        }

        return settings;
    }
}
