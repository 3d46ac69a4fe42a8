import fs from 'node:fs';
import path from 'node:path';
import { Project } from '../harness/project.mjs';
import { errorOf, pixelsOf } from '../harness/sheets.mjs';
import { printTable, ratioAtMost, whole } from '../harness/tables.mjs';
import { filesOf } from '../inputs/sets.mjs';

export const title = 'What a Release build ships';

const target = 0.97;

/** @param {import('../run.mjs').Options} options */
export async function measure({ sets }) {
  const rows = [];
  for (const set of sets.filter(({ type }) => type === 'png')) {
    const files = filesOf(set);
    const project = new Project('<SpriteImage Include="Icons/*.png" Group="icons" />');
    project.copy('Icons', files);
    const cold = project.buildCold('-p:Configuration=Release');

    // Other classes, but the same pixels.
    project.setItems('<SpriteImage Include="Icons/*.png" Group="icons" Prefix="i-" />');
    const again = project.build('-p:Configuration=Release');

    const served = project.path('obj/Release/net10.0/sprites/wwwroot/sprites');
    const url = /url\("?([^")]+)/.exec(fs.readFileSync(path.join(served, 'icons.css'), 'utf8'))?.[1] ?? '';
    if (await errorOf(await pixelsOf(project.onlySheet()), path.join(served, url)) > 0) {
      throw new Error(`The shipped sheet of ${set.name} has other pixels.`);
    }

    const bytes = fs.statSync(path.join(served, url)).size;
    const parts = files.reduce((total, file) => total + fs.statSync(file).size, 0);
    rows.push({
      'Set': set.name,
      'Format': path.extname(url).slice(1),
      'Bytes': whole(bytes),
      'Shipped / parts': ratioAtMost(bytes / parts, target),
      'Cold Release build (ms)': whole(cold),
      'Changed, with the same pixels (ms)': whole(again),
    });
  }
  printTable(`Default settings. Target: ${target} of the parts, with the pixels of the PNG.`, rows);
}
