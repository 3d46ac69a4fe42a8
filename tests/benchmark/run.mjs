// Measures the packed product, and prints the tables that docs/performance.md is made from.
import os from 'node:os';
import { parseArgs } from 'node:util';
import { installDependencies } from './harness/dependencies.mjs';
import { packages } from './harness/packages.mjs';
import { run } from './harness/programs.mjs';
import { sets } from './inputs/sets.mjs';

/** @typedef {{ runs: number, sets: import('./inputs/sets.mjs').ImageSet[] }} Options */

const sections = [
  'fonts', 'pages', 'release', 'large', 'loop', 'peers', 'incremental', 'scaling', 'packer', 'smallest', 'icons',
  'iconset',
];
const setNames = sets.map((set) => set.name);

/**
 * @param {string} problem
 * @returns {never}
 */
function refuse(problem) {
  console.error(problem);
  console.error('Usage: node tests/benchmark/run.mjs [section...] [--runs N] [--sets name,name]');
  console.error(`Sections: ${sections.join(', ')}`);
  console.error(`Sets: ${setNames.join(', ')}`);
  process.exit(2);
}

function parseCommandLine() {
  try {
    return parseArgs({ allowPositionals: true, options: { runs: { type: 'string' }, sets: { type: 'string' } } });
  } catch (error) {
    refuse(String(error));
  }
}

/**
 * @param {string[]} chosen
 * @param {string[]} known
 */
function requireKnown(chosen, known) {
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    refuse(`Unknown name: ${unknown}`);
  }
  return chosen;
}

/**
 * Progress goes to standard error, so that standard output is only Markdown.
 * @param {string} name
 * @param {() => unknown} work
 */
async function step(name, work) {
  const start = performance.now();
  await work();
  console.error(`${name}: ${Math.round((performance.now() - start) / 1000)} s`);
}

const { values, positionals } = parseCommandLine();
const chosenSections = requireKnown(positionals.length > 0 ? positionals : sections, sections);
const chosenSets = requireKnown(values.sets?.split(',') ?? setNames, setNames);
const options = { runs: Number(values.runs ?? 3), sets: sets.filter((set) => chosenSets.includes(set.name)) };
if (!Number.isInteger(options.runs) || options.runs < 1) {
  refuse('--runs takes a whole number from 1.');
}

await step('install', installDependencies);
await step('pack', packages);
console.log(`${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, ${os.type()}, `
  + `.NET SDK ${run('dotnet', ['--version']).trim()}, Node.js ${process.versions.node}\n`);
for (const name of chosenSections) {
  // Sections import what has only just been installed.
  const section = await import(`./sections/${name}.mjs`);
  console.log(`## ${section.title}\n`);
  await step(name, () => section.measure(options));
}
