using System.Security.Cryptography;
using Sprites.Engine.Diagnostics;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Usage;

/// <summary>
/// Finds an integrity hash that pins the content of a stylesheet. A browser would refuse our rewritten copy of such a
/// stylesheet.
/// </summary>
internal sealed class IntegrityPins(SourceSet sources)
{
    private List<Found> Links => field ??= [.. sources.All(MentionKind.PinnedFile)];

    private List<Found> Hashes => field ??= [.. sources.All(MentionKind.IntegrityHash)];

    /// <summary>
    /// The place of a link to the stylesheet that has an integrity attribute, or else a place where its hash occurs.
    /// The hash may stand anywhere, such as in a script or a manifest from which code makes the link.
    /// </summary>
    public Origin? Of(string webPath, byte[] content)
    {
        var link = Links.Find(link => FileMentions.MayMean(link, webPath));
        return (link ?? (Hashes.Count > 0 ? HashOf(content) : null))?.Origin;
    }

    private Found? HashOf(byte[] content)
    {
        string[] own =
        [
            "sha256-" + Text(SHA256.HashData(content)),
            "sha384-" + Text(SHA384.HashData(content)),
            "sha512-" + Text(SHA512.HashData(content)),
        ];
        return Hashes.Find(hash => own.Contains(hash.Key));

        static string Text(byte[] hash) => Convert.ToBase64String(hash).TrimEnd('=');
    }
}
