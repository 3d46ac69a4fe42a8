import { spawnSync } from 'node:child_process';

/**
 * Runs a program to its end and returns what it printed.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options = {}) {
  const result = spawnSync(program, args, { ...options, encoding: 'utf8', maxBuffer: Infinity });
  if (result.status !== 0) {
    const reason = result.error?.message ?? result.stdout + result.stderr;
    throw new Error(`${program} ${args.join(' ')} failed:\n${reason}`);
  }
  return result.stdout;
}

/**
 * @param {string[]} args
 * @param {string} folder
 */
export function dotnet(args, folder) {
  // The timings are read from MSBuild's English summary.
  const env = { ...process.env, DOTNET_CLI_UI_LANGUAGE: 'en' };
  return run('dotnet', [...args, '-tl:off', '--disable-build-servers'], { cwd: folder, env });
}

/** @param {string} program */
export function isInstalled(program) {
  return spawnSync(program, ['--version']).status === 0;
}
