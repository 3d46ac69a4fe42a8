import fs from 'node:fs';
import zlib from 'node:zlib';
import sharp from 'sharp';

/**
 * Servers compress SVG, so that is weighed gzipped.
 * @param {string} file
 */
export function servedBytes(file) {
  return file.endsWith('.svg') ? zlib.gzipSync(fs.readFileSync(file)).length : fs.statSync(file).size;
}

// By content, because sharp caches by file name and a later build writes the same name.
/** @param {string} file */
const open = (file) => sharp(fs.readFileSync(file), { limitInputPixels: false });

/**
 * In pixels; a file of symbols has none.
 * @param {string} file
 */
export async function areaOf(file) {
  if (file.endsWith('.svg')) {
    return 0;
  }
  const { width, height } = await open(file).metadata();
  return width * height;
}

/** @param {string} file */
export function pixelsOf(file) {
  return open(file).toColourspace('srgb').ensureAlpha().raw().toBuffer({ resolveWithObject: true });
}

/** @typedef {Awaited<ReturnType<typeof pixelsOf>>} Pixels */

/**
 * An optimiser keeps a file that it cannot beat, so it must start from one with none of our compression.
 * @param {Pixels} pixels
 * @param {string} file
 */
export async function writeUncompressed({ data, info: { width, height } }, file) {
  await sharp(data, { raw: { width, height, channels: 4 } }).png({ compressionLevel: 0 }).toFile(file);
}

/**
 * The root mean square error over four channels of 0 to 255. Premultiplying leaves out colour that nobody sees.
 * @param {Pixels} original
 * @param {string} file
 */
export async function errorOf(original, file) {
  const copy = await pixelsOf(file);
  if (copy.info.width !== original.info.width || copy.info.height !== original.info.height) {
    throw new Error(`${file} is not laid out like the sheet that it is compared with.`);
  }

  const [a, b] = [original.data, copy.data];
  let squares = 0;
  for (let alpha = 3; alpha < a.length; alpha += 4) {
    squares += (a[alpha] - b[alpha]) ** 2;
    for (let colour = alpha - 3; colour < alpha; colour++) {
      squares += ((a[colour] * a[alpha] - b[colour] * b[alpha]) / 255) ** 2;
    }
  }
  return Math.sqrt(squares / a.length);
}
