// Programs keep working. What is in `released/` is as a release had it: add to it, and never edit it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { compileBothWays, SUCCESS } from '../src/consumer.js';
import { run } from '../src/workspace.js';

const read = (file) => readFileSync(`released/${file}`, 'utf8');
const released = Object.entries(JSON.parse(read('exports.json')));
const project = resolve('temp/released');

it.each(released)('%s still has each released function, class and member', (folder, { values }) => {
  const exported = jest.requireActual(`@relmap/${folder}`);
  const isMissing = (path) => {
    const [name, member] = path.split(/[.#]/);
    const owner = path.includes('#') ? exported[name]?.prototype : exported[name];
    return owner === undefined || (member !== undefined && !(member in owner));
  };
  expect(values.split(' ').filter(isMissing)).toEqual([]);
});

it('still declares each released name', () => {
  const imports = released.map(([folder, { exports }], index) => {
    const names = exports.split(' ').map((name) => `${name} as ${name}${index}`);
    return `import type { ${names.join()} } from '@relmap/${folder}';`;
  });
  expect(() => compileBothWays(project, 'names', imports.join('\n'))).not.toThrow();
});

it.each(['app', 'extension'])('the released program %s still compiles and runs', (name) => {
  compileBothWays(project, name, read(`${name}.ts`));
  const outputs = ['mjs', 'cjs'].map((format) =>
    run(project, [process.execPath, `${name}.${format}`]),
  );
  expect(outputs).toEqual([SUCCESS, SUCCESS]);
});
