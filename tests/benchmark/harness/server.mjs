import { spawn } from 'node:child_process';
import { once } from 'node:events';
import readline from 'node:readline';
import { dotnet } from './programs.mjs';

/**
 * Publishes the project and serves it on a free local port while the work lasts.
 * @template T
 * @param {import('./project.mjs').Project} project
 * @param {(url: string) => Promise<T>} work
 */
export async function whileServing(project, work) {
  const published = project.path('bin/published');
  dotnet(['publish', '--no-restore', '-o', published], project.folder);

  // A log line for each request would be timed with it.
  const args = ['Site.dll', '--urls=http://127.0.0.1:0', '--Logging:LogLevel:Microsoft.AspNetCore=Warning'];
  const server = spawn('dotnet', [...args, '--environment=Production'], { cwd: published });
  const ended = once(server, 'exit');
  const stop = () => server.kill();
  process.prependListener('exit', stop);
  server.stderr.pipe(process.stderr);
  try {
    const url = await addressIn(server.stdout);
    server.stdout.resume();
    return await work(url);
  } finally {
    stop();
    await ended;
  }
}

/** @param {import('node:stream').Readable} log */
async function addressIn(log) {
  for await (const line of readline.createInterface(log)) {
    const address = /Now listening on: (\S+)/.exec(line);
    if (address) {
      return address[1];
    }
  }
  throw new Error('The app ended before it listened.');
}
