import fs from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import sharp from 'sharp';
import { colourAt, launch, timeUntilPainted } from '../harness/browser.mjs';
import { previousRelease, packages } from '../harness/packages.mjs';
import { Project } from '../harness/project.mjs';
import { whileWatching } from '../harness/server.mjs';
import { printTable, ratioAtMost, whole } from '../harness/tables.mjs';
import { median } from '../harness/timing.mjs';
import { filesOf, setNamed } from '../inputs/sets.mjs';

export const title = 'The edit loop';

const program = `
  var builder = WebApplication.CreateBuilder(args);
  builder.Services.AddRazorPages();
  var app = builder.Build();
  app.MapStaticAssets();
  app.MapRazorPages();
  app.Run();`;

const kinds = [
  {
    type: 'png',
    group: 'flags',
    draw: (/** @type {string} */ background) =>
      sharp({ create: { width: 16, height: 16, channels: 3, background } }).png().toBuffer(),
  },
  {
    type: 'svg',
    group: 'shapes',
    draw: async (/** @type {string} */ fill) =>
      `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><path d="M0 0h16v16H0z" fill="${fill}"/></svg>`,
  },
];

/** @param {import('../run.mjs').Options} options */
export async function measure({ runs }) {
  const [before, now] = [await savedIcon(previousRelease(), runs), await savedIcon(packages(), runs)];
  printTable(
    'From saving an icon under `dotnet watch`, in a group of 250. Target: no slower than release 1.1.0.',
    kinds.map(({ type }, i) => ({
      'Icon': type.toUpperCase(),
      '1.1.0: shown (ms)': whole(before[i].shown),
      'Sheet written (ms)': whole(now[i].written),
      'Shown (ms)': whole(now[i].shown),
      'Ratio': ratioAtMost(now[i].shown / before[i].shown, 1),
    })));
  printTable(
    'A build after an edit of a Razor and a C# file that names no other icon or class, with 2,078 icons. '
      + 'Target: twice an unchanged build.',
    ['Prune="true"', 'Prune="exact"', 'SpriteCssFilter=all'].map((setting) => editedCode(setting, runs)));
}

/**
 * @param {ReturnType<typeof packages>} release
 * @param {number} runs
 */
async function savedIcon(release, runs) {
  const items = kinds.map(({ type, group }) => `<SpriteImage Include="Icons/*.${type}" Group="${group}" />`);
  const project = new Project(items.join(''), 'Sprites.AspNetCore', release);
  project.copy('Icons', [...filesOf(setNamed('flags')), ...filesOf(setNamed('svg-icons')).slice(0, 249)]);
  for (const { type, draw } of kinds) {
    project.write(`Icons/edited.${type}`, await draw('black'));
  }
  project.write('Program.cs', program);
  project.write('Pages/Index.cshtml', `@page
    @addTagHelper *, Sprites.AspNetCore
    <!doctype html><html><sprite-stylesheet group="flags" />
    <body style="margin:0;display:flex"><sprite name="flags/edited" /><sprite name="shapes/edited" /></body></html>`);

  const browser = await launch();
  const page = await browser.newPage();
  const results = await whileWatching(project, async (url) => {
    await page.goto(url);
    const medians = [];
    for (const [index, { type, group, draw }] of kinds.entries()) {
      const [shown, written] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
      for (let run = 1; run < 2 * runs + 2; run++) {
        const colour = [run, 99, 99];
        const content = await draw(`rgb(${colour})`);

        // Until the last edit has had all of its effects.
        await pause(4000);
        shown.push(await timeUntilPainted(page, () => project.write(`Icons/edited.${type}`, content), (frame) =>
          `${colourAt(frame, 8 + 16 * index, 8)}` === `${colour}`));
        const [saved, made] = [`Icons/edited.${type}`, `wwwroot/sprites/${group}.${type}`]
          .map((file) => fs.statSync(project.path(file)).mtimeMs);
        written.push(made - saved);
      }
      medians.push({ shown: median(shown), written: median(written) });
    }
    return medians;
  });
  await browser.close();
  return results;
}

/**
 * @param {string} setting
 * @param {number} runs
 */
function editedCode(setting, runs) {
  const files = filesOf(setNamed('svg-icons'));
  const isFilter = setting.startsWith('SpriteCssFilter');
  const items = isFilter ? '' : `<SpriteImage Include="wwwroot/img/*.svg" Group="icons" ${setting} />`;
  const project = new Project(items, 'Sprites.AspNetCore');
  project.copy('wwwroot/img', files);
  const names = fs.readdirSync(project.path('wwwroot/img')).map((file) => file.replace('.svg', ''));
  if (isFilter) {
    project.write('wwwroot/site.css', names.map((name) => `.i-${name}{background:url(img/${name}.svg)}`).join('\n'));
  }

  const icons = names.slice(0, 20)
    .map((name) => (isFilter ? `<i class="i-${name}"></i>` : `<sprite name="icons/${name}" />`));
  const build = () => project.build(...(isFilter ? [`-p:${setting}`] : []));
  const edit = (/** @type {number} */ turn) => {
    project.write('Program.cs', `${program} // Turn${turn}`);
    project.write('Pages/Index.cshtml', `@page
      @addTagHelper *, Sprites.AspNetCore
      <h1>Turn${turn}</h1>${icons.join('')}`);
    return build();
  };
  edit(0);
  const turns = Array.from({ length: 2 * runs + 1 }, (_, turn) => [build(), edit(turn + 1)]);
  const [unchanged, edited] = [0, 1].map((kind) => median(turns.map((turn) => turn[kind])));
  return {
    'With': `\`${setting}\``,
    'Unchanged (ms)': whole(unchanged),
    'Edited (ms)': whole(edited),
    'Ratio': ratioAtMost(edited / unchanged, 2),
  };
}
