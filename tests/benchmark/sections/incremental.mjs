import fs from 'node:fs';
import path from 'node:path';
import { Project } from '../harness/project.mjs';
import { printTable, ratio, ratioAtMost, whole } from '../harness/tables.mjs';
import { median } from '../harness/timing.mjs';
import { randomPng } from '../inputs/images.mjs';
import { seeded } from '../inputs/random.mjs';
import { filesOf, setNamed } from '../inputs/sets.mjs';

export const title = 'One changed image';

const groupCount = 10;
const turnsPerRun = 3;
const target = 1 / 2;
const changes = [
  { change: 'Other pixels', side: 64 },
  { change: 'Another size, which moves the other images', side: 48 },
];

/** @param {import('../run.mjs').Options} options */
export async function measure({ runs }) {
  const files = filesOf(setNamed('emoji'));
  const groupSize = Math.floor(files.length / groupCount);
  const groups = Array.from({ length: groupCount }, (_, index) => `group${index}`);
  const items = groups.map((group) => `<SpriteImage Include="${group}/*.png" Group="${group}" />`);
  const project = new Project(items.join('\n'));
  for (const [index, group] of groups.entries()) {
    project.copy(group, files.slice(index * groupSize, (index + 1) * groupSize));
  }

  // The two builds take turns, so that a slow spell of the machine falls on both. Each turn changes another file.
  const random = seeded(1);
  const rows = [];
  for (const { change, side } of changes) {
    const coldTimes = [];
    const changedTimes = [];
    for (let turn = 0; turn < runs * turnsPerRun; turn++) {
      coldTimes.push(project.buildCold());
      const index = random(0, groupCount * groupSize - 1);
      const file = path.join(groups[Math.floor(index / groupSize)], path.basename(files[index]));
      project.write(file, await randomPng(random, side, side));
      changedTimes.push(rebuildOneSheet(project));
    }

    rows.push({
      'Change': change,
      'Cold (ms)': whole(median(coldTimes)),
      'One image changed (ms)': whole(median(changedTimes)),
      'Ratio': ratioAtMost(median(changedTimes) / median(coldTimes), target),
    });
  }
  printTable(`${groupCount} groups of ${groupSize} emoji. Target: ${ratio(target)} of a cold build.`, rows);
}

/** @param {Project} project */
function rebuildOneSheet(project) {
  const before = new Map(project.sheets().map((sheet) => [sheet, fs.readFileSync(sheet)]));
  const milliseconds = project.build();
  const different = [...before].filter(([sheet, content]) => !content.equals(fs.readFileSync(sheet)));
  if (different.length !== 1) {
    throw new Error(`One changed image changed ${different.length} sheets.`);
  }
  return milliseconds;
}
