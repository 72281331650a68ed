// A tree in which keys may repeat. It stores each key with a tiebreaker, which makes every entry distinct.
// So a search, or an iterator that has lost its place, finds one entry among any number of ties in O(log n).
import {
  compareBy,
  cutAt,
  cutsOf,
  defaultComp,
  hasMarker,
  isUnique,
  type Comp,
  type Cut,
} from '@relmap/order';
import type { Cursor } from './cursor.js';
import { Settings } from './options.js';
import { Tree, type AnyRange } from './tree.js';

export class TiedKey {
  constructor(
    readonly key: unknown,
    /** A serial number in a TreeList, and a record's id in an index. */
    readonly tiebreaker: unknown,
  ) {}
}

/** The tiebreakers of a search for the gap before all the ties of a key, or after them. No entry has one. */
const BEFORE_TIES = /* @__PURE__ */ Symbol();
const AFTER_TIES = /* @__PURE__ */ Symbol();

function tiedOrder(keys: Comp<unknown>): Comp<TiedKey> {
  return {
    isComparable: () => true,
    compare(wanted, other) {
      const order = compareBy(keys, wanted.key, other.key);
      if (order !== 0) return order;
      if (wanted.tiebreaker === BEFORE_TIES) return -1;
      if (wanted.tiebreaker === AFTER_TIES) return 1;
      return compareBy(defaultComp(), wanted.tiebreaker, other.tiebreaker);
    },
  };
}

function tiedCut({ isUpper, end, compare }: Cut<unknown>): Cut<TiedKey> {
  const tiedEnd = end === undefined ? end : new TiedKey(end, undefined);
  return { isUpper, end: tiedEnd, compare: ({ key }) => compare(key) };
}

/** `locate`, ranges and errors are about the keys themselves. The other methods take a {@link TiedKey}. */
export class TiedTree extends Tree<TiedKey> {
  constructor(
    className: string,
    readonly keySettings: Settings<unknown>,
  ) {
    const order = tiedOrder(keySettings.comp);
    super(className, new Settings(order, order));
  }

  /** For a key that has entries, it gives the gap before them all, or after them all. */
  override locate(key: unknown, isAfter = false): Cursor<TiedKey> | undefined {
    if (hasMarker(key)) return super.locate(key);
    return this.seek(new TiedKey(key, isAfter ? AFTER_TIES : BEFORE_TIES));
  }

  /** The first entry that has `key`, and how many do. `undefined` if there is none. */
  tiesOf(key: unknown): [first: Cursor<TiedKey>, count: number] | undefined {
    const before = this.seek(new TiedKey(key, BEFORE_TIES));
    const after = before && this.seek(new TiedKey(key, AFTER_TIES));
    const count = after ? before.countUntil(after) : 0;
    return count > 0 ? [before?.ceiling() as Cursor<TiedKey>, count] : undefined;
  }

  override cutsOf(range: AnyRange): Cut<TiedKey>[] {
    return range == null ? [] : cutsOf(this.className, this.keySettings.comp, range).map(tiedCut);
  }

  /** `add` and the iterators pass a {@link TiedKey}, and `rank` the key itself. */
  override refuse(key: unknown): never {
    return super.refuse(key instanceof TiedKey ? key.key : key, this.keySettings);
  }

  protected override cutAt(key: unknown): Cut<TiedKey> {
    return tiedCut(cutAt(this.className, this.keySettings.comp, key, false, true));
  }

  protected override prefixOf(wanted: unknown): number {
    if (!(wanted instanceof TiedKey)) return NaN;
    const prefix = this.keySettings.prefixOf(wanted.key);
    // Several entries may have one key, so no prefix may say that it belongs to only one.
    return isUnique(prefix) ? prefix - 1 : prefix;
  }
}
