// Programs keep working. Each folder in `released/` is named for a release's commit, and its
// programs compile and run on that commit. Add to them, and never edit one.
import { resolve } from 'node:path';
import {
  compileBothWays,
  readReleased,
  releasedPrograms,
  RELEASES,
  SUCCESS,
} from '../src/consumer.js';
import { run } from '../src/workspace.js';

const project = resolve('temp/released');
const packagesOf = (release) => Object.entries(JSON.parse(readReleased(`${release}/exports.json`)));

describe.each(RELEASES)('the release %s', (release) => {
  it.each(packagesOf(release))(
    '%s still has each function, class and member',
    (folder, { values }) => {
      const exported = jest.requireActual(`@relmap/${folder}`);
      const isMissing = (path) => {
        const [name, member] = path.split(/[.#]/);
        const owner = path.includes('#') ? exported[name]?.prototype : exported[name];
        return owner === undefined || (member !== undefined && !(member in owner));
      };
      expect(values.split(' ').filter(isMissing)).toEqual([]);
    },
  );
});

/** A program that compiles only if each name that `release` exported is still declared. */
function importsOf(release) {
  const lines = packagesOf(release).map(([folder, { exports }], index) => {
    const names = exports.split(' ').map((name) => `${name} as ${name}${index}`);
    return `import type { ${names.join()} } from '@relmap/${folder}';`;
  });
  return [`${release}-names`, lines.join('\n')];
}

describe('the released programs', () => {
  const programs = releasedPrograms();
  beforeAll(() =>
    compileBothWays(project, { ...programs, ...Object.fromEntries(RELEASES.map(importsOf)) }),
  );

  it.each(Object.keys(programs))('%s still compiles and runs', (name) => {
    const outputs = ['mjs', 'cjs'].map((format) =>
      run(project, [process.execPath, `${name}.${format}`]),
    );
    expect(outputs).toEqual([SUCCESS, SUCCESS]);
  });
});
