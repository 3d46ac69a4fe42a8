import { buildColdWithMemory, canMeasureMemory } from '../harness/memory.mjs';
import { Project } from '../harness/project.mjs';
import { areaOf } from '../harness/sheets.mjs';
import { judged, printTable, whole } from '../harness/tables.mjs';
import { medianTime } from '../harness/timing.mjs';
import { randomPng, randomSvg } from '../inputs/images.mjs';
import { seeded } from '../inputs/random.mjs';
import { randomStylesheet } from '../inputs/stylesheets.mjs';

export const title = 'Ten times the input';

const megabyte = 1_000_000;
const kinds = [
  { unit: 'images', sizes: [2_000, 20_000], create: withImages },
  { unit: 'SVGs', sizes: [2_000, 20_000], create: withSvgs },
  { unit: 'kB of CSS', sizes: [300, 3_000], create: withStylesheet },
];

/** @param {import('../run.mjs').Options} options */
export async function measure({ runs }) {
  if (!canMeasureMemory) {
    console.log('GNU time is not installed, so memory is left out.\n');
  }

  const rows = [];
  for (const { unit, sizes, create } of kinds) {
    let smaller;
    for (const size of sizes) {
      const project = await create(size);
      const { milliseconds, peakBytes, boundBytes } = await costOf(project, runs, create !== withStylesheet);
      rows.push({
        'Input': `${whole(size)} ${unit}`,
        'Time (ms)': whole(milliseconds),
        'Growth': smaller ? judged(`${(milliseconds / smaller).toFixed(1)}×`, milliseconds <= 10 * smaller) : '',
        ...(canMeasureMemory && {
          'Peak memory (MB)': judged(whole(peakBytes / megabyte), peakBytes < boundBytes),
          'Bound (MB)': whole(boundBytes / megabyte),
        }),
      });
      smaller = milliseconds;
    }
  }
  printTable('Targets: at most 10× the time; memory under 300 MB plus 3× the pixel bytes of the largest sheet.', rows);
}

/**
 * @param {Project} project
 * @param {number} runs
 * @param {boolean} hasSheet A stylesheet's images go into view files.
 */
async function costOf(project, runs, hasSheet) {
  let peakBytes = 0;
  const milliseconds = medianTime(runs, () => {
    const build = buildColdWithMemory(project);
    peakBytes = Math.max(peakBytes, build.peakBytes);
    return build.milliseconds;
  });
  const pixelBytes = 4 * (hasSheet ? await areaOf(project.onlySheet()) : 0);
  return { milliseconds, peakBytes, boundBytes: 300 * megabyte + 3 * pixelBytes };
}

/** @param {number} count */
async function withImages(count) {
  const random = seeded(2);
  const project = new Project('<SpriteImage Include="Icons/*.png" Group="icons" />');
  for (let number = 0; number < count; number++) {
    project.write(`Icons/icon${number}.png`, await randomPng(random, random(16, 48), random(16, 48)));
  }
  return project;
}

/** @param {number} count */
function withSvgs(count) {
  const random = seeded(3);
  const project = new Project('<SpriteImage Include="Icons/*.svg" Group="icons" />');
  for (let number = 0; number < count; number++) {
    project.write(`Icons/icon${number}.svg`, randomSvg(random));
  }
  return project;
}

/** @param {number} kilobytes */
async function withStylesheet(kilobytes) {
  const random = seeded(4);
  const project = new Project('');
  const urls = Array.from({ length: 200 }, (_, number) => `images/icon${number}.png`);
  for (const url of urls) {
    project.write(`wwwroot/${url}`, await randomPng(random, 24, 24));
  }
  project.write('wwwroot/site.css', randomStylesheet(random, kilobytes * 1000, urls));
  return project;
}
