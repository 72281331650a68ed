import { compare, misses, times, titleOf, type Row } from './rows.js';

const [WIDTH, LEFT, TOP, STEP] = [860, 380, 84, 17];
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16];

/** On a log scale, half as fast lies as far to the left as twice as fast lies to the right. */
const xOf = (ratio: number): number =>
  Math.round(LEFT + (Math.log2(Math.min(Math.max(ratio, 0.25), 16)) + 2) * 70);

/** A bar for each comparison, from "level" to its ratio, with a tick at its goal. */
export function chart(rows: Row[]): string {
  const bars = rows.flatMap((row) => compare(row).map((comparison) => ({ row, ...comparison })));
  const bottom = TOP + bars.length * STEP;
  const grid = TICKS.map(
    (tick) =>
      `<path d="M${xOf(tick)} ${TOP - 4}V${bottom}" stroke="${tick === 1 ? '#57606a' : '#e1e4e8'}"/>` +
      `<text x="${xOf(tick)}" y="${TOP - 10}" text-anchor="middle">${tick}×</text>`,
  );
  const shapes = bars.map((bar, index) => {
    const y = TOP + index * STEP;
    const [from, to, goal] = [
      Math.min(xOf(1), xOf(bar.ratio)),
      Math.max(xOf(1), xOf(bar.ratio)),
      xOf(bar.goal ?? 1),
    ];
    const colour = !bar.goal ? '#8c959f' : misses(bar) ? '#d9730d' : '#1f6feb';
    return (
      `<text x="${LEFT - 10}" y="${y + 11}" text-anchor="end">${titleOf(bar.row)} <tspan fill="#6e7781">vs ${bar.rival}</tspan></text>` +
      `<rect x="${from}" y="${y + 1}" width="${Math.max(to - from, 2)}" height="12" fill="${colour}"/>` +
      (bar.goal ? `<path d="M${goal} ${y}v14" stroke="#1f2328" stroke-width="2"/>` : '') +
      `<text x="${Math.max(to, goal) + 6}" y="${y + 11}">${times(bar.ratio)}</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="16" y="26" font-size="16" font-weight="bold">How many times as fast relmap is, at 100,000 words</text>',
    '<text x="16" y="46">Left of 1× is slower. A black tick marks the goal: <tspan fill="#1f6feb">blue meets it</tspan>, <tspan fill="#d9730d">orange misses it</tspan>.</text>',
    ...grid,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
