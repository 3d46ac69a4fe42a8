import fs from 'node:fs';
import path from 'node:path';
import Spriter from 'svg-sprite';
import { files, sheetFile } from './job.mjs';

const spriter = new Spriter({ mode: { symbol: true } });
for (const file of files) {
  spriter.add(file, path.basename(file), fs.readFileSync(file, 'utf8'));
}
const { result } = await spriter.compileAsync();
fs.writeFileSync(sheetFile, result.symbol.sprite.contents);
