import fs from 'node:fs';
import path from 'node:path';
import { scratchFolder } from '../harness/folders.mjs';
import { best, peerResults } from '../harness/peers.mjs';
import { isInstalled, run } from '../harness/programs.mjs';
import { Project } from '../harness/project.mjs';
import { errorOf, pixelsOf, servedBytes, writeUncompressed } from '../harness/sheets.mjs';
import { printTable, ratio, ratioAtMost, whole } from '../harness/tables.mjs';
import { millisecondsOf } from '../harness/timing.mjs';
import { filesOf } from '../inputs/sets.mjs';

export const title = 'The fewest bytes';

const setNames = ['coins', 'glyphs', 'banners', 'emoji'];
const peerTarget = 0.9;

/** @typedef {import('../harness/sheets.mjs').Pixels} Pixels */

/** @type {Record<string, (input: string, output: string) => string[]>} */
const optimiserArguments = {
  optipng: (input, output) => ['-o2', '-out', output, input],
  // Sprites does not dither, and dithering would add to both the bytes and the error of pngquant.
  pngquant: (input, output) => ['--nofs', '--output', output, '256', input],
};

/** @param {import('../run.mjs').Options} options */
export async function measure({ sets }) {
  for (const tool of Object.keys(optimiserArguments).filter((name) => !isInstalled(name))) {
    console.log(`${tool} is not installed, so its columns are left out.\n`);
  }

  const comparisons = [];
  for (const set of sets.filter(({ name }) => setNames.includes(name))) {
    comparisons.push(await compare(set));
  }

  printTable(
    `\`Compression="best"\`. Targets: ${peerTarget} of the smallest peer, and no more than \`optipng -o2\`.`,
    comparisons.map(compressionRow));
  printTable('`Colors="256"`, beside `pngquant --nofs 256`.', comparisons.map(paletteRow));
}

/** @param {import('../inputs/sets.mjs').ImageSet} set */
async function compare(set) {
  const project = new Project(itemWith(''));
  project.copy('Icons', filesOf(set));
  project.buildCold();
  const original = await pixelsOf(project.onlySheet());
  return {
    name: set.name,
    defaultBytes: servedBytes(project.onlySheet()),
    peerBytes: best(await peerResults(set, 1), 'bytes'),
    compressed: requireLossless(await buildWith(project, 'Compression="best"', original)),
    palette: await buildWith(project, 'Colors="256"', original),
    optipng: await optimise('optipng', original),
    pngquant: await optimise('pngquant', original),
  };
}

/** @param {string} setting */
function itemWith(setting) {
  return `<SpriteImage Include="Icons/*.png" Group="icons" ${setting} />`;
}

/**
 * @param {Project} project
 * @param {string} setting
 * @param {Pixels} original
 */
function buildWith(project, setting, original) {
  project.setItems(itemWith(setting));
  const milliseconds = project.buildCold();
  return describe(project.onlySheet(), milliseconds, original);
}

/**
 * @param {string} tool
 * @param {Pixels} original
 */
async function optimise(tool, original) {
  if (!isInstalled(tool)) {
    return undefined;
  }

  const folder = scratchFolder(tool);
  const [input, output] = [path.join(folder, 'input.png'), path.join(folder, 'output.png')];
  await writeUncompressed(original, input);
  const milliseconds = millisecondsOf(() => run(tool, optimiserArguments[tool](input, output)));
  fs.rmSync(input);
  return describe(output, milliseconds, original);
}

/**
 * @param {string} sheet
 * @param {number} milliseconds
 * @param {Pixels} original
 */
async function describe(sheet, milliseconds, original) {
  const format = path.extname(sheet).slice(1);
  return { format, milliseconds, bytes: servedBytes(sheet), error: await errorOf(original, sheet) };
}

/** @param {Awaited<ReturnType<typeof describe>>} sheet */
function requireLossless(sheet) {
  if (sheet.error > 0) {
    throw new Error(`A lossless ${sheet.format} sheet differs from the default one by ${sheet.error}.`);
  }
  return sheet;
}

/** @typedef {Awaited<ReturnType<typeof compare>>} Comparison */

/** @param {Comparison} comparison */
function compressionRow({ name, defaultBytes, peerBytes, compressed, optipng }) {
  return {
    'Set': name,
    'Bytes': whole(compressed.bytes),
    'Time (ms)': whole(compressed.milliseconds),
    'Ratio to default': ratio(compressed.bytes / defaultBytes),
    'Ratio to peer': ratioAtMost(compressed.bytes / peerBytes, peerTarget),
    ...(optipng && {
      'Ratio to optipng': ratioAtMost(compressed.bytes / optipng.bytes, 1),
      'optipng bytes': whole(optipng.bytes),
      'optipng time (ms)': whole(optipng.milliseconds),
    }),
  };
}

/** @param {Comparison} comparison */
function paletteRow({ name, palette, pngquant }) {
  return {
    'Set': name,
    'Bytes': whole(palette.bytes),
    'Error': palette.error.toFixed(2),
    'Time (ms)': whole(palette.milliseconds),
    ...(pngquant && {
      'pngquant bytes': whole(pngquant.bytes),
      'pngquant error': pngquant.error.toFixed(2),
      'pngquant time (ms)': whole(pngquant.milliseconds),
      'Ratio of bytes': ratio(palette.bytes / pngquant.bytes),
    }),
  };
}
