// The packages after an application's own build has been over them.
import { setTimeout } from 'node:timers/promises';
import { transformSync } from '@babel/core';
import { afterEach, expect, it } from 'vitest';
import { releasedPrograms, RELEASES } from '../../checks/src/consumer.js';
import { run, writeFiles } from '../../checks/src/workspace.js';

// These tests block. Vitest's worker fails if its event loop gets no turn for a minute.
afterEach(() => setTimeout());

/** esbuild has a process of its own, since it does not load under jsdom. */
function bundle(source, ...flags) {
  return run('.', ['esbuild', '--bundle', '--loader=ts', '--log-level=error', ...flags], {
    input: source,
  });
}

const outputOf = (name, code) =>
  run(writeFiles('temp/compiled', { [name]: code }), [process.execPath, name]);

it("writes every collection's pairs after Babel's loose mode", () => {
  const code = bundle(
    `
    import { inspect } from 'node:util';
    import { COLLECTIONS } from './test/collections.js';
    const all = COLLECTIONS.map(({ from }) => from([['ada', 'admin'], ['bo', 'editor'], ['ada', 'owner']]));
    const copies = all.map((each) => each.clone?.() ?? each.toBuilder?.());
    console.log(JSON.stringify([all, copies]), all.map((each) => inspect(each)));`,
    '--platform=node',
  );
  const loose = transformSync(code, {
    configFile: false,
    presets: [['@babel/preset-env', { loose: true }]],
  }).code;
  expect(loose).toContain('[].concat(');
  expect(outputOf('loose.cjs', loose)).toBe(outputOf('plain.cjs', code));
});

it.each(RELEASES)("runs the sample program of %s after Babel's loose mode", (release) => {
  // The program's own spreads are not at issue, so they become calls first.
  const source = releasedPrograms()[`${release}-app`].replace(
    /\[\.\.\.(new .*?\))\], /g,
    'Array.from($1), ',
  );
  const { code } = transformSync(bundle(source), {
    configFile: false,
    presets: [['@babel/preset-env', { loose: true }]],
  });
  expect(outputOf('app.cjs', code)).toBe('relmap works');
});

it("finds a key that is a Buffer of the buffer package's, which a bundler renames", () => {
  const code = bundle(
    `import { Buffer } from 'buffer/';
    import { HashMap } from '@relmap/hash-map';
    import { ValueMap } from '@relmap/value-map';
    const entries = [[Buffer.from('fern'), 'found']];
    const keys = [Buffer.from('fern'), new Uint8Array(Buffer.from('fern')), Buffer.from('firs')];
    const maps = [new ValueMap(entries), HashMap.from(entries)];
    console.log(Buffer.name === 'Buffer', maps.flatMap((map) => keys.map((key) => map.has(key))).join());`,
    '--minify',
  );
  expect(outputOf('buffer.cjs', code)).toBe('false true,true,false,true,true,false');
});

it('disposes with the `using` that esbuild compiles, where the engine has no symbols for it', () => {
  const code = bundle(
    `import { CountingMap } from '@relmap/counting-map';
    import { ResourceMap } from '@relmap/resource-map';
    const ended = [];
    async function main() {
      using counted = new CountingMap(null, { onRelease: (value) => ended.push(value) }).acquire('count', String);
      await using feeds = new ResourceMap({ open: String, close: (value) => ended.push(value) });
      await feeds.acquire('held');
      await using lease = await feeds.acquire('leased');
    }
    main().then(() => console.log(Symbol.dispose, ended.join()));`,
    '--target=es2022',
  );
  const older = `const { dispose, asyncDispose, ...rest } = Object.getOwnPropertyDescriptors(Symbol);
    const native = Symbol;
    globalThis.Symbol = Object.defineProperties((name) => native(name), { ...rest, prototype: {} });`;
  expect(outputOf('using.cjs', older + code)).toBe('undefined leased,held,count');
});
