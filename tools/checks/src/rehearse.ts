// `npm run release:rehearse`: two releases of the last commit, from a scratch copy to a local
// registry.
import assert from 'node:assert/strict';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withRegistry } from './registry.js';
import { manifestOf, PACKAGES, ROOT, run, scratchFolder, writeFiles } from './workspace.js';

const MOVED = '@relmap/bimap';
const [scratch, removeScratch] = scratchFolder();
const copy = join(scratch, 'relmap');
const origin = join(scratch, 'origin.git');

function rehearse(env: Record<string, string>): void {
  function release(): Record<string, string[]> {
    run(copy, ['pnpm', 'exec', 'changeset', 'version'], { env });
    run(copy, ['git', 'commit', '--all', '--allow-empty', '--message', 'Version the packages']);
    run(copy, ['pnpm', 'run', 'release:push'], { env });
    const versionsOf = (name: string): string[] =>
      [
        JSON.parse(run(scratch, ['npm', 'view', name, 'versions', '--json'], { env })) as
          string | string[],
      ].flat();
    return Object.fromEntries(
      PACKAGES.map((folder) => [`@relmap/${folder}`, versionsOf(`@relmap/${folder}`)]),
    );
  }

  function consume(name: string, dependencies: Record<string, string>, program: string): string {
    const project = writeFiles(join(scratch, name), {
      'package.json': { dependencies },
      'main.mjs': program,
    });
    run(project, ['npm', 'install', '--no-audit'], { env });
    return run(project, [process.execPath, 'main.mjs']);
  }

  const first = release();
  for (const [name, versions] of Object.entries(first))
    console.log(`Published ${name}@${versions.join()}`);
  const [oldVersion] = first[MOVED];

  const tags = Object.entries(first).map(([name, versions]) => `${name}@${versions.join()}`);
  assert.deepEqual(run(origin, ['git', 'tag']).split('\n').sort(), tags.sort());
  assert.equal(readFileSync(join(origin, 'pushes'), 'utf8'), 'push\n');
  console.log(`Their ${tags.length} tags arrived in one push`);

  appendFileSync(join(copy, 'packages/bimap/src/index.ts'), 'export const rehearsed = true;\n');
  writeFiles(copy, { '.changeset/rehearsal.md': `---\n'${MOVED}': minor\n---\n\nA rehearsal.\n` });
  const second = release();
  const newVersion = manifestOf(join(copy, 'packages/bimap')).version;
  assert.deepEqual(second, { ...first, [MOVED]: [oldVersion, newVersion] });
  console.log(`After a changeset for ${MOVED}, only it moved: ${oldVersion} -> ${newVersion}`);

  const isNew = `import * as bimap from '${MOVED}'; console.log('rehearsed' in bimap);`;
  assert.equal(consume('pinned', { [MOVED]: oldVersion }, isNew), 'false');
  assert.equal(consume('latest', { [MOVED]: 'latest' }, isNew), 'true');
  console.log(
    `A project pinned to ${oldVersion} still gets it, and an unpinned one gets ${newVersion}`,
  );

  const both = `
    import * as older from 'older';
    import * as newer from 'newer';
    const ports = new newer.BiMap(new older.BiMap([['http', 80]]));
    console.log('rehearsed' in older, 'rehearsed' in newer, older.BiMap.fromJSON(ports.toJSON()).getByRight(80));`;
  const aliases = { older: `npm:${MOVED}@${oldVersion}`, newer: `npm:${MOVED}@${newVersion}` };
  assert.equal(consume('both', aliases, both), 'false true http');
  console.log('Both versions work side by side, and read each other');
}

try {
  console.log('Installing a scratch copy');
  run(scratch, ['git', 'clone', '--quiet', '--bare', '--no-tags', ROOT, origin]);
  writeFileSync(join(origin, 'hooks/post-receive'), '#!/bin/sh\necho push >> pushes\n', {
    mode: 0o755,
  });
  run(scratch, ['git', 'clone', '--quiet', origin, copy]);
  run(copy, ['git', 'checkout', '-B', 'main']);
  run(copy, ['git', 'config', 'user.name', 'Rehearsal']);
  run(copy, ['git', 'config', 'user.email', 'rehearsal@example.invalid']);
  run(copy, ['pnpm', 'install', '--frozen-lockfile', '--prefer-offline']);
  await withRegistry(join(scratch, 'registry'), rehearse);
} finally {
  removeScratch();
}
