import fs from 'node:fs';
import path from 'node:path';
import svgstore from 'svgstore';
import { files, sheetFile } from './job.mjs';

const symbols = svgstore();
for (const file of files) {
  symbols.add(path.parse(file).name, fs.readFileSync(file, 'utf8'));
}
fs.writeFileSync(sheetFile, symbols.toString());
