extern alias runtime;

using System.Text;
using Microsoft.AspNetCore.Http;
using runtime::Sprites.AspNetCore.Preview;
using Sprites.Protocol;

namespace Sprites.Tests.Runtime;

[NonParallelizable]
public class DevelopmentRouteTests
{
    private const string PassedOn = "the app's own answer";

    private HostedApp app;

    [SetUp]
    public void Start() => app = new HostedApp(Projects.Shop, Projects.Library).InDevelopment();

    [Test]
    public async Task The_preview_has_all_groups() =>
        Assert.That(
            await Get(app, "/_sprites"),
            Does.Contain("icons/plain").And.Contain("Lib/icons/only").And.Contain("/shop/sprites/pixels.")
        );

    [Test]
    public async Task The_preview_is_also_below_a_path_base_that_the_app_has_yet_to_take_off() =>
        Assert.That(await Get(app, "/admin/_sprites"), Does.Contain("/shop/admin/sprites/pixels."));

    [Test]
    public async Task A_client_gets_the_catalog_of_one_sprite()
    {
        var catalog = CatalogFormat.Read(await Get(app, "/_sprites/icons.txt", "?name=icons/plain"));

        Assert.That((catalog.Name, catalog.Sprites.Single().Name), Is.EqualTo(("icons", "plain")));
    }

    [TestCase("/_sprites/icons.txt", "")]
    [TestCase("/_sprites/icons.txt", "?name=icons/unknown")]
    [TestCase("/my_sprites", "")]
    [TestCase("//host.invalid/_sprites", "")]
    [TestCase("/search", "?name=icons/plain")]
    public async Task Other_requests_go_on_to_the_app(string path, string query) =>
        Assert.That(await Get(app, path, query), Is.EqualTo(PassedOn));

    internal static async Task<string> Get(HostedApp app, string path, string query = "")
    {
        using var body = new MemoryStream();
        var request = new DefaultHttpContext
        {
            RequestServices = app.Services,
            Request = { PathBase = HostedApp.PathBase, Path = path, QueryString = new(query) },
            Response = { Body = body },
        };
        await DevelopmentRoutes.Answer(request, http => http.Response.WriteAsync(PassedOn));
        return Encoding.UTF8.GetString(body.ToArray());
    }
}
