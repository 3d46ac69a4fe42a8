// Each peer is a program that reads a JSON list of files from standard input and writes the sheet that it is given.
import fs from 'node:fs';

/** @type {string[]} */
export const files = JSON.parse(fs.readFileSync(0, 'utf8'));
export const sheetFile = process.argv[2];

/** The default of Sprites, in pixels. */
export const padding = 2;
