// Finds the code examples in the manual and in doc comments, and turns each into a program that
// checks the results that it shows: `a; // => b` becomes `shows(a, b)`, and `a; // throws E`
// becomes `throws(() => a, E)`.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import ts from 'typescript';
import { PACKAGES, ROOT } from './workspace.js';

export interface Example {
  /** The file and line. */
  place: string;
  program: string;
  /** Whether it imports anything but relmap and Jest, and so runs in `tools/apps`. */
  usesLibraries: boolean;
}

const CLAIM = /\/\/ (=>|throws) (.+)/;

function withChecks(place: string, code: string): string {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  let program = '';
  let copied = 0;
  (function visit(node: ts.Node): void {
    // The claim is on the statement's last line, or alone on the next.
    const claim = new RegExp(`^\\s*${CLAIM.source}`).exec(code.slice(node.end));
    if (!claim || !ts.isExpressionStatement(node)) {
      node.forEachChild(visit);
      return;
    }
    const expression = node.expression.getText();
    program += code.slice(copied, node.getStart());
    program +=
      claim[1] === '=>'
        ? `shows(${expression}, ${claim[2]});`
        : `throws(() => ${expression}, ${claim[2]});`;
    copied = node.end + claim[0].length;
  })(file);
  program += code.slice(copied);
  if (CLAIM.test(program))
    throw new Error(`${place}: a result follows something that is not an expression`);
  return program;
}

function examplesIn(file: string, preamble = ''): Example[] {
  const text = readFileSync(join(ROOT, file), 'utf8');
  const markdown = file.endsWith('.ts') ? text.replace(/^ *\* ?/gm, '') : text;
  return [...markdown.matchAll(/^```(?:ts|typescript|js|javascript)\n(.*?)^```/gms)].map(
    (match) => {
      const place = `${file}:${markdown.slice(0, match.index).split('\n').length}`;
      const program = `${preamble}${withChecks(place, match[1])}\nexport {};\n`;
      return { place, program, usesLibraries: /from '(?!@relmap\/|@jest\/)/.test(program) };
    },
  );
}

const filesIn = (folder: string, extension: string, { recursive = false } = {}): string[] =>
  readdirSync(join(ROOT, folder), { recursive, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => posix.join(folder, ...file.split(sep)));

export const MANUAL = ['.', 'docs', ...PACKAGES.map((folder) => `packages/${folder}`)].flatMap(
  (folder) => filesIn(folder, '.md'),
);

/**
 * An example in a doc comment may use the values that its package exports without importing them.
 */
export function findExamples(exportsOf: (name: string) => string[]): Example[] {
  const inComments = PACKAGES.flatMap((folder) => {
    // The report leaves out the exports that are `@internal`.
    const report = readFileSync(join(ROOT, `packages/${folder}/etc/${folder}.api.md`), 'utf8');
    const names = exportsOf(`@relmap/${folder}`).filter((name) =>
      new RegExp(`\\b${name}\\b`).test(report),
    );
    const preamble = `import { ${names.join(', ')} } from '@relmap/${folder}';\n`;
    return filesIn(`packages/${folder}/src`, '.ts', { recursive: true }).flatMap((file) =>
      examplesIn(file, preamble),
    );
  });
  return [...MANUAL.flatMap((file) => examplesIn(file)), ...inComments];
}
