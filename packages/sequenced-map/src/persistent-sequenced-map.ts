// The classes behind `SequencedMap` and its builder. `sequenced-map.ts` checks them against those.
import { KEY } from '@relmap/core';
import type { HashContext } from '@relmap/hash-map';
import {
  entryAt,
  PersistentTreeMap,
  RowsAsKey,
  TreeMapBuilder,
  type ImmutableMap,
  type KnownNonEmpty,
  type TreeNode,
} from '@relmap/immutable-core';
import {
  RANGE_NAMES,
  withPositionQueries,
  type AnyRange,
  type PositionHooks,
  type Span,
} from '@relmap/order';
import { sequenceOf } from './root.js';
import type { SequenceMembers } from './sequence-members.js';
import type { Read, Sequence } from './sequence.js';

export type Context<K> = Omit<HashContext<K>, 'typeTag'> & { readonly typeTag: 'SequencedMap' };

/** The members that `withPositionQueries` adds. */
export type PositionQueries<Entry> = Omit<SequenceMembers<never, Entry>, 'findIndex' | 'move'>;

/** The arrays are kept outside the maps, since Redux Toolkit would report a write to one. */
const keyLists = /* @__PURE__ */ new WeakMap<object, readonly unknown[]>();

const MapBase = /* @__PURE__ */ withPositionQueries(PersistentTreeMap);

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- the interface gives the types of what `withPositionQueries` adds */
export interface PersistentSequencedMap<K, V> extends PositionQueries<readonly [K, V]> {}

export class PersistentSequencedMap<K, V>
  extends MapBase<K, V, Context<K>, Sequence<K>>
  implements PositionHooks
{
  findIndex(key: unknown): number {
    return this.tree.indexOf(this.root, key);
  }

  move(key: unknown, index: number): this {
    const { size, root } = this;
    const oldIndex = this.findIndex(key);
    if (oldIndex < 0) return this;
    if (!Number.isInteger(index) || index < -size || index >= size)
      throw new RangeError(
        `${this.context.typeTag}: the index is not an integer from ${-size} to ${size - 1}`,
      );
    const newIndex = index < 0 ? index + size : index;
    return newIndex === oldIndex ? this : this.withRoot(this.tree.move(root, oldIndex, newIndex));
  }

  insertAt(index: number, key: K, value: V): this {
    return this.set(key, value).move(key, index);
  }

  keyList(): readonly K[] {
    const sequence = sequenceOf(this.root);
    if (!keyLists.has(sequence)) keyLists.set(sequence, Object.freeze(Array.from(this.keys())));
    return keyLists.get(sequence) as readonly K[];
  }

  override equals(other: ImmutableMap<K, V>, eq?: (a: V, b: V) => boolean): boolean {
    if (!super.equals(other, eq)) return false;
    // A sequenced map from any copy of this package has `keyList`, and no other map does.
    if (!('keyList' in other)) return true;
    if (this.sharesContext(other) && sequenceOf(other.root) === sequenceOf(this.root)) return true;
    const ours = this.keys();
    let index = 0;
    for (const key of other.keys()) {
      if (key !== ours.next().value && this.findIndex(key) !== index) return false;
      index++;
    }
    return true;
  }

  mapValues<U>(
    this: KnownNonEmpty,
    convert: (value: V, key: K) => U,
  ): PersistentSequencedMap<K, U> & KnownNonEmpty;
  mapValues<U>(convert: (value: V, key: K) => U): PersistentSequencedMap<K, U>;
  mapValues<U>(convert: (value: V, key: K) => U): PersistentSequencedMap<K, U> {
    return this.convertValues(convert) as PersistentSequencedMap<K, U>;
  }

  toBuilder(): TransientSequencedMap<K, V> {
    return new TransientSequencedMap(this);
  }

  [KEY](): unknown {
    return new RowsAsKey<readonly [K, V]>(this, 'sequenced map', ([key, value], index) => [
      index,
      key,
      value,
    ]);
  }

  get relmap$name(): string {
    return this.context.typeTag;
  }

  relmap$entryAt(index: number, read: Read<K, V, unknown> = entryAt): unknown {
    return this.tree.readAtIndex(this.root, index, read);
  }

  relmap$spanOf(range: AnyRange): Span {
    const ends = Object(range) as Record<string, unknown>;
    if (RANGE_NAMES.some((name) => name !== 'reversed' && ends[name] !== undefined))
      this.refuseRange();
    return [0, this.size];
  }

  relmap$countBeforeRecord(): never {
    return this.refuseRange();
  }

  relmap$slice(
    span: Span,
    reversed: boolean | undefined,
    read: Read<K, V, unknown> = entryAt,
  ): Iterable<unknown> {
    return this.tree.iterate(this.root, read, reversed, span);
  }

  protected create(root: TreeNode<K, V>): PersistentSequencedMap<K, V> {
    return new PersistentSequencedMap(this.context, this.tree, root);
  }

  private refuseRange(): never {
    throw new TypeError(
      `${this.context.typeTag}: its keys are not in order, so it takes no range and no after. Use offset`,
    );
  }
}

export class TransientSequencedMap<K, V> extends TreeMapBuilder<
  K,
  V,
  PersistentSequencedMap<K, V>
> {
  buildMapValues<U>(convert: (value: V, key: K) => U): PersistentSequencedMap<K, U> {
    return this.build().mapValues(convert);
  }
}
