import { best, peerResults } from '../harness/peers.mjs';
import { Project } from '../harness/project.mjs';
import { areaOf, servedBytes } from '../harness/sheets.mjs';
import { printTable, ratio, ratioAtMost, whole } from '../harness/tables.mjs';
import { medianTime } from '../harness/timing.mjs';
import { filesOf } from '../inputs/sets.mjs';

export const title = 'Beside the peers';

const targets = { time: 0.6, area: 1.02, unchanged: 1 / 8 };

/** @param {import('../run.mjs').Options} options */
export async function measure({ sets, runs }) {
  const comparisons = [];
  for (const set of sets) {
    comparisons.push(await compare(set, runs));
  }

  printTable(
    `Ratios to the best peer. Targets: time ${targets.time}, area ${targets.area}, bytes as shown.`,
    comparisons.map(ratiosRow));
  printTable('The figures behind the ratios.', comparisons.flatMap(figureRows));
  printTable(
    `A build with nothing changed. Target: ${targets.unchanged} of a cold one.`,
    comparisons.flatMap(unchangedRows));
}

/**
 * @param {import('../inputs/sets.mjs').ImageSet} set
 * @param {number} runs
 */
async function compare(set, runs) {
  const files = filesOf(set);
  const project = new Project(`<SpriteImage Include="Icons/*.${set.type}" Group="icons" />`);
  project.copy('Icons', files);
  const milliseconds = medianTime(runs, () => project.buildCold());
  const sheet = project.onlySheet();
  return {
    set,
    fileCount: files.length,
    partsBytes: files.reduce((total, file) => total + servedBytes(file), 0),
    ours: { tool: 'Sprites', milliseconds, bytes: servedBytes(sheet), area: await areaOf(sheet) },
    unchanged: set.name === 'emoji' ? medianTime(runs, () => project.build()) : undefined,
    peers: await peerResults(set, runs),
  };
}

/** @typedef {Awaited<ReturnType<typeof compare>>} Comparison */

/** @param {Comparison} comparison */
function ratiosRow({ set, fileCount, partsBytes, ours, peers }) {
  return {
    'Set': set.name,
    'Files': whole(fileCount),
    'Time': ratioAtMost(ours.milliseconds / best(peers, 'milliseconds'), targets.time),
    'Bytes': ratioAtMost(ours.bytes / best(peers, 'bytes'), set.bytesTarget),
    'Target for bytes': set.bytesTarget.toFixed(2),
    'Area': ours.area > 0 ? ratioAtMost(ours.area / best(peers, 'area'), targets.area) : '',
    'Bytes of the parts': whole(partsBytes),
    'Sheet / parts': ratio(ours.bytes / partsBytes),
  };
}

/** @param {Comparison} comparison */
function figureRows({ set, ours, peers }) {
  return [ours, ...peers].map((result) => ({
    'Set and tool': `${set.name}, ${result.tool}`,
    'Time (ms)': whole(result.milliseconds),
    'Bytes': whole(result.bytes),
    'Area (px)': result.area > 0 ? whole(result.area) : '',
  }));
}

/** @param {Comparison} comparison */
function unchangedRows({ set, ours, unchanged }) {
  return unchanged === undefined ? [] : [{
    'Set': set.name,
    'Cold (ms)': whole(ours.milliseconds),
    'Unchanged (ms)': whole(unchanged),
    'Ratio': ratioAtMost(unchanged / ours.milliseconds, targets.unchanged),
  }];
}
