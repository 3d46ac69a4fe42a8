[assembly: Parallelizable(ParallelScope.Fixtures)]
[assembly: LevelOfParallelism(3)]

namespace Sprites.Tests;

[SetUpFixture]
public class TestRun
{
    [OneTimeTearDown]
    public async Task ReleaseWhatTheTestsShared()
    {
        await Browser.Close();
        Folder.DeleteAll();
    }
}
