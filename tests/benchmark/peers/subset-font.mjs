// Reads a JSON list of fonts and their characters from standard input, and prints the bytes of all small fonts.
import fs from 'node:fs';
import subsetFont from 'subset-font';

/** The records of trademark, licence and licence URL. The copyright is kept by default. */
const preserveNameIds = [7, 13, 14];

let bytes = 0;
for (const { file, text } of JSON.parse(fs.readFileSync(0, 'utf8'))) {
  bytes += (await subsetFont(fs.readFileSync(file), text, { targetFormat: 'woff2', preserveNameIds })).length;
}
console.log(bytes);
