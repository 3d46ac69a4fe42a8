import { hexColour } from './random.mjs';

/**
 * Components of five rules each, one of which marks an image for spriting and one of which swaps it on hover.
 * @param {import('./random.mjs').Random} random
 * @param {number} bytes
 * @param {string[]} urls Of images that are 24 pixels square.
 */
export function randomStylesheet(random, bytes, urls) {
  const image = () => `url(${urls[random(0, urls.length - 1)]}?sprite)`;
  let css = '';
  for (let number = 0; css.length < bytes; number++) {
    css += `.card-${number} { display: flex; margin: ${random(0, 32)}px auto; color: ${hexColour(random)} }
.card-${number} > .title-${number} { font: ${random(12, 24)}px/1.4 sans-serif; padding: ${random(0, 16)}px }
.icon-${number} { width: 24px; height: 24px; background: ${image()} no-repeat }
.icon-${number}:hover { background-image: ${image()} }
@media (min-width: ${random(4, 12)}00px) { .card-${number} { border: 1px solid ${hexColour(random)} } }
`;
  }
  return css;
}
