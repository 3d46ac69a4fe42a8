/** @typedef {(least: number, most: number) => number} Random Draws a whole number, both ends included. */

/**
 * A linear congruential generator, so that every run gets the same inputs.
 * @param {number} seed
 * @returns {Random}
 */
export function seeded(seed) {
  let state = seed;
  return (least, most) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return least + Math.floor((state / 2 ** 32) * (most - least + 1));
  };
}

/** @param {Random} random */
export function hexColour(random) {
  return `#${random(0, 0xffffff).toString(16).padStart(6, '0')}`;
}
