import fs from 'node:fs';
import path from 'node:path';
import { benchmarkFolder } from './folders.mjs';
import { run } from './programs.mjs';

/** Installs the sets and the peers, unless those of the present lock file are there. */
export function installDependencies() {
  const wanted = fs.readFileSync(path.join(benchmarkFolder, 'package-lock.json'), 'utf8');
  const installed = path.join(benchmarkFolder, 'node_modules', '.installed-lock');
  if (fs.existsSync(installed) && fs.readFileSync(installed, 'utf8') === wanted) {
    return;
  }

  // On Windows npm is a batch file.
  run('npm', ['ci', '--no-audit', '--no-fund'], { cwd: benchmarkFolder, shell: process.platform === 'win32' });
  fs.writeFileSync(installed, wanted);
}
