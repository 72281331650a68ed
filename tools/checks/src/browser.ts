import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const CHROMIUM = process.env.CHROMIUM ?? 'chromium';

/** A page whose title becomes what its scripts log, or the error that they throw. */
export function page(scripts: string): string {
  const report = 'console.log = onerror = (text) => (document.title = text)';
  return `<!doctype html><title>nothing ran</title><script>${report}</script>${scripts}`;
}

/** Serves `folder` on loopback, opens `file` in headless Chromium, and returns the page's title. */
export async function titleOf(folder: string, file: string, profile: string): Promise<string> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://localhost');
    const type = pathname.endsWith('.html') ? 'text/html' : 'text/javascript';
    readFile(join(folder, pathname)).then(
      (content) => response.writeHead(200, { 'content-type': type }).end(content),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const flags = [
      ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync'],
      ...[
        '--disable-background-networking',
        '--disable-component-update',
        `--user-data-dir=${profile}`,
      ],
      // Chromium will not start as root with its sandbox.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ];
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${file}`;
    const { stdout } = await promisify(execFile)(CHROMIUM, [...flags, '--dump-dom', url], {
      timeout: 60_000,
    });
    return /<title>(.*?)<\/title>/s.exec(stdout)?.[1] ?? stdout;
  } finally {
    server.close();
  }
}
