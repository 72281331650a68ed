import {
  besideTies,
  cutAt,
  cutsOf,
  defaultComp,
  hasMarker,
  isUnique,
  tiedCut,
  TiedKey,
  tiedOrder,
  withTies,
  type AnyRange,
  type Cut,
} from '@relmap/order';
import type { Cursor } from './cursor.js';
import { Settings } from './options.js';
import { Tree } from './tree.js';

/**
 * A tree in which keys may repeat. `gapBeside`, `tiesOf` and ranges take the keys themselves, and
 * the other methods take a {@link TiedKey}.
 */
export class TiedTree extends Tree<TiedKey> {
  readonly keySettings: Settings<unknown>;

  constructor(className: string, { given, comp }: Settings<unknown>) {
    const keys = withTies(comp);
    const order = tiedOrder(keys, defaultComp());
    super(className, new Settings(order, order));
    this.keySettings = new Settings(given, keys);
  }

  override gapBeside(key: unknown, isAfter: boolean): Cursor<TiedKey> | undefined {
    return hasMarker(key) ? super.gapBeside(key, isAfter) : this.seek(besideTies(key, isAfter));
  }

  /** The first entry that has `key`, and how many do. `undefined` if there is none. */
  tiesOf(key: unknown): [first: Cursor<TiedKey>, count: number] | undefined {
    const before = this.seek(besideTies(key, false));
    const after = before && this.seek(besideTies(key, true));
    const count = after ? before.countUntil(after) : 0;
    return count > 0 ? [before?.leaveGap(1) as Cursor<TiedKey>, count] : undefined;
  }

  override cutsOf(range: AnyRange): Cut<TiedKey>[] {
    return range == null ? [] : cutsOf(this.className, this.keySettings.comp, range).map(tiedCut);
  }

  override refuse({ key }: TiedKey): never {
    return super.refuse(key, this.keySettings);
  }

  protected override cutAt(key: unknown): Cut<TiedKey> {
    return tiedCut(cutAt(this.className, this.keySettings.comp, key, false, true));
  }

  protected override sortPrefixOf(wanted: unknown): number {
    if (!(wanted instanceof TiedKey)) return NaN;
    const sortPrefix = this.keySettings.sortPrefixOf(wanted.key);
    // Several entries may have one key, so the bit that marks a unique sort prefix is cleared.
    return isUnique(sortPrefix) ? sortPrefix - 1 : sortPrefix;
  }
}
