import fs from 'node:fs';
import { Project } from '../harness/project.mjs';
import { whileServing } from '../harness/server.mjs';
import { printTable, whole } from '../harness/tables.mjs';
import { median } from '../harness/timing.mjs';
import { filesOf, setNamed } from '../inputs/sets.mjs';

export const title = 'Cost of an icon in a page';

const count = 1000;

// The runtime needs this long to compile hot code again with optimisation.
const warmUpMilliseconds = 8000;
const requestsPerRun = 50;

const cases = [
  { label: 'SVG, Linked', group: 'vector', mode: 'Linked', eachIconHas: '<use ' },
  { label: 'SVG, Page', group: 'vector', mode: 'Page', eachIconHas: '<use ' },
  { label: 'SVG, Inline', group: 'vector', mode: 'Inline', eachIconHas: '<svg ' },
  { label: 'PNG, Linked', group: 'raster', mode: 'Linked', eachIconHas: '<span ' },
];

/** @param {import('../run.mjs').Options} options */
export async function measure({ runs }) {
  const rows = await whileServing(createSite(), async (url) => {
    await warmUp(url);
    const measured = [];
    for (const iconCase of cases) {
      measured.push(await costOf(iconCase, url, runs * requestsPerRun));
    }
    return measured;
  });
  printTable(`A Razor page with ${whole(count)} different \`<sprite>\` tags against the same page with none.`, rows);
}

function createSite() {
  const project = new Project(`
    <SpriteImage Include="vector/*.svg" Group="vector" />
    <SpriteImage Include="raster/*.png" Group="raster" />`, 'Sprites.AspNetCore');
  for (const [group, set] of Object.entries({ vector: setNamed('svg-icons'), raster: setNamed('glyphs') })) {
    for (const [number, file] of filesOf(set).slice(0, count).entries()) {
      project.write(`${group}/icon${number}.${set.type}`, fs.readFileSync(file));
    }
  }

  project.write('Program.cs', `
    var builder = WebApplication.CreateBuilder(args);
    builder.Services.AddRazorPages();
    var app = builder.Build();
    app.MapStaticAssets();
    app.MapRazorPages().WithStaticAssets();
    app.Run();`);
  project.write('Pages/_Layout.cshtml', '<!doctype html><body><sprite-symbols />@RenderBody()</body>');
  project.write('Pages/_ViewImports.cshtml', '@addTagHelper *, Sprites.AspNetCore');
  project.write('Pages/Index.cshtml', `@page "/{group}/{mode}/{count:int}"
    @{
      Layout = "_Layout";
      var prefix = RouteData.Values["group"] + "/icon";
      var mode = (string)RouteData.Values["mode"];
      var count = int.Parse((string)RouteData.Values["count"]);
    }
    @for (var i = 0; i < count; i++) {<sprite name="@(prefix + i)" mode="@mode" />}`);
  return project;
}

/** @param {string} url */
async function warmUp(url) {
  const end = performance.now() + warmUpMilliseconds;
  while (performance.now() < end) {
    for (const { group, mode } of cases) {
      await get(`${url}/${group}/${mode}/${count}`);
    }
  }
}

/**
 * @param {typeof cases[number]} iconCase
 * @param {string} url
 * @param {number} requests
 */
async function costOf({ label, group, mode, eachIconHas }, url, requests) {
  const [emptyUrl, fullUrl] = [0, count].map((icons) => `${url}/${group}/${mode}/${icons}`);
  const addedBytes = (await get(fullUrl)).page.length - (await get(emptyUrl)).page.length;
  const shown = (await get(fullUrl)).page.toString().split(eachIconHas).length - 1;
  if (shown < count) {
    throw new Error(`${label}: the page shows ${shown} of ${count} icons.`);
  }

  const emptyTimes = [];
  const fullTimes = [];
  while (fullTimes.length < requests) {
    emptyTimes.push((await get(emptyUrl)).milliseconds);
    fullTimes.push((await get(fullUrl)).milliseconds);
  }

  const [empty, full] = [median(emptyTimes), median(fullTimes)];
  return {
    'Image and mode': label,
    'No icons (ms)': empty.toFixed(2),
    [`${whole(count)} icons (ms)`]: full.toFixed(2),
    'Per icon (µs)': ((1000 * (full - empty)) / count).toFixed(1),
    'Per icon (bytes)': whole(addedBytes / count),
  };
}

/** @param {string} url */
async function get(url) {
  const start = performance.now();
  const response = await fetch(url);
  const page = Buffer.from(await response.arrayBuffer());
  if (!response.ok) {
    throw new Error(`${url} answered ${response.status}.`);
  }
  return { page, milliseconds: performance.now() - start };
}
