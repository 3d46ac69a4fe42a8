namespace Sprites.Engine.Fonts;

/// <summary>A font cannot be read or cut. The message is a clause for users, such as "its header is cut off".</summary>
internal sealed class FontException(string message, Exception? cause = null) : Exception(message, cause)
{
    public static FontException Damaged(string part) => new($"its {part} is damaged");

    public static FontException CutOff(string part) => new($"its {part} is cut off");

    public static FontException Collection() => new("it is a collection of several fonts");

    public static FontException TooLarge() =>
        new($"it takes more than {FontTables.MaxBytes / (1024 * 1024)} MB when unpacked");
}
