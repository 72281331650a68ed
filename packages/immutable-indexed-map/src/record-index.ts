import { checkFunction, LENIENT, readOptions, STRICT } from '@relmap/core';
import { compareBy } from '@relmap/order';
import { NAME } from './errors.js';
import type { ImmutableIndexOptions } from './options.js';
import type { RecordIds } from './record-ids.js';
import type { Row } from './row.js';
import { checkKey, copyKey, keysOrderedBy, type Keys } from './stored-keys.js';

/** The definition of one index. It holds no records: it takes the `View` that one version shows, and gives the next. */
export abstract class RecordIndex<T, View = unknown> {
  /** How errors name it. */
  readonly place: string;
  protected readonly keys: Keys;
  private readonly where: ((record: T) => unknown) | undefined;

  constructor(
    protected readonly ids: RecordIds<T>,
    readonly name: string,
    protected readonly by: (record: T) => unknown,
    options?: ImmutableIndexOptions<T, unknown> | null,
  ) {
    // Ignoring an order in place of the options would sort the index in another way than was meant.
    if (typeof options === 'function') throw new TypeError(`${NAME}: pass an order as { comp }`);
    const policy = 'isComparable' in Object(options) ? STRICT : LENIENT;
    const { comp, where } = readOptions(NAME, options, policy, 'comp', 'where');
    checkFunction(NAME, by);
    this.place = `in the index ${name}`;
    this.keys = keysOrderedBy(comp);
    this.where = where == null ? undefined : checkFunction(NAME, where, 'where');
  }

  /** The view with no records. It is always the same object. */
  abstract empty(): View;

  /** Removes `former` from under `formerKey`, unless its replacement keeps that key. `key` is the replacement's. */
  abstract removeFormer(view: View, former: Row<T>, formerKey: unknown, key: unknown): View;

  /** Puts `row` under `key`. Every `removeFormer` of a batch comes first, so that two records can swap keys. */
  abstract addRow(view: View, row: Row<T>, key: unknown, formerKey: unknown): View;

  /** The key to store for `record`. It is `formerKey` itself if the two are equal. */
  keyOf(record: T, formerKey: unknown): unknown {
    const { by, where } = this;
    return !where || where(record) ? this.keyToStore(by(record), formerKey) : undefined;
  }

  protected keyToStore(given: unknown, formerKey: unknown): unknown {
    if (given === undefined) return undefined;
    if (given === formerKey) return formerKey;
    const { keys } = this;
    const key = checkKey(keys, given);
    const isKept = formerKey !== undefined && compareBy(keys.comp, key, formerKey) === 0;
    return isKept ? formerKey : copyKey(keys, key);
  }
}
