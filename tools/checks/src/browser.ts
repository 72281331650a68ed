import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import spawn from 'cross-spawn';
import { writeFiles } from './workspace.js';

export interface Browser {
  command: string;
  /** The arguments that open `url` without a window, in the new profile `folder`. */
  args(url: string, folder: string): string[];
}

export const CHROMIUM: Browser = {
  command: process.env.CHROMIUM ?? 'chromium',
  args: (url, folder) => [
    ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync'],
    ...['--disable-background-networking', '--disable-component-update'],
    // Chromium will not start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    `--user-data-dir=${folder}`,
    url,
  ],
};

/** They keep Firefox from reaching anything but the page. */
const FIREFOX_OFFLINE = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
};

export const FIREFOX: Browser = {
  command: process.env.FIREFOX ?? 'firefox-esr',
  args(url, folder) {
    const lines = Object.entries(FIREFOX_OFFLINE).map(
      ([name, value]) => `user_pref('${name}', ${String(value)});\n`,
    );
    writeFiles(folder, { 'user.js': lines.join('') });
    return ['--headless', '--no-remote', '--profile', folder, url];
  },
};

/** A page that reports the first thing that its scripts log or throw. */
export function page(scripts: string): string {
  const report = "console.log = onerror = (text) => fetch('/report?' + encodeURIComponent(text))";
  return `<!doctype html><script>${report}</script>${scripts}`;
}

/** Serves `respond` on loopback, opens `path` in `browser`, and returns what the page reports. */
export async function reportFrom(
  browser: Browser,
  respond: RequestListener,
  path: string,
  profile: string,
): Promise<string> {
  const server = createServer((request, response) => {
    const { pathname, search } = new URL(request.url ?? '/', 'http://localhost');
    if (pathname !== '/report') {
      respond(request, response);
      return;
    }
    server.emit('report', decodeURIComponent(search.slice(1)));
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${path}`;
  mkdirSync(profile, { recursive: true });
  const child = spawn(browser.command, browser.args(url, profile), { stdio: 'ignore' });
  const exited = once(child, 'exit');
  try {
    return String(await once(server, 'report', { signal: AbortSignal.timeout(60_000) }));
  } finally {
    child.kill();
    await exited;
    server.close();
    server.closeAllConnections();
  }
}

/** Answers with the files in `folder`. */
export function serveFiles(folder: string): RequestListener {
  return (request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://localhost');
    const type = pathname.endsWith('.html') ? 'text/html' : 'text/javascript';
    readFile(join(folder, pathname)).then(
      (content) => response.writeHead(200, { 'content-type': type }).end(content),
      () => response.writeHead(404).end(),
    );
  };
}
