import fs from 'node:fs';
import path from 'node:path';
import puppeteer from 'puppeteer-core';
import sharp from 'sharp';

/** @typedef {{ data: Buffer, info: { width: number, channels: number } }} Frame */

/** @param {string[]} args */
export function launch(...args) {
  const candidates = (process.env.PATH ?? '').split(path.delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? candidates.find(fs.existsSync);
  if (!executablePath) {
    throw new Error('This section needs Chromium on the PATH or in CHROMIUM.');
  }

  // Chromium refuses to start its sandbox as root.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return puppeteer.launch({
    executablePath,
    defaultViewport: { width: 400, height: 200 },
    args: [...args, ...sandbox, '--disable-gpu', '--disable-quic', '--force-color-profile=srgb'],
  });
}

/**
 * The milliseconds from an action until the page paints a frame that passes the test.
 * @param {import('puppeteer-core').Page} page
 * @param {() => unknown} act
 * @param {(frame: Frame) => boolean} isDone
 */
export async function timeUntilPainted(page, act, isDone) {
  const session = await page.createCDPSession();

  /** @type {Promise<number>} */
  const painted = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('The page never showed what was waited for.')), 60_000).unref();
    session.on('Page.screencastFrame', async ({ data, metadata, sessionId }) => {
      session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
      if (isDone(await sharp(Buffer.from(data, 'base64')).raw().toBuffer({ resolveWithObject: true }))) {
        resolve(Number(metadata.timestamp) * 1000);
      }
    });
  });
  await session.send('Page.startScreencast', { format: 'png' });
  const start = Date.now();
  const [end] = await Promise.all([painted, act()]);
  await session.detach();
  return end - start;
}

/**
 * Red, green and blue.
 * @param {Frame} frame
 * @param {number} x
 * @param {number} y
 */
export function colourAt({ data, info: { width, channels } }, x, y) {
  const at = (y * width + x) * channels;
  return [...data.subarray(at, at + 3)];
}
