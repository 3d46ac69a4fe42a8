namespace Sprites.Tests.Fonts;

/// <summary>The folders of the public icon fonts that tests/package.json names.</summary>
internal static class Kits
{
    public static string BootstrapIcons => Npm.At("bootstrap-icons");

    public static string FontAwesome4 => Npm.At("font-awesome");

    public static string FontAwesome6 => Npm.At("fontawesome-6");

    public static string FontAwesome7 => Npm.At("@fortawesome/fontawesome-free");

    public static string MaterialDesignIcons => Npm.At("@mdi/font");

    public static string OpenIconic => Npm.At("open-iconic");

    /// <summary>This is the one kit with ligatures.</summary>
    public static string MaterialIcons => Npm.At("material-icons");

    public static string[] Cuttable =>
        [BootstrapIcons, FontAwesome4, FontAwesome6, FontAwesome7, MaterialDesignIcons, OpenIconic];

    /// <summary>Every TTF, OTF, WOFF and WOFF2 file of these kits.</summary>
    public static string[] FontFiles(params string[] kits) =>
        [
            .. kits.SelectMany(kit => Directory.GetFiles(kit, "*", SearchOption.AllDirectories))
                .Where(file => Path.GetExtension(file) is ".ttf" or ".otf" or ".woff" or ".woff2")
                .Order(StringComparer.Ordinal),
        ];
}
