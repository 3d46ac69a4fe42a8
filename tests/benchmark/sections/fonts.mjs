import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import * as fontkit from 'fontkit';
import { colourAt, launch, timeUntilPainted } from '../harness/browser.mjs';
import { benchmarkFolder } from '../harness/folders.mjs';
import { certificate, distantServer } from '../harness/network.mjs';
import { run } from '../harness/programs.mjs';
import { Project } from '../harness/project.mjs';
import { printTable, ratio, ratioAtMost, whole } from '../harness/tables.mjs';
import { median, medianTime, millisecondsOf } from '../harness/timing.mjs';
import { iconNames, kits } from '../inputs/kits.mjs';

export const title = 'Icon fonts';

const [latency, bytesPerSecond, cell] = [100, 200_000, 32];
const [mostBytes, mostTime] = [1.05, 0.6];

/** @param {import('../run.mjs').Options} options */
export async function measure({ runs }) {
  const keys = certificate();
  const browser = await launch(keys.trust);
  /** @type {Record<string, string>[]} */
  const visits = [];
  /** @type {Record<string, string>[]} */
  const cuts = [];
  const totals = { ours: 0, peer: 0 };
  for (const kit of kits) {
    const project = projectWith(kit);
    const added = timeOfFonts(project, runs);
    const published = project.publish();
    const fonts = smallFontsIn(published, project.path('wwwroot'));
    const peer = timePeer(fonts, runs);
    const bytes = fonts.reduce((total, font) => total + font.bytes, 0);
    Object.assign(totals, { ours: totals.ours + bytes, peer: totals.peer + peer.bytes });
    cuts.push({
      'Kit': kit.name,
      'Our bytes': whole(bytes),
      'subset-font': whole(peer.bytes),
      'Added to a cold build (ms)': whole(added),
      'subset-font (ms)': whole(peer.milliseconds),
      [`Ratio (at most ${mostTime})`]: ratioAtMost(added / peer.milliseconds, mostTime),
    });

    const [before, after] = [await visit(browser, keys, project.path('wwwroot'), runs),
      await visit(browser, keys, published, runs)];
    visits.push({
      'Kit': kit.name,
      'Font bytes before': whole(before.fonts),
      'After': whole(after.fonts),
      'Share': ratio(after.fonts / before.fonts),
      'Icons drawn before (ms)': whole(before.time),
      'After (ms)': whole(after.time),
    });
  }
  await browser.close();
  const caption = `A first visit to a page of ${iconNames.length} icons, at ${latency} ms of latency and 1.6 Mbit/s.`;
  printTable(caption, visits);
  printTable('Beside subset-font, with the same characters and name records.', cuts);
  const bytesRatio = ratioAtMost(totals.ours / totals.peer, mostBytes);
  console.log(`Our bytes in all, as a ratio (at most ${mostBytes}): ${bytesRatio}\n`);
}

/** @param {import('../inputs/kits.mjs').Kit} kit */
function projectWith(kit) {
  const project = new Project('');
  project.setProperties('<SpriteOptimize>true</SpriteOptimize>');
  project.write('Program.cs', 'WebApplication.Create(args).Run();');
  for (const part of kit.parts) {
    fs.cpSync(path.join(kit.folder, part), project.path(`wwwroot/lib/kit/${part}`), { recursive: true });
  }
  const layout = `body{margin:0;display:grid;grid:${cell}px/auto-flow ${cell}px}`;
  project.write('wwwroot/index.html', `<!doctype html><link rel="icon" href="data:,"><style>${layout}</style>`
    + `<link rel="stylesheet" href="lib/kit/${kit.stylesheet}">`
    + `<body>${iconNames.map((name) => kit.element.replace('$', name)).join('')}`);
  return project;
}

/**
 * The two builds take turns, so that a slow spell of the machine falls on both.
 * @param {Project} project
 * @param {number} runs
 */
function timeOfFonts(project, runs) {
  const cold = (/** @type {boolean} */ cuts) =>
    project.buildCold('-p:Configuration=Release', `-p:SpriteOptimizeFonts=${cuts}`);
  return median(Array.from({ length: 2 * runs - 1 }, () => cold(true) - cold(false)));
}

/**
 * @param {string} published
 * @param {string} sources
 */
function smallFontsIn(published, sources) {
  const hashed = /\.[0-9a-f]{10}\.woff2$/;
  const names = fs.readdirSync(published, { recursive: true, encoding: 'utf8' }).filter((name) => hashed.test(name));
  if (names.length === 0) {
    throw new Error('The build cut no font.');
  }
  return names.map((name) => ({
    file: ['.woff2', '.woff'].map((type) => path.join(sources, name.replace(hashed, type))).find(fs.existsSync),
    text: String.fromCodePoint(...fontkit.openSync(path.join(published, name)).characterSet),
    bytes: fs.statSync(path.join(published, name)).size,
  }));
}

/**
 * @param {ReturnType<typeof smallFontsIn>} fonts
 * @param {number} runs
 */
function timePeer(fonts, runs) {
  const cut = () =>
    run(process.execPath, [path.join(benchmarkFolder, 'peers/subset-font.mjs')], { input: JSON.stringify(fonts) });
  return { bytes: Number(cut()), milliseconds: medianTime(2 * runs - 1, () => millisecondsOf(cut)) };
}

/**
 * @param {import('puppeteer-core').Browser} browser
 * @param {ReturnType<typeof certificate>} keys
 * @param {string} root
 * @param {number} runs
 */
async function visit(browser, keys, root, runs) {
  const server = await distantServer(root, keys, true, latency, bytesPerSecond);
  const [times, sizes] = [/** @type {number[]} */ ([]), new Map()];
  while (times.length < runs) {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    page.on('response', (response) => {
      const file = path.join(root, new URL(response.url()).pathname);
      if (response.request().resourceType() === 'font') {
        sizes.set(file, fs.statSync(file).size);
      }
    });
    server.reset();

    // A new tab's process takes a while to settle, on few cores.
    await pause(500);
    times.push(await timeUntilPainted(page, () => page.goto(`${server.url}/index.html`), hasAllIcons));
    await context.close();
  }
  server.close();
  return { time: median(times), fonts: [...sizes.values()].reduce((total, size) => total + size, 0) };
}

/** @param {import('../harness/browser.mjs').Frame} frame */
function hasAllIcons(frame) {
  const offsets = Array.from({ length: 20 * 20 }, (_, i) => [i % 20, Math.floor(i / 20)]);
  return iconNames.every((_, i) => offsets.some(([x, y]) => colourAt(frame, i * cell + x, y)[0] < 160));
}
