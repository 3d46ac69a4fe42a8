using System.Globalization;
using System.Text;

namespace Sprites.Engine.Text;

internal static class DataUrls
{
    /// <summary>Safe between double quotes in CSS. For SVG, percent escapes compress better than base64.</summary>
    public static string Of(byte[] content, string mediaType)
    {
        if (mediaType != "image/svg+xml")
            return $"data:{mediaType};base64,{Convert.ToBase64String(content)}";

        var url = new StringBuilder($"data:{mediaType},");
        foreach (var value in content)
        {
            if ((char)value is < ' ' or > '~' || "%#<>\"{}\\".Contains((char)value))
                url.Append(CultureInfo.InvariantCulture, $"%{value:X2}");
            else
                url.Append((char)value);
        }

        return url.ToString();
    }
}
