import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import readline from 'node:readline';

/**
 * Publishes the project and serves it on a free local port while the work lasts.
 * @template T
 * @param {import('./project.mjs').Project} project
 * @param {(url: string) => Promise<T>} work
 */
export async function whileServing(project, work) {
  const published = path.dirname(project.publish());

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

/**
 * Runs the project under dotnet watch while the work lasts.
 * @template T
 * @param {import('./project.mjs').Project} project
 * @param {(url: string) => Promise<T>} work
 */
export async function whileWatching(project, work) {
  const env = { ...process.env, ASPNETCORE_ENVIRONMENT: 'Development', DOTNET_WATCH_SUPPRESS_LAUNCH_BROWSER: '1' };
  const args = ['watch', '--non-interactive', '--disable-build-servers', '--', '--urls=http://127.0.0.1:0'];

  // It can survive SIGTERM, so it gets a process group that is killed whole.
  const watcher = spawn('dotnet', args, { cwd: project.folder, env, detached: true });
  const stop = () => process.kill(-Number(watcher.pid), 'SIGKILL');
  process.prependListener('exit', stop);
  watcher.stderr.resume();

  try {
    const url = await addressIn(watcher.stdout);
    watcher.stdout.resume();
    return await work(url);
  } finally {
    process.off('exit', stop);
    stop();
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
