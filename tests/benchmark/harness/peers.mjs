import path from 'node:path';
import { filesOf } from '../inputs/sets.mjs';
import { benchmarkFolder, scratchFolder } from './folders.mjs';
import { run } from './programs.mjs';
import { areaOf, servedBytes } from './sheets.mjs';
import { medianTime, millisecondsOf } from './timing.mjs';

/** @typedef {{ tool: string, milliseconds: number, bytes: number, area: number }} Result */

const toolsByType = { png: ['sharp', 'spritesmith'], svg: ['svgstore', 'svg-sprite'] };

/** @type {Map<string, Result[]>} */
const resultsBySet = new Map();

/**
 * What each peer makes of a set. Sections share the results.
 * @param {import('../inputs/sets.mjs').ImageSet} set
 * @param {number} runs
 */
export async function peerResults(set, runs) {
  const results = resultsBySet.get(set.name)
    ?? await Promise.all(toolsByType[set.type].map((tool) => timePeer(tool, set, runs)).map(weigh));
  resultsBySet.set(set.name, results);
  return results;
}

/**
 * @param {Result[]} results
 * @param {'milliseconds' | 'bytes' | 'area'} figure
 */
export function best(results, figure) {
  return Math.min(...results.map((result) => result[figure]));
}

/**
 * @param {string} tool
 * @param {import('../inputs/sets.mjs').ImageSet} set
 * @param {number} runs
 */
function timePeer(tool, set, runs) {
  const sheet = path.join(scratchFolder(tool), `sheet.${set.type}`);
  const args = [path.join(benchmarkFolder, 'peers', `${tool}.mjs`), sheet];
  const input = JSON.stringify(filesOf(set));
  const milliseconds = medianTime(runs, () => millisecondsOf(() => run(process.execPath, args, { input })));
  return { tool, milliseconds, sheet };
}

/** @param {ReturnType<typeof timePeer>} timed */
async function weigh({ tool, milliseconds, sheet }) {
  return { tool, milliseconds, bytes: servedBytes(sheet), area: await areaOf(sheet) };
}
