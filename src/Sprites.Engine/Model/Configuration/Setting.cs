namespace Sprites.Engine.Model.Configuration;

/// <summary>Whether a setting can differ between the images of a group.</summary>
internal enum SettingScope
{
    Image,

    /// <summary>Set for each image, like <see cref="Image"/>, and changes how the image looks.</summary>
    Variant,
    Group,
}

/// <summary>One setting, declared once for MSBuild metadata, CSS directives and templates.</summary>
internal abstract class Setting(string name, SettingScope scope, string? defaultText, Func<string> allowed)
{
    public string Name => name;

    public SettingScope Scope => scope;

    public string? DefaultText => defaultText;

    /// <summary>Describes the allowed values, in words that can follow "must be".</summary>
    public string Allowed => allowed();

    /// <summary>The value, or null if the text is not allowed.</summary>
    public abstract object? Parse(string text);
}

internal sealed class Setting<T>(string name, SettingScope scope, string? defaultText, ValueKind<T> kind)
    : Setting(name, scope, defaultText, kind.Allowed)
{
    private object? defaultValue;

    /// <summary>Null or zero for a setting without a default.</summary>
    public T Default => DefaultText is null ? default! : (T)(defaultValue ??= Parse(DefaultText))!;

    public override object? Parse(string text) => kind.Parse(text);
}

/// <summary>A type of value. <c>Parse</c> returns a <typeparamref name="T"/>, or null for text not allowed.</summary>
internal sealed class ValueKind<T>(Func<string> allowed, Func<string, object?> parse)
{
    public ValueKind(string allowed, Func<string, object?> parse)
        : this(() => allowed, parse) { }

    /// <summary>
    /// Describes the allowed values. It is a function so that a build without errors spends no time on it.
    /// </summary>
    public Func<string> Allowed => allowed;

    public Func<string, object?> Parse => parse;
}
