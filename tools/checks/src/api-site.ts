// `npm run docs:api`: the API reference, as a site that is not committed.
import { join } from 'node:path';
import { installTools, PACKAGES, ROOT, run, writeFiles } from './workspace.js';

const tools = installTools('typedoc', { typedoc: '0.28.20', typescript: '5.9.3' });
writeFiles(ROOT, {
  'temp/typedoc.json': {
    name: 'relmap',
    readme: 'none',
    entryPointStrategy: 'packages',
    entryPoints: PACKAGES.map((folder) => join(ROOT, 'packages', folder)),
    packageOptions: { entryPoints: ['src/index.ts'], excludeInternal: true, disableSources: true },
    out: 'api',
  },
});
run(ROOT, [join(tools, '.bin/typedoc'), '--options', 'temp/typedoc.json'], { stdio: 'inherit' });
console.log('Open temp/api/index.html');
