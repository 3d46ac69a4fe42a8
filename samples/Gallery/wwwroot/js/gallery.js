import { inject } from "../_content/Sprites.AspNetCore/sprites.js";
import { SpritePlayer } from "../_content/Sprites.AspNetCore/sprite-player.js";

/** @param {string} selector */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

find("#Icons form").addEventListener("input", ({ target }) => {
  const { name, value } = /** @type {HTMLInputElement} */ (target);
  find("#Icons .stage").style.setProperty(name, value);
});

const player = new SpritePlayer(find("#player"), { manifest: "sprites/slime.json", animation: "hop" });
for (const action of /** @type {const} */ (["play", "stop", "next", "reverse"])) {
  find(`#Animation [name=${action}]`).addEventListener("click", () => player[action]());
}

inject(".icon", { sheet: "sprites/icons.svg" });

new PerformanceObserver((list) => {
  const font = list.getEntries().find((entry) => entry.name.endsWith('.woff2'));
  const output = document.querySelector('#loaded-font');
  if (font instanceof PerformanceResourceTiming && output) {
    output.textContent = `This page loaded ${font.name.split('/').pop()}, of ${font.decodedBodySize} bytes.`;
  }
}).observe({ type: 'resource', buffered: true });
