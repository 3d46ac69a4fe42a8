import fs from 'node:fs';
import path from 'node:path';
import { benchmarkFolder } from '../harness/folders.mjs';
import { dotnet } from '../harness/programs.mjs';
import { Project } from '../harness/project.mjs';
import { printTable, ratioAtMost, whole } from '../harness/tables.mjs';
import { median, millisecondsOf } from '../harness/timing.mjs';
import { filesOf, setNamed } from '../inputs/sets.mjs';

export const title = 'A large icon set';

const [usedCount, fileCount] = [20, 2000];

/** @param {import('../run.mjs').Options} options */
export function measure({ runs }) {
  const file = path.join(benchmarkFolder, 'node_modules/@iconify-json/material-symbols/icons.json');
  const { prefix, icons, aliases } = JSON.parse(fs.readFileSync(file, 'utf8'));
  const used = Object.keys(icons).slice(0, usedCount).map((name) => `${prefix}/${name}`);
  const files = filesOf(setNamed('svg-icons')).slice(0, fileCount);

  const withSet = app(`<SpriteIconSet Include="${file}" />`, used);
  const withFiles = app('<SpriteImage Include="Icons/*.svg" Group="icons" />', []);
  withFiles.copy('Icons', files);
  const projects = [withSet, withFiles, app('', [])];

  // They take turns, so that a slow spell of the machine falls on all.
  const turns = Array.from({ length: runs }, () => projects.map(times));
  const [set, svg, none] = projects.map((_, i) => [0, 1].map((kind) => median(turns.map((turn) => turn[i][kind]))));
  const sheet = fs.readFileSync(withSet.path(`wwwroot/sprites/${prefix}.svg`), 'utf8');
  if (sheet.split('<symbol').length !== usedCount + 1) {
    throw new Error('The sheet does not have just the used icons.');
  }

  const count = whole(Object.keys({ ...icons, ...aliases }).length);
  printTable(
    `What ${count} Material Symbols with ${usedCount} used add to a cold build, beside ${whole(fileCount)} SVG files. `
      + 'Target: no more.',
    ['The sprite targets', 'The whole build, with the compiler'].map((part, i) => ({
      'Time of': part,
      'Set (ms)': whole(set[i] - none[i]),
      'Files (ms)': whole(svg[i] - none[i]),
      'Ratio': ratioAtMost((set[i] - none[i]) / (svg[i] - none[i]), 1),
    })));
}

/**
 * @param {string} items
 * @param {string[]} names
 */
function app(items, names) {
  const project = new Project(items, 'Sprites.AspNetCore');
  project.write('Program.cs', `Console.WriteLine("${names.join(' ')}");`);
  return project;
}

/** @param {Project} project */
function times(project) {
  const targets = project.buildCold();
  project.clean();
  return [targets, millisecondsOf(() => dotnet(['build', '--no-restore'], project.folder))];
}
