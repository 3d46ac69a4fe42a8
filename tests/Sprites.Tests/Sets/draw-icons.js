// Writes icons of a set as SVG files, the way Iconify's own code draws them.
import fs from "node:fs";
import { getIconData, iconToHTML, iconToSVG } from "@iconify/utils";

const [file, folder, ...names] = process.argv.slice(2);
const set = JSON.parse(fs.readFileSync(file, "utf8"));
fs.mkdirSync(folder, { recursive: true });
for (const name of names) {
  const { body, attributes } = iconToSVG(getIconData(set, name), { height: "auto" });
  fs.writeFileSync(`${folder}/${name}.svg`, iconToHTML(body, attributes));
}
