namespace Sprites.Protocol.Sources;

/// <summary>
/// The one function that reads the text of a project's source. Every feature works from the mentions that it gives.
/// Each part of it looks only a bounded way ahead or back, so its time is in proportion to the text's length.
/// </summary>
internal static class Scanner
{
    public static List<Mention> Scan(SourceText source, MentionKind kind) =>
        [
            .. kind switch
            {
                MentionKind.Word => WordScan.Words(source.Text),
                MentionKind.QuotedWord => WordScan.QuotedWords(source.Text),
                MentionKind.Character => CharacterScan.Characters(source.Text),
                MentionKind.Member => WordScan.Members(source.Text),
                MentionKind.Name => NameScan.Names(source.Text),
                MentionKind.Start => new JoinScan(source).Starts(),
                MentionKind.File => FileScan.Files(source.Text).Where(file => !SourceKinds.IsCss(file.Key)),
                MentionKind.Stylesheet => FileScan.Files(source.Text).Where(file => SourceKinds.IsCss(file.Key)),
                MentionKind.PinnedFile => TagScan.PinnedFiles(source),
                MentionKind.PreloadedFile => TagScan.PreloadedFiles(source),
                MentionKind.ElementName => TagScan.ElementNames(source),
                MentionKind.SpriteTag => TagScan.SpriteTags(source),
                MentionKind.ShownName => TagScan.ShownNames(source).Concat(PhraseScan.MarkupCalls(source.Text)),
                MentionKind.ShownGroup => TagScan.ShownGroups(source),
                MentionKind.UseTarget => TagScan.UseTargets(source),
                MentionKind.LinkedName => TagScan.LinkedNames(source),
                MentionKind.Import => PhraseScan.Imports(source.Text),
                MentionKind.IntegrityHash => PhraseScan.IntegrityHashes(source.Text),
                MentionKind.MarkupMode => PhraseScan.MarkupModes(source.Text),
                MentionKind.TagHelperImport => PhraseScan.TagHelperImports(source.Text),
                MentionKind.Pixelation => PhraseScan.Pixelations(source.Text),
                MentionKind.OfflineKind => PhraseScan.OfflineKinds(source.Text),
                _ => throw new ArgumentOutOfRangeException(nameof(kind)),
            },
        ];
}
