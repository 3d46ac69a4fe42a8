import fs from 'node:fs';
import { Project } from '../harness/project.mjs';
import { printTable, ratio, ratioAtMost, whole } from '../harness/tables.mjs';
import { median } from '../harness/timing.mjs';
import { randomPng } from '../inputs/images.mjs';
import { seeded } from '../inputs/random.mjs';

export const title = 'A large app';

const [viewCount, libraryCount, filesPerLibrary] = [1000, 50, 50];
const [photoCount, iconCount, stylesheetCount] = [1300, 160, 40];
const [mostOfBuild, mostAfterEdit] = [0.04, 2];

/** @param {import('../run.mjs').Options} options */
export async function measure({ runs }) {
  const project = await largeProject();
  build(project, true);
  const unchanged = Array.from({ length: 2 * runs - 1 }, () => build(project, false));
  const edited = Array.from({ length: runs }, (_, run) => {
    fs.appendFileSync(project.path('Views/Area0/View0.cshtml'), `<p>Another sentence, number ${run}.</p>\n`);
    return build(project, false);
  });

  const [ours, all, afterEdit] = [unchanged.map((each) => each.ours), unchanged.map((each) => each.all),
    edited.map((each) => each.ours)].map(median);
  printTable(`4,000 files under wwwroot and ${whole(viewCount)} views, with SpriteCssFilter=all.`, [{
    'Unchanged build (ms)': whole(all),
    'Our targets (ms)': whole(ours),
    [`Share (at most ${ratio(mostOfBuild)})`]: ratioAtMost(ours / all, mostOfBuild),
    'Our targets after an edit of a view (ms)': whole(afterEdit),
    [`Ratio (at most ${mostAfterEdit})`]: ratioAtMost(afterEdit / ours, mostAfterEdit),
  }]);
}

/**
 * @param {Project} project
 * @param {boolean} startsEngine
 */
function build(project, startsEngine) {
  const times = project.timeTargets('Build', '-v:n');
  if (times.log.includes('Starting the sprite engine') !== startsEngine || project.sheets().length === 0) {
    throw new Error(`The engine ${startsEngine ? 'made nothing' : 'ran again'}:\n${times.log}`);
  }
  return times;
}

async function largeProject() {
  const [project, random] = [new Project(''), seeded(1)];
  const each = (/** @type {number} */ count) => Array.from({ length: count }, (_, index) => index);
  project.setProperties('<SpriteCssFilter>all</SpriteCssFilter>');
  project.write('Program.cs', 'WebApplication.Create(args).Run();');
  for (const index of each(libraryCount * filesPerLibrary)) {
    const [extension, text] = index % 5 === 0
      ? ['css', `.widget-${index} { margin: ${random(0, 99)}px }\n`]
      : ['js', `export function widget${index}(element) { element.dataset.size = '${random(0, 99)}'; }\n`];
    project.write(`wwwroot/lib/library${index % libraryCount}/part${index}.${extension}`, text.repeat(40));
  }
  for (const index of each(photoCount + iconCount)) {
    const kind = index < iconCount ? 'icon' : 'photo';
    project.write(`wwwroot/images/${kind}${index}.png`, await randomPng(random, 16, 16));
  }
  for (const sheet of each(stylesheetCount)) {
    const icons = each(iconCount).filter((icon) => icon % stylesheetCount === sheet);
    const rules = [
      ...icons.map((icon) => `.icon-${icon} { background: url(../images/icon${icon}.png) no-repeat }`),
      ...each(300).map((rule) => `.block-${sheet}-${rule} { padding: ${random(0, 32)}px; display: flex }`),
    ];
    project.write(`wwwroot/css/part${sheet}.css`, rules.join('\n'));
  }

  const links = each(stylesheetCount).map((sheet) => `<link rel="stylesheet" href="/css/part${sheet}.css">`);
  project.write('Views/Shared/_Layout.cshtml', `${links.join('\n')}\n@RenderBody()`);
  for (const view of each(viewCount)) {
    const sheet = view % stylesheetCount;
    const rows = each(30).map((row) => `<div class="block-${sheet}-${row}">Row ${row} of ${view}</div>`);
    const text = `<h1>@ViewData["Title"]</h1>\n<i class="icon-${view % iconCount}"></i>\n${rows.join('\n')}\n`;
    project.write(`Views/Area${view % 50}/View${view}.cshtml`, text);
  }
  return project;
}
