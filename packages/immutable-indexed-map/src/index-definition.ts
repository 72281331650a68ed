import { checkFunction } from '@relmap/core';
import { readIndex, type KeyOf } from '@relmap/indexed-map';
import { compareBy, copyKey, isShared } from '@relmap/order';
import { NAME } from './errors.js';
import { checkKey, keysOrderedBy, type Keys } from './key-order.js';
import type { ImmutableIndexOptions } from './options.js';
import type { RecordIds } from './record-ids.js';
import type { Row } from './row.js';

/** Defines one index. It holds no records: it takes one version's `View` and gives the next. */
export abstract class IndexDefinition<T, View = unknown> {
  /** How errors name it. */
  readonly place: string;
  /** What the user's functions give for a record. */
  readonly givenKeyOf: KeyOf<T>;
  protected keys: Keys;

  constructor(
    protected readonly ids: RecordIds<T>,
    readonly name: string,
    protected readonly by: (record: T) => unknown,
    options?: ImmutableIndexOptions<T, unknown> | null,
    orderOption = 'comp',
  ) {
    // An order in place of the options is refused, since ignoring it would sort the index wrongly.
    if (typeof options === 'function' || 'isComparable' in Object(options))
      throw new TypeError(`${NAME}: pass an order as { ${orderOption} }`);
    checkFunction(NAME, by, `the key of the index ${name}`);
    this.givenKeyOf = readIndex(NAME, by, options, 'comp', 'where');
    this.place = `in the index ${name}`;
    this.keys = keysOrderedBy(options?.comp);
  }

  /** The view with no records. It is always the same object. */
  abstract empty(): View;

  /** Removes `former` from under `formerKey`, unless `key`, its replacement's, is the same. */
  abstract removeFormer(view: View, former: Row<T>, formerKey: unknown, key: unknown): View;

  /** Puts `row` under `key`. A batch does its removals first, so that records can swap keys. */
  abstract addRow(view: View, row: Row<T>, key: unknown, formerKey: unknown): View;

  /** The key to store for `given`: `formerKey` if that is equal and can stay, or else a copy. */
  keyToStore(given: unknown, formerKey: unknown, isSameRecord: boolean): unknown {
    if (given === undefined) return undefined;
    if (given === formerKey) return formerKey;
    const { keys } = this;
    const key = checkKey(keys, given);
    const isKept =
      formerKey !== undefined &&
      this.canStay(formerKey, isSameRecord) &&
      compareBy(keys.comp, key, formerKey) === 0;
    return isKept ? formerKey : copyKey(keys.comp, key);
  }

  /**
   * Whether `formerKey` may stand for an equal key, which saves moving the entry. For another
   * record only a complete copy may: a shared object belongs to the former record, and an equal
   * string may be in another case.
   */
  protected canStay(formerKey: unknown, isSameRecord: boolean): boolean {
    return isSameRecord || (typeof formerKey === 'object' && !isShared(this.keys.comp, formerKey));
  }
}

/** What a schema needs of an index. */
export type Index<T, View = unknown> = Pick<IndexDefinition<T, View>, keyof IndexDefinition<T>>;
