// The tables in the manual are the one record of the sizes, so a change of size has to show there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../src/workspace.js';

const page = readFileSync(join(ROOT, 'docs/performance.md'), 'utf8');

export const README = readFileSync(join(ROOT, 'README.md'), 'utf8');

export const numberIn = (cell) => Number(cell.replace(',', ''));

/** The cells of each row, without backticks, in the table that starts with `heading`. */
export function tableOfSizes(heading) {
  const [table] = page.match(new RegExp(`^\\| ${heading} +\\|.*(\\n\\|.*)+`, 'm'));
  const cellsOf = (line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('`', ''));
  return table.split('\n').slice(2).map(cellsOf);
}
