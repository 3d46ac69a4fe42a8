// Writes the test documents with ag-psd, so that our reader is checked against another implementation.
import { writeFileSync } from "node:fs";
import { writePsdBuffer } from "ag-psd";

function image(width, height, colourAt) {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let i = 0; i < width * height; i++) data.set(colourAt(i % width, Math.floor(i / width)), i * 4);
  return { width, height, data };
}

function layer(name, left, top, width, height, red, more = {}) {
  return { name, left, top, imageData: image(width, height, (x, y) => [red, x * 9, y < 2 ? 0 : 200, 255]), ...more };
}

const mask = { left: 2, top: 0, defaultColor: 0, imageData: image(4, 8, (x) => Array(4).fill(x < 2 ? 255 : 51)) };
const children = [
  layer("paper", 0, 0, 40, 30, 10),
  layer("icon home", -3, 4, 12, 10, 20),
  layer("icon hidden", 0, 0, 5, 5, 30, { hidden: true }),
  { name: "icon drafts", hidden: true, children: [layer("icon draft", 0, 0, 5, 5, 40)] },
  {
    name: "outer",
    opacity: 0.8,
    children: [{ name: "inner", children: [layer("icon größe 日", 20, 9, 7, 6, 50, { opacity: 0.5 })] }],
  },
  layer("icon masked", 0, 0, 8, 8, 60, { mask }),
  {
    name: "walk",
    children: [
      layer("z", 10, 10, 4, 4, 70),
      layer("off", 0, 0, 30, 30, 0, { hidden: true }),
      layer("a", 12, 8, 4, 4, 80),
    ],
  },
  { name: "walk", children: [layer("second", 0, 0, 3, 3, 90)] },
];
const merged = image(40, 30, (x, y) => [x * 6, y * 8, 77, 255]);
const effects = { dropShadow: [{ enabled: true, color: { r: 0, g: 0, b: 0 } }] };
const files = {
  "rle.psd": [{ children, imageData: merged }, {}],
  "zip.psd": [{ children, imageData: merged }, { compress: true }],
  "large.psb": [{ children, imageData: merged }, { psb: true }],
  "unmerged.psd": [{ children }, {}],
  "effects.psd": [
    { children: [layer("shiny", 0, 0, 4, 4, 1, { effects }), { name: "darker", adjustment: { type: "invert" } }] },
    {},
  ],
};
for (const [name, [document, options]] of Object.entries(files)) {
  writeFileSync(name, writePsdBuffer({ width: 40, height: 30, ...document }, { noBackground: true, ...options }));
}
