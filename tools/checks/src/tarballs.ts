import { join } from 'node:path';
import { manifestOf, PACKAGES, ROOT, run, writeFiles } from './workspace.js';

/** The path of each package's tarball, by the package's name. */
export type Tarballs = Record<string, string>;

/** Uses pnpm, because npm would leave `workspace:^` in the manifests. */
export function packAll(destination: string): Tarballs {
  run(ROOT, ['pnpm', '--filter', './packages/*', 'pack', '--pack-destination', destination]);
  return Object.fromEntries(
    PACKAGES.map((folder) => {
      const { name, version } = manifestOf(join(ROOT, 'packages', folder));
      return [name, join(destination, `relmap-${folder}-${version}.tgz`)];
    }),
  );
}

/**
 * Makes a project in `folder` that depends on `names`. What those need comes from `tarballs` too.
 */
export function installTarballs(
  folder: string,
  tarballs: Tarballs,
  names = Object.keys(tarballs),
): string {
  const specs = (keys: string[]): object =>
    Object.fromEntries(keys.map((name) => [name, `file:${tarballs[name]}`]));
  const manifest = {
    private: true,
    dependencies: specs(names),
    overrides: specs(Object.keys(tarballs)),
  };
  run(writeFiles(folder, { 'package.json': manifest }), [
    'npm',
    'install',
    '--offline',
    '--no-audit',
  ]);
  return folder;
}
