import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { colourAt, launch, timeUntilPainted } from '../harness/browser.mjs';
import { certificate, distantServer } from '../harness/network.mjs';
import { Project } from '../harness/project.mjs';
import { printTable, whole } from '../harness/tables.mjs';
import { median } from '../harness/timing.mjs';
import { filesOf, setNamed } from '../inputs/sets.mjs';

export const title = 'What visitors gain';

const [iconCount, columns, cell, latency] = [40, 10, 32, 100];

/** @param {import('../run.mjs').Options} options */
export async function measure({ runs }) {
  const { root, ways } = publishSite();
  const keys = certificate();
  const browser = await launch(keys.trust);
  for (const protocol of ['HTTP/1.1', 'HTTP/2']) {
    const server = await distantServer(root, keys, protocol === 'HTTP/2', latency);
    const rows = [];
    for (const [index, way] of ways.entries()) {
      /** @type {Awaited<ReturnType<typeof visitTwice>>[]} */
      const turns = [];
      for (let run = 0; run < 2 * runs - 1; run++) {
        turns.push(await visitTwice(browser, server, `${server.url}/${index}.html`));
      }
      const figure = (/** @type {number} */ visit, /** @type {'requests' | 'bytes' | 'time'} */ kind) =>
        whole(median(turns.map((turn) => turn[visit][kind])));
      rows.push({
        'Icons as': way,
        'Requests': figure(0, 'requests'),
        'Bytes': figure(0, 'bytes'),
        'Drawn (ms)': figure(0, 'time'),
        'Again: requests': figure(1, 'requests'),
        'Again: bytes': figure(1, 'bytes'),
        'Again: drawn (ms)': figure(1, 'time'),
      });
    }
    printTable(`${iconCount} icons over ${protocol} at ${latency} ms of latency, on a first and a second visit.`, rows);
    server.close();
  }
  await browser.close();
}

function publishSite() {
  const files = filesOf(setNamed('svg-icons')).filter((_, i) => i % 50 === 0).slice(0, iconCount);
  const names = files.map((file) => path.basename(file, '.svg'));
  const project = new Project(`
    <SpriteImage Include="wwwroot/img/*.svg" Group="symbols" />
    <SpriteImage Include="wwwroot/img/*.svg" Group="offsets" Modes="css" />
    <SpriteGroup Include="views" Technique="view" />`);
  project.write('Program.cs', 'WebApplication.Create(args).Run();');
  project.copy('wwwroot/img', files);
  project.copy('wwwroot/checked', files);
  const stylesheets = { files: 'img/*.svg', plain: 'checked/*.svg', views: 'img/*.svg?sprite=views' };
  for (const [sheet, url] of Object.entries(stylesheets)) {
    const rules = names.map((name) => `.i-${name}{background:url(${url.replace('*', name)})}`);
    project.write(`wwwroot/${sheet}.css`, rules.join('\n'));
  }

  const root = project.publish();
  fs.cpSync(path.join(files[0], '../../font'), path.join(root, 'font'), { recursive: true });

  /** @type {[string, string, (name: string) => string][]} */
  const pages = [
    ['Files, in CSS', 'files.css', (name) => `<i class="i-${name}"></i>`],
    ['Files, in CSS, revalidated', 'plain.css', (name) => `<i class="i-${name}"></i>`],
    ['Files, as `<img>`', '', (name) => `<img src="img/${name}.svg">`],
    ['Offset sheet', 'sprites/offsets.css', (name) => `<i class="offsets-${name}"></i>`],
    ['Views', 'views.css', (name) => `<i class="i-${name}"></i>`],
    ['Linked symbols', '', (name) => `<svg><use href="sprites/symbols.svg#${name}"/></svg>`],
    ['Icon font', 'font/bootstrap-icons.min.css', (name) => `<i class="bi-${name}"></i>`],
  ];
  const layout = `body{margin:0;display:grid;grid:auto-flow ${cell}px/repeat(${columns},${cell}px)}`
    + 'body>*{width:16px;height:16px}';
  for (const [index, [, stylesheet, show]] of pages.entries()) {
    const link = stylesheet && `<link rel="stylesheet" href="${stylesheet}">`;
    const head = `<!doctype html><link rel="icon" href="data:,">${link}<style>${layout}</style>`;
    fs.writeFileSync(path.join(root, `${index}.html`), `${head}<body>${names.map(show).join('')}`);
  }
  return { root, ways: pages.map(([way]) => way) };
}

/**
 * @param {import('puppeteer-core').Browser} browser
 * @param {Awaited<ReturnType<typeof distantServer>>} server
 * @param {string} url
 */
async function visitTwice(browser, server, url) {
  const context = await browser.createBrowserContext();
  const visits = [];
  while (visits.length < 2) {
    const page = await context.newPage();
    server.reset();

    // A new tab's process takes a while to settle, on few cores.
    await pause(500);
    const time = await timeUntilPainted(page, () => page.goto(url), hasAllIcons);
    await page.waitForNetworkIdle({ idleTime: 50 });
    visits.push({ ...server.counts, time });
    await page.close();
  }
  await context.close();
  return visits;
}

/** @param {import('../harness/browser.mjs').Frame} frame */
function hasAllIcons(frame) {
  const offsets = Array.from({ length: 20 * 20 }, (_, i) => [i % 20, Math.floor(i / 20)]);
  return Array.from({ length: iconCount }, (_, i) => [(i % columns) * cell, Math.floor(i / columns) * cell])
    .every(([left, top]) => offsets.some(([x, y]) => colourAt(frame, left + x, top + y)[0] < 160));
}
