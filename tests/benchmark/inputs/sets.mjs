import fs from 'node:fs';
import path from 'node:path';
import { benchmarkFolder } from '../harness/folders.mjs';

/**
 * @typedef {object} ImageSet
 * @property {string} name
 * @property {'png' | 'svg'} type
 * @property {string} folder Under node_modules.
 * @property {number} bytesTarget As a ratio to the smallest peer.
 */

/** @type {ImageSet[]} */
export const sets = [
  { name: 'flags', type: 'png', folder: 'famfamfam-flags/dist/png', bytesTarget: 1 },
  { name: 'coins', type: 'png', folder: 'cryptocurrency-icons/32@2x/color', bytesTarget: 0.95 },
  { name: 'glyphs', type: 'png', folder: 'open-iconic/png', bytesTarget: 0.95 },
  { name: 'banners', type: 'png', folder: 'svg-country-flags/png100px', bytesTarget: 0.95 },
  { name: 'emoji', type: 'png', folder: 'emoji-datasource-twitter/img/twitter/64', bytesTarget: 0.95 },
  { name: 'svg-icons', type: 'svg', folder: 'bootstrap-icons/icons', bytesTarget: 1 },
  { name: 'svg-flags', type: 'svg', folder: 'flag-icons/flags/4x3', bytesTarget: 1 },
];

/** @param {string} name */
export function setNamed(name) {
  return /** @type {ImageSet} */ (sets.find((set) => set.name === name));
}

/** @param {ImageSet} set */
export function filesOf(set) {
  const folder = path.join(benchmarkFolder, 'node_modules', set.folder);
  const names = fs.readdirSync(folder).filter((name) => name.endsWith(`.${set.type}`));
  return names.sort().map((name) => path.join(folder, name));
}
