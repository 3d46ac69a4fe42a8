// Converts fonts with Google's WOFF2 library and another WOFF reader, so that ours are checked against them.
// It reads the paths in fonts.json, and writes 0.out, 1.out and so on in the format that its argument names.
import { readFileSync, writeFileSync } from "node:fs";
import fontverter from "fontverter";

for (const [i, file] of JSON.parse(readFileSync("fonts.json", "utf8")).entries())
  writeFileSync(`${i}.out`, await fontverter.convert(readFileSync(file), process.argv[2]));
