import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { installTools, writeFiles } from './workspace.js';

async function freePort(): Promise<number> {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/**
 * Runs `action` with a verdaccio on loopback that has no uplinks. `action` gets the environment
 * that points npm and pnpm at it, in place of the user's own settings and tokens.
 */
export async function withRegistry(
  folder: string,
  action: (env: Record<string, string>) => void,
): Promise<void> {
  const tools = installTools('verdaccio', { verdaccio: '6.8.0' });
  const host = `127.0.0.1:${await freePort()}`;
  const url = `http://${host}/`;
  writeFiles(folder, {
    // JSON is valid YAML.
    'config.yaml': {
      storage: './storage',
      uplinks: {},
      packages: { '**': { access: '$all', publish: '$all' } },
      web: { enable: false },
      log: { type: 'stdout', level: 'fatal' },
    },
    npmrc: `registry=${url}\n@relmap:registry=${url}\n//${host}/:_authToken=rehearsal\nupdate-notifier=false\n`,
  });

  const args = ['--config', join(folder, 'config.yaml'), '--listen', host];
  const server = fork(join(tools, 'verdaccio/bin/verdaccio'), args, {
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const exited = once(server, 'exit');
  try {
    // It sends a message once it is listening.
    await Promise.race([once(server, 'message'), exited]);
    if (server.exitCode !== null) throw new Error('verdaccio did not start');
    action({
      npm_config_userconfig: join(folder, 'npmrc'),
      npm_config_registry: url,
      'npm_config_@relmap:registry': url,
      npm_config_cache: join(folder, 'cache'),
    });
  } finally {
    server.kill();
    await exited;
  }
}
