import { reactive } from '@vue/reactivity';

/** Hands out a few arrays in turn, as a hot loop does to save allocations. */
function reusing() {
  const arrays = [[], []];
  let calls = 0;
  return (n) => Object.assign(arrays[calls++ % arrays.length], [n, 'of a kind']);
}

class Numbered {
  #n;
  constructor(n) {
    this.#n = n;
  }
  [Symbol.for('relmap.key')]() {
    return [this.#n];
  }
}

const tuple = (n) => [n, 'of a kind'];
const first = (key) => key[0];

/**
 * The ways in which a model's integer `n` becomes a real key. `stored(n)` is for a key that may be
 * kept, `wanted(n)` for one that is only looked up, and `idOf(key)` gives `n` back. They sort as
 * `n`.
 */
export const KEY_STYLES = [
  { name: 'integers', stored: (n) => n, wanted: (n) => n, idOf: (key) => key },
  { name: 'tuples, and reused ones for lookups', stored: tuple, wanted: reusing(), idOf: first },
  {
    name: "objects behind Vue's proxies",
    stored: (n) => (n % 2 ? reactive({ at: [n] }) : { at: [n] }),
    wanted: (n) => (n % 3 ? reactive({ at: [n] }) : { at: [n] }),
    idOf: (key) => key.at[0],
  },
  {
    name: 'instances with a KEY method',
    stored: (n) => new Numbered(n),
    wanted: (n) => (n % 2 ? new Numbered(n) : [n]),
    idOf: (key) => key[Symbol.for('relmap.key')]()[0],
  },
];

/** Values for the models to store. One is a proxy, which must come back as it went in. */
export const MODEL_VALUES = [0, 1, undefined, reactive({ proxied: true })];
