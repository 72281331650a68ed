import type { SpawnSyncOptions } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import spawn from 'cross-spawn';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'pnpm-workspace.yaml'))) return folder;
  if (dirname(folder) === folder) throw new Error('Run this inside the relmap checkout.');
  return findRoot(dirname(folder));
}

export const ROOT = findRoot(process.cwd());

/** The folder names of the published packages. */
export const PACKAGES = readdirSync(join(ROOT, 'packages'));

/** All the source of a package, as one text. */
export function sourceOf(folder: string): string {
  const home = join(ROOT, 'packages', folder, 'src');
  return readdirSync(home, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(join(home, file), 'utf8'))
    .join('');
}

export interface Manifest {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
}

export function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

// The package manager that runs a script exports its settings, which would steer a nested one.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(user_agent|.*prefix|verify))/i.test(name),
  ),
);

/**
 * Runs a command and returns its output. If it fails, the error holds all that it printed. Unlike
 * Node's own functions, cross-spawn can start the `.cmd` files that stand for tools on Windows.
 */
export function run(cwd: string, [command, ...args]: string[], options?: SpawnSyncOptions): string {
  const settings = { cwd, stdio: 'pipe', maxBuffer: 2 ** 28, ...options } as const;
  const { error, status, output } = spawn.sync(command, args, {
    ...settings,
    env: { ...env, ...options?.env },
  });
  if (error) throw error;
  const [, stdout, stderr] = output.map((text) => text?.toString() ?? '');
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} failed\n${stderr}\n${stdout}`);
  return stdout.trim();
}

export function writeFiles(folder: string, files: Record<string, string | object>): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : JSON.stringify(content, null, 2),
    );
  }
  return folder;
}

/** A new folder outside the checkout, and the function that removes it. */
export function scratchFolder(): [folder: string, remove: () => void] {
  const folder = mkdtempSync(join(tmpdir(), 'relmap-'));
  return [
    folder,
    () => {
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  ];
}

/**
 * Installs tools that are too heavy for the default install into a folder of their own, and returns
 * its `node_modules`.
 */
export function installTools(name: string, dependencies: Record<string, string>): string {
  const allowScripts = Object.fromEntries(Object.keys(dependencies).map((tool) => [tool, true]));
  const folder = writeFiles(join(ROOT, 'temp', name), {
    'package.json': { private: true, dependencies, allowScripts },
  });
  console.log(`Installing ${Object.keys(dependencies).join(', ')} in temp/${name}`);
  run(folder, ['npm', 'install', '--no-audit', '--no-fund']);
  return join(folder, 'node_modules');
}

/** The versions of Node that are maintained. */
export const NODES = { 22: '22.23.3', 24: '24.21.0', 26: '26.10.0' };

/**
 * Installs a Node, in a folder of its own since each claims `.bin/node`, and returns its folder.
 */
export function installNode(version: string): string {
  return join(installTools(`node-${version}`, { node: version }), 'node/bin');
}
