// `npm run compat`: the packed packages on every runtime and TypeScript that the manual names, and
// the last commit installed from git.
import assert from 'node:assert/strict';
import { mkdtempSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHROMIUM, FIREFOX, page, reportFrom, serveFiles } from './browser.js';
import { BUNDLER_VERSIONS, BUNDLERS, checkTreeShaking } from './bundlers.js';
import {
  compileBothWays,
  compileLibrary,
  consumerSource,
  releasedPrograms,
  RESOLUTIONS,
  SUCCESS,
} from './consumer.js';
import { checkSvelteKit, KIT_VERSIONS } from './sveltekit.js';
import { installTarballs, packAll } from './tarballs.js';
import { installTypeScripts } from './typescripts.js';
import { checkWorkerd, WORKERD } from './workerd.js';
import {
  installNode,
  installTools,
  manifestOf,
  NODES,
  PACKAGES,
  ROOT,
  run,
  scratchFolder,
  writeFiles,
} from './workspace.js';

const nodes = Object.values(NODES).map((version) => join(installNode(version), 'node'));
const npm12 = join(installTools('npm-12', { npm: '12' }), 'npm');
const tools = installTools('compat', {
  bun: '1.5.0',
  deno: '2.9.6',
  vite: '^8.3.4',
  ...BUNDLER_VERSIONS,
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
  for (const [version, typescript] of installTypeScripts()) {
    await check(
      () => `TypeScript ${manifestOf(typescript).version}, the released programs`,
      () => {
        compileBothWays(project, releasedPrograms(), { typescript });
      },
    );
    const resolutions = Object.entries(RESOLUTIONS).filter(
      ([name]) => name !== 'node10' || version.startsWith('5'),
    );
    await check(
      () =>
        `TypeScript ${manifestOf(typescript).version}, a library under ${resolutions.map(([name]) => name).join('; ')}`,
      () => {
        for (const [, resolution] of resolutions) compileLibrary(project, resolution, typescript);
      },
    );
    for (const lib of ['es2020', 'esnext']) {
      await check(
        () => `TypeScript ${manifestOf(typescript).version}, lib ${lib}`,
        () => {
          compileBothWays(project, { app: consumerSource('app') }, { typescript, lib });
          const hasHelpers = lib === 'esnext' && !['5.0', '5.5'].includes(version);
          if (hasHelpers)
            compileBothWays(project, { modern: consumerSource('modern') }, { typescript, lib });
        },
      );
    }
  }
}

async function checkRuntimes(project: string): Promise<void> {
  compileBothWays(project, { app: consumerSource('app') });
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

async function checkNativeTemporal(project: string): Promise<void> {
  const node = nodes[nodes.length - 1];
  await check(
    () => `Node (${versionOf(node)}), its own Temporal values as keys`,
    () => {
      compileBothWays(project, { temporal: consumerSource('temporal') });
      assert.equal(run(project, [node, 'temporal.mjs']), SUCCESS);
    },
  );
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
  run(project, [join(tools, '.bin/vite'), 'build']);
  const ways = {
    'import map': [project, 'plain.html'],
    [`Vite ${manifestOf(join(tools, 'vite')).version} build`]: [
      join(project, 'dist'),
      'index.html',
    ],
  };
  for (const browser of [CHROMIUM, FIREFOX]) {
    for (const [way, [folder, file]] of Object.entries(ways)) {
      await check(
        () => `${versionOf(browser.command)}, ${way}`,
        async () => {
          assert.equal(
            await reportFrom(browser, serveFiles(folder), file, mkdtempSync(profile)),
            SUCCESS,
          );
        },
      );
    }
  }
}

function checkGitInstall(project: string, install: string[], env?: Record<string, string>): void {
  writeFiles(project, { 'package.json': { private: true } });
  run(project, [...install, '--no-audit', `git+${pathToFileURL(ROOT).href}`], { env });
  compileBothWays(project, { app: consumerSource('app').replaceAll('@relmap/', 'relmap/') });
  runBothWays(project, [process.execPath]);
}

const [scratch, removeScratch] = scratchFolder();
try {
  const project = installTarballs(join(scratch, 'project'), packAll(scratch));
  await checkTypes(project);
  await checkRuntimes(project);
  await checkNativeTemporal(project);
  for (const bundler of Object.keys(BUNDLERS)) {
    await check(
      () => `${bundler} ${manifestOf(join(tools, bundler)).version} drops what is not used`,
      () => {
        checkTreeShaking(project, tools, bundler);
      },
    );
  }
  await checkBrowser(project, join(scratch, 'profile'));
  await check(
    () =>
      `SvelteKit ${KIT_VERSIONS['@sveltejs/kit']}: a first render and a navigation, in Chromium`,
    () => checkSvelteKit(project, mkdtempSync(join(scratch, 'profile'))),
  );
  await check(
    () => `workerd ${WORKERD}: a timer does not outlive its request, and no key stays blocked`,
    () => {
      checkWorkerd(project);
    },
  );
  await check(
    () => `npm ${versionOf('npm')}, install from git: ESM, CommonJS and types`,
    () => {
      checkGitInstall(join(scratch, 'from-git'), ['npm', 'install']);
    },
  );
  await check(
    () => `npm ${manifestOf(npm12).version}, install from git with --allow-git=all`,
    () => {
      // It needs a maintained Node.
      const [node] = nodes.slice(-2);
      const install = [node, join(npm12, 'bin/npm-cli.js'), 'install', '--allow-git=all'];
      checkGitInstall(join(scratch, 'from-git-12'), install, {
        PATH: [dirname(node), process.env.PATH].join(delimiter),
      });
    },
  );
} finally {
  removeScratch();
}
