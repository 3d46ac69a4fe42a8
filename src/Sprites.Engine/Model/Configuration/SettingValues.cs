using Sprites.Engine.Css.Values;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Raster.Codecs;

namespace Sprites.Engine.Model.Configuration;

/// <summary>A setting as the user wrote it. Other metadata is kept too, for templates to read.</summary>
internal sealed record SettingValue(string Name, Setting? Setting, string Text, object Value, Origin Origin)
{
    /// <summary>Whether both mean the same. Lists have no equality of their own, so their texts are compared.</summary>
    public bool Agrees(SettingValue other) =>
        Value.Equals(other.Value)
        || (
            Value is not string
            && Text.Replace(" ", "").Equals(other.Text.Replace(" ", ""), StringComparison.OrdinalIgnoreCase)
        );
}

/// <summary>The settings that were given for an image or group. Immutable.</summary>
internal sealed class SettingValues
{
    public static readonly SettingValues Empty = new([]);

    private readonly Dictionary<string, SettingValue> values = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Of two values for one setting, the later counts.</summary>
    public SettingValues(IEnumerable<SettingValue> given)
    {
        foreach (var value in given)
            values[value.Name] = value;
        All = [.. values.Values.OrderBy(value => value.Name, StringComparer.OrdinalIgnoreCase)];
        HasVariant = All.Any(value => value.Setting?.Scope == SettingScope.Variant);
        Signature = string.Join('\n', All.Select(value => value.Name + "=" + value.Text));
    }

    public IReadOnlyList<SettingValue> All { get; }

    /// <summary>All settings as one text, by which the cache notices a change.</summary>
    public string Signature { get; }

    /// <summary>Whether any setting changes how the image looks.</summary>
    public bool HasVariant { get; }

    /// <summary>The Format setting. If that is not given, the extension of SheetLocation decides.</summary>
    public SheetFormat SheetFormat =>
        !Has(Settings.Format)
        && Path.GetExtension(Get(Settings.SheetLocation)?.Split('?')[0]) is ['.', .. var extension]
        && Settings.Format.Parse(extension) is SheetFormat format
            ? format
            : Get(Settings.Format);

    public Units Units => new(Get(Settings.Unit), Get(Settings.BaseFontSize), Get(Settings.Precision));

    public bool HasTemplates => Has(Settings.Templates) || Has(Settings.FragmentTemplates);

    /// <summary>Whether some output may print the checksums of the source files.</summary>
    public bool ShowsChecksums => Wants(OutputKind.Json) || HasTemplates;

    /// <summary>Reports each bad value and leaves it out.</summary>
    public static SettingValues Read(IEnumerable<KeyValuePair<string, string>> metadata, Origin origin, Report report)
    {
        var values = new List<SettingValue>();
        foreach (var (name, untrimmed) in metadata)
        {
            // Names that start with a colon are our own notes on an item, and no project file can have them.
            if (name[0] == ':' || untrimmed.Trim() is not { Length: > 0 } text)
                continue;

            var setting = Settings.Find(name);
            var at = origin with { Setting = name };
            if ((setting is null ? text : setting.Parse(text)) is { } value)
                values.Add(new SettingValue(setting?.Name ?? name, setting, text, value, at));
            else
                report.Add(Problems.BadSetting(setting!.Name, text, setting.Allowed), at);
        }

        return new SettingValues(values);
    }

    public T Get<T>(Setting<T> setting) => Find(setting.Name) is { } given ? (T)given.Value : setting.Default;

    public bool Has(Setting setting) => values.ContainsKey(setting.Name);

    public bool Wants(OutputKind kind) => Array.IndexOf((Array)Get(Settings.Outputs), kind) >= 0;

    public SettingValue? Find(string name) => values.GetValueOrDefault(name);

    public SettingValues Over(SettingValues defaults) =>
        defaults.All.Count == 0 ? this : new([.. defaults.All, .. All]);
}
