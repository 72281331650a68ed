import { compare, times, titleOf, type Row } from './rows.js';

const [WIDTH, LEFT, TOP, STEP] = [900, 400, 70, 18];
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16];

/** On a log scale, half as fast lies as far to the left as twice as fast lies to the right. */
const xOf = (ratio: number): number =>
  Math.round(LEFT + (Math.log2(Math.min(Math.max(ratio, 0.25), 16)) + 2) * 72);

/** A bar for each row, from "level" to its ratio against the best peer, or else native code. */
export function chart(rows: Row[], title = 'relmap is as its best peer'): string {
  const bottom = TOP + rows.length * STEP;
  const grid = TICKS.map(
    (tick) =>
      `<path d="M${xOf(tick)} ${TOP - 4}V${bottom}" stroke="${tick === 1 ? '#57606a' : '#e1e4e8'}"/>` +
      `<text x="${xOf(tick)}" y="${TOP - 10}" text-anchor="middle">${tick}×</text>`,
  );
  const bars = rows.map((row, index) => {
    const [{ rival, ratio }] = compare(row).slice(-1);
    const y = TOP + index * STEP;
    const [from, to] = [xOf(Math.min(1, ratio)), xOf(Math.max(1, ratio))];
    return (
      `<text x="${LEFT - 10}" y="${y + 11}" text-anchor="end">${titleOf(row)} <tspan fill="#6e7781">vs ${rival}</tspan></text>` +
      `<rect x="${from}" y="${y + 1}" width="${Math.max(to - from, 2)}" height="12" fill="${ratio < 1 ? '#d9730d' : '#1f6feb'}"/>` +
      `<text x="${to + 6}" y="${y + 11}">${times(ratio)}</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="16" y="28" font-size="16" font-weight="bold">How many times as fast ${title} <tspan font-size="12" font-weight="normal">(left of 1× is slower)</tspan></text>`,
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
