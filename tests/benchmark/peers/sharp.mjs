// libvips decodes and encodes, and potpack places. Copying rows is much quicker than sharp's own composite().
import fs from 'node:fs';
import potpack from 'potpack';
import sharp from 'sharp';
import { files, padding, sheetFile } from './job.mjs';

const channels = 4;

/** @param {string} file */
async function decode(file) {
  const image = await sharp(file).toColourspace('srgb').ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { file, image, x: 0, y: 0, w: image.info.width + padding, h: image.info.height + padding };
}

const cells = await Promise.all(files.map(decode));
const { w: width, h: height } = potpack(cells);
const pixels = Buffer.alloc(width * height * channels);
for (const { image, x, y } of cells) {
  const stride = image.info.width * channels;
  for (let line = 0; line < image.info.height; line++) {
    image.data.copy(pixels, ((y + line) * width + x) * channels, line * stride, line * stride + stride);
  }
}
await sharp(pixels, { raw: { width, height, channels } }).png().toFile(sheetFile);
fs.writeFileSync(`${sheetFile}.json`, JSON.stringify(cells, ['file', 'x', 'y']));
