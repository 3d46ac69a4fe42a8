import fs from 'node:fs';
import { repositoryFolder, scratchFolder } from './folders.mjs';
import { dotnet } from './programs.mjs';

/** @type {ReturnType<typeof pack> | undefined} */
let packed;

/** The packages of this checkout, packed on first use. */
export function packages() {
  packed ??= pack();
  return packed;
}

function pack() {
  const feed = scratchFolder('feed');
  dotnet(['pack', 'Sprites.sln', '-c', 'Release', '-o', feed], repositoryFolder);
  const version = /^Sprites\.MSBuild\.(\d.*)\.nupkg$/m.exec(fs.readdirSync(feed).join('\n'))?.[1];
  if (!version) {
    throw new Error('dotnet pack made no Sprites.MSBuild package.');
  }

  // The user's own package folder may hold another build with the same version.
  return { feed, version, restoreFolder: scratchFolder('packages') };
}
