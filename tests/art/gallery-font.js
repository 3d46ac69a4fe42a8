// Draws the Gallery's icon font and writes its stylesheet: node tests/art/gallery-font.js [folder]
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fontverter from "fontverter";
import svg2ttf from "svg2ttf";

/**
 * A shape is a list of polygons within 100 units of its centre, with y upwards. Those that run clockwise are filled,
 * and the others are holes.
 * @typedef {number[][][]} Shape
 */

/** @type {(shape: Shape, change: (x: number, y: number) => number[]) => Shape} */
const warp = (shape, change) => shape.map((points) => points.map(([x, y]) => change(x, y)));
/** @type {(shape: Shape, right: number, up: number) => Shape} */
const move = (shape, right, up) => warp(shape, (x, y) => [x + right, y + up]);
/** @type {(shape: Shape, factor: number) => Shape} */
const scale = (shape, factor) => warp(shape, (x, y) => [x * factor, y * factor]);
/** @type {(shape: Shape) => Shape} */
const hole = (shape) => shape.map((points) => [...points].reverse());

/** @type {(shape: Shape, degreesClockwise: number) => Shape} */
function turn(shape, degreesClockwise) {
  const [sin, cos] = [Math.sin, Math.cos].map((part) => part((degreesClockwise * Math.PI) / 180));
  return warp(shape, (x, y) => [x * cos + y * sin, y * cos - x * sin]);
}

/** @type {(points: string) => Shape} */
const polygon = (points) => [points.split(" ").map((point) => point.split(",").map(Number))];
/** Repeats the corners of a shape's first polygon around the centre. @type {(times: number, part: Shape) => Shape} */
const around = (times, part) => [Array.from({ length: times }, (_, i) => turn(part, (360 * i) / times)[0]).flat()];
/** @type {(corners: number, radius: number) => Shape} */
const regular = (corners, radius) => around(corners, [[[0, radius]]]);
/** @type {(tips: number, inner: number) => Shape} */
const star = (tips, inner) => around(tips, [[[0, 95], ...turn([[[0, inner]]], 180 / tips)[0]]]);
/** @type {(width: number, height: number) => Shape} */
const box = (width, height) => warp(polygon("-1,1 1,1 1,-1 -1,-1"), (x, y) => [(x * width) / 2, (y * height) / 2]);

const disc = regular(48, 95);
const tile = around(4, move([regular(24, 30)[0].slice(0, 7)], 58, 58));
const plus = around(4, polygon("-14,80 14,80 14,14"));

/** @type {Record<string, Shape>} */
const pointers = {
  arrow: polygon("0,85 70,10 16,10 16,-80 -16,-80 -16,10 -70,10"),
  chevron: polygon("0,50 78,-26 56,-48 0,8 -56,-48 -78,-26"),
  caret: polygon("0,55 70,-35 -70,-35"),
};

/** @type {Record<string, Shape>} */
const signs = {
  plus,
  minus: box(160, 28),
  close: turn(plus, 45),
  check: polygon("-82,0 -62,20 -26,-16 62,68 82,48 -26,-58"),
  pause: [-34, 34].flatMap((x) => move(box(38, 140), x, 0)),
  menu: [-52, 0, 52].flatMap((y) => move(box(150, 24), 0, y)),
  more: [-62, 0, 62].flatMap((x) => move(regular(20, 20), x, 0)),
  alert: [...polygon("-18,85 18,85 11,-28 -11,-28"), ...move(regular(20, 18), 0, -66)],
  bolt: polygon("25,92 12,18 62,18 -25,-92 -12,-18 -62,-18"),
  home: polygon("0,88 88,5 60,5 60,-70 18,-70 18,-15 -18,-15 -18,-70 -60,-70 -60,5 -88,5"),
  flag: polygon("-60,78 72,78 42,36 72,-6 -40,-6 -40,-80 -60,-80"),
  bookmark: polygon("-52,80 52,80 52,-80 0,-38 -52,-80"),
};
for (const [name, shape] of Object.entries(pointers))
  ["up", "right", "down", "left"].forEach((side, i) => (signs[`${name}-${side}`] = turn(shape, 90 * i)));

/** @type {Record<string, Shape>} */
const figures = {
  circle: disc,
  square: tile,
  triangle: move(regular(3, 105), 0, -22),
  diamond: regular(4, 95),
  pentagon: regular(5, 95),
  hexagon: regular(6, 95),
  octagon: turn(regular(8, 98), 22.5),
  star: star(5, 42),
  sparkle: star(4, 32),
  seal: star(12, 76),
  gear: around(8, polygon("-13,94 13,94 19,66 33,60")),
};

// Each sign also comes cut out of these figures, at the size that fits.
const frames = { circle: 0.66, square: 0.74, diamond: 0.48, pentagon: 0.56, hexagon: 0.62, octagon: 0.68, seal: 0.58 };

/** @type {[string, Shape][]} */
const icons = [];
for (const [name, shape] of Object.entries(signs)) {
  icons.push([name, shape]);
  for (const [frame, size] of Object.entries(frames))
    icons.push([`${name}-${frame}`, [...figures[frame], ...hole(scale(shape, size))]]);
}
for (const [name, shape] of Object.entries(figures))
  icons.push([name, shape], [`${name}-outline`, [...shape, ...hole(scale(shape, 0.68))]]);

/** @type {(index: number) => string} */
const hex = (index) => (0xe000 + index).toString(16);
/** @type {(shape: Shape) => string} */
const path = (shape) =>
  warp(shape, (x, y) => [500 + 5 * x, 375 + 5 * y].map((value) => Math.round(value + 1e-6)))
    .map((points) => `M${points.join("L")}Z`)
    .join("");

const glyphs = icons.map(
  ([name, shape], i) => `<glyph glyph-name="${name}" unicode="&#x${hex(i)};" d="${path(shape)}"/>`,
);
const svg = `<svg xmlns="http://www.w3.org/2000/svg"><font id="gallery-icons" horiz-adv-x="1000">
  <font-face font-family="gallery-icons" units-per-em="1000" ascent="875" descent="-125"/>${glyphs.join("")}
</font></svg>`;
const font = svg2ttf(svg, { ts: 0, copyright: "Sprites contributors, MIT licence", description: "Icons", url: " " });

const folder = process.argv[2] ?? fileURLToPath(new URL("../../samples/Gallery/wwwroot/fonts", import.meta.url));
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "gallery-icons.woff2"), await fontverter.convert(Buffer.from(font.buffer), "woff2"));
writeFileSync(
  join(folder, "gallery-icons.css"),
  `/* tests/art/gallery-font.js writes this file and draws the font. */
@font-face {
  font-family: gallery-icons;
  src: url(gallery-icons.woff2) format("woff2");
  font-display: block;
}

.gi {
  display: inline-block;
  font-family: gallery-icons;
  font-style: normal;
  font-weight: normal;
  line-height: 1;
}

${icons.map(([name], i) => `.gi-${name}::before { content: "\\${hex(i)}"; }\n`).join("")}`,
);
