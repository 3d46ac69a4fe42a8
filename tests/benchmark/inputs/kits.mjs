import path from 'node:path';
import { benchmarkFolder } from '../harness/folders.mjs';

/** @typedef {{ name: string, folder: string, parts: string[], stylesheet: string, element: string }} Kit */

/**
 * @param {string} name
 * @param {string} id Of its npm package.
 * @param {string[]} parts The folders that an app copies.
 * @param {string} stylesheet
 * @param {string} element Its markup, with $ for the name of an icon.
 * @returns {Kit}
 */
function kit(name, id, parts, stylesheet, element) {
  return { name, folder: path.join(benchmarkFolder, 'node_modules', id), parts, stylesheet, element };
}

/** Each kit has icons of these names. */
export const iconNames = 'bell bookmark calendar check cloud folder heart plus star tag'.split(' ');

export const kits = [
  kit('Bootstrap Icons', 'bootstrap-icons', ['font'], 'font/bootstrap-icons.min.css', '<i class="bi bi-$"></i>'),
  kit('Font Awesome 4', 'font-awesome', ['css', 'fonts'], 'css/font-awesome.min.css', '<i class="fa fa-$"></i>'),
  kit('Font Awesome 6', 'fontawesome-6', ['css', 'js', 'webfonts'], 'css/all.min.css', '<i class="fas fa-$"></i>'),
  kit('Font Awesome 7', '@fortawesome/fontawesome-free', ['css', 'js', 'webfonts'], 'css/all.min.css',
    '<i class="fas fa-$"></i>'),
  kit('Material Design Icons', '@mdi/font', ['css', 'fonts'], 'css/materialdesignicons.min.css',
    '<i class="mdi mdi-$"></i>'),
  kit('Open Iconic', 'open-iconic', ['font'], 'font/css/open-iconic.min.css', '<i class="oi" data-glyph="$"></i>'),
];
