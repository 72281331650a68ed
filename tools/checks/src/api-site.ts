// `npm run docs:api`: the manual and the API reference as one site, which is not committed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brokenLinks } from './links.js';
import { installTools, PACKAGES, ROOT, run, writeFiles } from './workspace.js';

/** The manual's pages, in the order of the README's table. */
const PAGES = [
  ...readFileSync(join(ROOT, 'README.md'), 'utf8').matchAll(/^\| \[.+?]\((\S+\.md)\)/gm),
].map(([, page]) => `../${page}`);

const tools = installTools('typedoc', { typedoc: '0.28.20', typescript: '5.9.3' });
writeFiles(ROOT, {
  'temp/typedoc.json': {
    name: 'relmap',
    readme: '../README.md',
    headings: { readme: false },
    projectDocuments: PAGES,
    entryPointStrategy: 'packages',
    entryPoints: PACKAGES.map((folder) => `../packages/${folder}`),
    packageOptions: {
      entryPoints: ['src/index.ts'],
      excludeInternal: true,
      excludeExternals: true,
      disableSources: true,
      skipErrorChecking: true,
    },
    sortEntryPoints: false,
    // Its page leaves out some of the types that link to it.
    includeHierarchySummary: false,
    searchInComments: true,
    searchInDocuments: true,
    out: 'site',
  },
});
run(ROOT, [join(tools, '.bin/typedoc'), '--options', 'temp/typedoc.json'], { stdio: 'inherit' });

const broken = brokenLinks(join(ROOT, 'temp/site'));
if (broken.length > 0) throw new Error(`These links lead nowhere:\n${broken.join('\n')}`);
console.log('Every link leads somewhere. Open temp/site/index.html');
