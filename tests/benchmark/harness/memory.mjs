import fs from 'node:fs';
import path from 'node:path';
import { scratchFolder } from './folders.mjs';
import { isInstalled } from './programs.mjs';

const gnuTime = '/usr/bin/time';

export const canMeasureMemory = isInstalled(gnuTime);

/**
 * Builds with a stand-in for the dotnet host, so that GNU time sees the engine alone, just as the task starts it.
 * @param {import('./project.mjs').Project} project
 */
export function buildColdWithMemory(project) {
  if (!canMeasureMemory) {
    return { milliseconds: project.buildCold(), peakBytes: NaN };
  }

  const folder = scratchFolder('host');
  const host = path.join(folder, 'dotnet');
  const report = path.join(folder, 'kibibytes');
  fs.writeFileSync(host, `#!/bin/sh\nexec ${gnuTime} -f %M -o "${report}" dotnet "$@"\n`, { mode: 0o755 });
  const milliseconds = project.buildCold(`-p:_SpriteHosts=${host}`);
  return { milliseconds, peakBytes: Number(fs.readFileSync(report, 'utf8')) * 1024 };
}
