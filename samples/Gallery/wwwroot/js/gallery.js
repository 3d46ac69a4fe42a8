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
