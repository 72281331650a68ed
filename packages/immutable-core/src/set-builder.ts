import { INSPECT, type CollectionJSON, type InspectArguments } from '@relmap/core';
import type { FastIterator, StreamSource } from '@relmap/stream';
import type { ImmutableMapBuilder } from './immutable-map.js';
import { entriesOf, inspectItems } from './set-items.js';

/** What a builder needs of the sets that it builds. */
interface BuiltSet<T> {
  readonly context: { readonly typeTag: string };
  readonly map: { toBuilder(): ImmutableMapBuilder<T, true> };
  withMap(map: unknown): this;
}

/** Implements `ImmutableSetBuilder`, which describes its members, on a builder of a map. */
export class SetBuilder<T, Built extends BuiltSet<T>> {
  readonly context: Built['context'];
  private readonly mapBuilder: ImmutableMapBuilder<T, true>;

  constructor(private built: Built) {
    this.context = built.context;
    this.mapBuilder = built.map.toBuilder();
  }

  get size(): number {
    return this.mapBuilder.size;
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  has(item: T): boolean {
    return this.mapBuilder.hasKey(item);
  }

  add(item: T): boolean {
    return this.mapBuilder.set(item, true);
  }

  addAll(items: StreamSource<T>): boolean {
    return this.mapBuilder.addEntries(entriesOf(this.context.typeTag, items));
  }

  remove(item: T): boolean {
    return this.mapBuilder.removeKey(item, false);
  }

  removeAll(items: StreamSource<T>): boolean {
    return this.mapBuilder.removeKeys(items);
  }

  [Symbol.iterator](): FastIterator<T> {
    return this.keys();
  }

  keys(): FastIterator<T> {
    return this.mapBuilder.build().keys();
  }

  values(): FastIterator<T> {
    return this.keys();
  }

  build(): Built {
    return (this.built = this.built.withMap(this.mapBuilder.build()));
  }

  toJSON(): CollectionJSON<Built['context']['typeTag'], T> {
    return { dataType: this.context.typeTag, value: Array.from(this) };
  }

  [INSPECT](...args: InspectArguments): string {
    return inspectItems(`${this.context.typeTag}.Builder`, this, args);
  }
}
