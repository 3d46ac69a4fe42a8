import crypto from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http2 from 'node:http2';
import https from 'node:https';
import net from 'node:net';
import path from 'node:path';
import zlib from 'node:zlib';
import { scratchFolder } from './folders.mjs';
import { run } from './programs.mjs';

/** @type {Record<string, string>} */
const types = { '.html': 'text/html', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Chromium caches nothing from a certificate that it only tolerates, so it is told to trust this key. */
export function certificate() {
  const folder = scratchFolder('certificate');
  const options = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-subj', '/CN=localhost'];
  run('openssl', ['req', '-x509', ...options, '-keyout', 'key', '-out', 'cert'], { cwd: folder });
  const [key, cert] = ['key', 'cert'].map((name) => fs.readFileSync(path.join(folder, name)));
  const publicKey = crypto.createPublicKey(key).export({ type: 'spki', format: 'der' });
  const hash = crypto.createHash('sha256').update(publicKey).digest('base64');
  return { key, cert, trust: `--ignore-certificate-errors-spki-list=${hash}` };
}

/**
 * Serves a folder over TLS on a local port, behind a relay that delays every packet. Text is sent with Brotli. Pages
 * and files below /checked/ are revalidated, and all else is immutable.
 * @param {string} root
 * @param {{ key: Buffer, cert: Buffer }} keys
 * @param {boolean} isHttp2
 * @param {number} latency Of a round trip, in milliseconds.
 * @param {number} bytesPerSecond From the server to the browser.
 */
export async function distantServer(root, keys, isHttp2, latency, bytesPerSecond = Infinity) {
  const counts = { requests: 0, bytes: 0 };
  let lineFreeAt = 0;
  const server = isHttp2 ? http2.createSecureServer(keys) : https.createServer(keys);
  const bodies = new Map(fs.readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => fs.statSync(path.join(root, file)).isFile())
    .map((file) => [`/${file.replaceAll(path.sep, '/')}`, bodyOf(path.join(root, file))]));
  server.on('request', (request, response) => {
    const file = request.url.split('?')[0];
    const [body, type] = [bodies.get(file), types[path.extname(file)]];
    const isKnown = request.headers['if-none-match'] === '"1"';
    counts.requests++;
    response.writeHead(!body ? 404 : isKnown ? 304 : 200, {
      'etag': '"1"',
      'cache-control': /^\/checked\/|\.html$/.test(file) ? 'no-cache' : 'max-age=31536000, immutable',
      ...(type ? { 'content-type': type, 'content-encoding': 'br' } : {}),
    });
    response.end(isKnown ? undefined : body);
  });

  /** @type {Set<net.Socket>} */
  const sockets = new Set();
  const serverPort = await listen(server);
  const relay = net.createServer({ noDelay: true }, (client) => {
    const upstream = net.connect({ port: serverPort, host: '127.0.0.1', noDelay: true });

    // TCP's own handshake takes a round trip before the first byte.
    const opened = Date.now() + latency;
    const [toServer, toBrowser] = [delayed(upstream), delayed(client)];
    client.on('data', (bytes) => toServer(bytes, Math.max(0, opened - Date.now())));
    upstream.on('data', (bytes) => {
      counts.bytes += bytes.length;
      lineFreeAt = Math.max(lineFreeAt, Date.now()) + (1000 * bytes.length) / bytesPerSecond;
      toBrowser(bytes, Math.max(0, lineFreeAt - Date.now()));
    });
    for (const socket of [client, upstream]) {
      sockets.add(socket.on('error', () => {}));
    }
  });

  /** Ends all connections, and counts from nothing. */
  function reset() {
    sockets.forEach((socket) => socket.destroy());
    sockets.clear();
    Object.assign(counts, { requests: 0, bytes: 0 });
  }

  /**
   * Timers of different lengths may fire out of order, so each one sends the oldest packet and not its own.
   * @param {net.Socket} socket
   */
  function delayed(socket) {
    /** @type {Buffer[]} */
    const packets = [];
    return (/** @type {Buffer} */ bytes, /** @type {number} */ wait) => {
      packets.push(bytes);
      setTimeout(() => socket.write(packets.shift() ?? ''), wait + latency / 2);
    };
  }

  function close() {
    reset();
    relay.close();
    server.close();
  }

  return { url: `https://127.0.0.1:${await listen(relay)}`, counts, reset, close };
}

/** @param {string} file */
function bodyOf(file) {
  return types[path.extname(file)] ? zlib.brotliCompressSync(fs.readFileSync(file)) : fs.readFileSync(file);
}

/** @param {net.Server} server */
async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return /** @type {net.AddressInfo} */ (server.address()).port;
}
