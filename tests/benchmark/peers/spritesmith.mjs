import fs from 'node:fs';
import { promisify } from 'node:util';
import Spritesmith from 'spritesmith';
import { files, padding, sheetFile } from './job.mjs';

const { image, coordinates } = await promisify(Spritesmith.run)({ src: files, padding });
fs.writeFileSync(sheetFile, image);
fs.writeFileSync(`${sheetFile}.json`, JSON.stringify(coordinates));
