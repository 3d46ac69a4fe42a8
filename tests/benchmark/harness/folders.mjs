import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const benchmarkFolder = path.dirname(import.meta.dirname);
export const repositoryFolder = path.resolve(benchmarkFolder, '../..');

const scratchRoot = fs.mkdtempSync(path.join(os.tmpdir(), 'sprites-benchmark-'));
process.on('exit', () => fs.rmSync(scratchRoot, { recursive: true, force: true, maxRetries: 5 }));

// Without a handler, a signal ends the process before it can clean up.
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));

/**
 * A new folder that lasts as long as this process.
 * @param {string} purpose
 */
export function scratchFolder(purpose) {
  return fs.mkdtempSync(path.join(scratchRoot, `${purpose}-`));
}
