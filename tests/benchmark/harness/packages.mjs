import fs from 'node:fs';
import { repositoryFolder, scratchFolder } from './folders.mjs';
import { dotnet, run } from './programs.mjs';

/** @type {ReturnType<typeof pack> | undefined} */
let packed;

/** The packages of this checkout, packed on first use. */
export function packages() {
  packed ??= pack(repositoryFolder);
  return packed;
}

/** The packages of release 1.1.0, from the clone's history. */
export function previousRelease() {
  const folder = scratchFolder('release');
  run('git', ['clone', '--quiet', '--no-checkout', repositoryFolder, folder]);
  run('git', ['checkout', '--quiet', '353473c'], { cwd: folder });
  return pack(folder);
}

/** @param {string} checkout */
function pack(checkout) {
  const feed = scratchFolder('feed');
  dotnet(['pack', 'Sprites.sln', '-c', 'Release', '-o', feed], checkout);
  const version = /^Sprites\.MSBuild\.(\d.*)\.nupkg$/m.exec(fs.readdirSync(feed).join('\n'))?.[1];
  if (!version) {
    throw new Error('dotnet pack made no Sprites.MSBuild package.');
  }

  // The user's own package folder may hold another build with the same version.
  return { feed, version, restoreFolder: scratchFolder('packages') };
}
