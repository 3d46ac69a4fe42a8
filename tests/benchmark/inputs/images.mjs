import sharp from 'sharp';
import { hexColour } from './random.mjs';

/**
 * An opaque gradient. Its random colours keep it from sharing a place with another image.
 * @param {import('./random.mjs').Random} random
 * @param {number} width
 * @param {number} height
 */
export function randomPng(random, width, height) {
  const [red, green, blue, slope] = [random(0, 255), random(0, 255), random(0, 255), random(1, 4)];
  const pixels = Buffer.alloc(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      pixels.set([red + x * slope, green + y * slope, blue, 255], (y * width + x) * 4);
    }
  }
  return sharp(pixels, { raw: { width, height, channels: 4 } }).png().toBuffer();
}

/**
 * An icon with an id and a reference to it, which a sprite must keep apart from those of the others.
 * @param {import('./random.mjs').Random} random
 */
export function randomSvg(random) {
  const point = () => `${random(0, 2400) / 100} ${random(0, 2400) / 100}`;
  const curves = Array.from({ length: random(4, 12) }, () => `C${point()} ${point()} ${point()}`);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">
  <clipPath id="disc"><circle cx="12" cy="12" r="${random(8, 12)}"/></clipPath>
  <path clip-path="url(#disc)" fill="${hexColour(random)}" d="M${point()}${curves.join('')}z"/>
</svg>
`;
}
