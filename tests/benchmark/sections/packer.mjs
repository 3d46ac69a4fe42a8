import { Project } from '../harness/project.mjs';
import { areaOf } from '../harness/sheets.mjs';
import { judged, printTable, whole } from '../harness/tables.mjs';
import { medianTime } from '../harness/timing.mjs';
import { randomPng } from '../inputs/images.mjs';
import { seeded } from '../inputs/random.mjs';

export const title = 'Packing';

const count = 500;
const targets = { percent: 95, milliseconds: 1000 };

/** @param {import('../run.mjs').Options} options */
export async function measure({ runs }) {
  const project = new Project('<SpriteImage Include="Boxes/*.png" Group="boxes" Padding="0" />');
  const rows = [];
  for (const seed of [1, 2, 3]) {
    const random = seeded(seed);
    let covered = 0;
    for (let number = 0; number < count; number++) {
      const [width, height] = [random(8, 128), random(8, 128)];
      project.write(`Boxes/box${number}.png`, await randomPng(random, width, height));
      covered += width * height;
    }

    const milliseconds = medianTime(runs, () => project.buildCold());
    const area = await areaOf(project.onlySheet());
    const percent = (100 * covered) / area;
    rows.push({
      'Seed': String(seed),
      'Rectangles (px)': whole(covered),
      'Sheet (px)': whole(area),
      'Fill': judged(`${percent.toFixed(1)}%`, percent >= targets.percent),
      'Whole cold build (ms)': judged(whole(milliseconds), milliseconds < targets.milliseconds),
    });
  }
  printTable(`${count} rectangles of 8 to 128 px a side. Targets: ${targets.percent}% filled, within a second.`, rows);
}
