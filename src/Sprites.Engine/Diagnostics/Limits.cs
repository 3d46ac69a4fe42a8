namespace Sprites.Engine.Diagnostics;

/// <summary>The largest inputs that the engine accepts. docs/limits.md lists them for users.</summary>
internal static class Limits
{
    public const long FileBytes = 128 << 20;
    public const long TextFileBytes = 32 << 20;
    public const int ImageSide = 16384;
    public const long ImagePixels = 64_000_000;
    public const long GroupPixels = 1_000_000_000;
    public const int ImagesPerGroup = 100_000;
    public const int Nesting = 128;
    public const int EntityCharacters = 1_000_000;
    public const int UseExpansion = 1_000_000;
    public const int TemplateSteps = 200_000;
    public const int TemplateStepsPerSprite = 1_000;
    public const int TemplateCharacters = 4_000_000;
    public const int TemplateCharactersPerSprite = 20_000;
    public const int RegexMilliseconds = 250;
}
