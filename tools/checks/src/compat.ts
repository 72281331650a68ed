// `npm run compat`: the packed packages on every runtime and TypeScript that the manual names, and
// the last commit installed from git.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHROMIUM, page, titleOf } from './browser.js';
import { compileBothWays, consumerSource, SUCCESS } from './consumer.js';
import { installTarballs, packAll } from './tarballs.js';
import {
  installTools,
  manifestOf,
  PACKAGES,
  ROOT,
  run,
  scratchFolder,
  writeFiles,
} from './workspace.js';

const TYPESCRIPTS = ['5.0', '5.5', '5.9', 'latest'];

// Each Node has a folder of its own, since they would all claim `.bin/node`.
const nodes = ['22.23.3', '24.21.0'].map((version) =>
  join(installTools(`node-${version}`, { node: version }), '.bin/node'),
);
const tools = installTools('compat', {
  bun: '1.5.0',
  deno: '2.9.6',
  vite: '^8.3.4',
  ...Object.fromEntries(
    TYPESCRIPTS.map((version) => [`typescript-${version}`, `npm:typescript@${version}`]),
  ),
});

async function check(title: () => string, action: () => unknown): Promise<void> {
  let name = 'a tool that is missing';
  try {
    name = title();
    await action();
    console.log(`ok    ${name}`);
  } catch (error) {
    console.log(`FAIL  ${name}\n${String(error)}`);
    process.exitCode = 1;
  }
}

const versionOf = (command: string): string => run(ROOT, [command, '--version']).split('\n')[0];

function runBothWays(project: string, command: string[]): void {
  const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  for (const file of ['app.mjs', 'app.cjs'])
    assert.equal(run(project, [...command, file], { env }), SUCCESS);
}

async function checkTypes(project: string): Promise<void> {
  for (const version of TYPESCRIPTS) {
    const typescript = join(tools, `typescript-${version}`);
    for (const lib of ['es2020', 'esnext']) {
      await check(
        () => `TypeScript ${manifestOf(typescript).version}, lib ${lib}`,
        () => {
          compileBothWays(project, 'app', consumerSource('app'), { typescript, lib });
          const hasHelpers = lib === 'esnext' && !['5.0', '5.5'].includes(version);
          if (hasHelpers)
            compileBothWays(project, 'modern', consumerSource('modern'), { typescript, lib });
        },
      );
    }
  }
}

async function checkRuntimes(project: string): Promise<void> {
  compileBothWays(project, 'app', consumerSource('app'));
  const runtimes = [
    ...[process.execPath, ...nodes].map((node) => ['Node', node]),
    ['Bun', join(tools, '.bin/bun'), '--no-install'],
    ['Deno', join(tools, '.bin/deno'), 'run', '--allow-read', '--cached-only'],
  ];
  for (const [name, ...command] of runtimes) {
    await check(
      () => `${name} (${versionOf(command[0])}), ESM and CommonJS`,
      () => {
        runBothWays(project, command);
      },
    );
  }
}

async function checkBrowser(project: string, profile: string): Promise<void> {
  const imports = Object.fromEntries(
    PACKAGES.map((name) => [`@relmap/${name}`, `/node_modules/@relmap/${name}/dist/esm/index.js`]),
  );
  const script = '<script type="module" src="/app.mjs"></script>';
  writeFiles(project, {
    'index.html': page(script),
    'plain.html': page(`<script type="importmap">${JSON.stringify({ imports })}</script>${script}`),
  });
  await check(
    () => `${versionOf(CHROMIUM)}, import map`,
    async () => {
      assert.equal(await titleOf(project, 'plain.html', profile), SUCCESS);
    },
  );
  await check(
    () => `${versionOf(CHROMIUM)}, Vite ${manifestOf(join(tools, 'vite')).version} build`,
    async () => {
      run(project, [join(tools, '.bin/vite'), 'build']);
      assert.equal(await titleOf(join(project, 'dist'), 'index.html', profile), SUCCESS);
    },
  );
}

function checkGitInstall(project: string): void {
  writeFiles(project, { 'package.json': { private: true } });
  run(project, ['npm', 'install', '--no-audit', `git+${pathToFileURL(ROOT).href}`]);
  compileBothWays(project, 'app', consumerSource('app').replaceAll('@relmap/', 'relmap/'));
  runBothWays(project, [process.execPath]);
}

const [scratch, removeScratch] = scratchFolder();
try {
  const project = installTarballs(join(scratch, 'project'), packAll(scratch));
  await checkTypes(project);
  await checkRuntimes(project);
  await checkBrowser(project, join(scratch, 'profile'));
  await check(
    () => 'npm install from git: ESM, CommonJS and types',
    () => {
      checkGitInstall(join(scratch, 'from-git'));
    },
  );
} finally {
  removeScratch();
}
