import { execFileSync, type ExecFileSyncOptions } from 'node:child_process';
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

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'pnpm-workspace.yaml'))) return folder;
  if (dirname(folder) === folder) throw new Error('Run this inside the relmap checkout.');
  return findRoot(dirname(folder));
}

export const ROOT = findRoot(process.cwd());

/** The folder names of the published packages. */
export const PACKAGES = readdirSync(join(ROOT, 'packages'));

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

/** Runs a command and returns its output. If it fails, the error holds all that it printed. */
export function run(
  cwd: string,
  [command, ...args]: string[],
  options?: ExecFileSyncOptions,
): string {
  try {
    const settings = { cwd, stdio: 'pipe', maxBuffer: 2 ** 28, ...options } as const;
    return String(
      execFileSync(command, args, { ...settings, env: { ...env, ...options?.env } }),
    ).trim();
  } catch (error) {
    const { message, stdout } = error as Error & { stdout?: Buffer | null };
    // eslint-disable-next-line preserve-caught-error -- as a cause it would print its output as bytes
    throw new Error(`${message}\n${stdout?.toString() ?? ''}`);
  }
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
      rmSync(folder, { recursive: true, force: true });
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
