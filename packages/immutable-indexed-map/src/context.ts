// The context behind `ImmutableIndexedMapContext`, where its members are described.
import type { Any } from '@relmap/immutable-core';
import { readRecords } from '@relmap/indexed-map';
import { NAME } from './errors.js';
import { GroupDefinition, GroupEachDefinition } from './group-definition.js';
import type { ImmutableIndexedMapOptions, ImmutableIndexOptions } from './options.js';
import { PersistentIndexedMap } from './persistent-indexed-map.js';
import { RecordIds } from './record-ids.js';
import type { IndexDefinition } from './index-definition.js';
import { Schema } from './schema.js';
import { SortedDefinition } from './sorted-definition.js';
import { UniqueDefinition } from './unique-definition.js';

/** The results are `Any` here, since only the public type can add an index with each call. */
export interface Context<T> extends Record<
  'unique' | 'group' | 'groupEach' | 'sorted',
  (name: string, by: (record: T) => unknown, options?: ImmutableIndexOptions<T, Any> | null) => Any
> {
  readonly typeTag: typeof NAME;
  readonly empty: () => Any;
  readonly from: (records: Iterable<T>) => Any;
  readonly fromJSON: (json: unknown) => Any;
}

type IndexClass<T> = new (
  ...args: ConstructorParameters<typeof IndexDefinition<T>>
) => IndexDefinition<T>;

function contextOf<T>(schema: Schema<T>): Context<T> {
  const adding =
    (Index: IndexClass<T>): Context<T>['unique'] =>
    (name, by, options) => {
      if (typeof name !== 'string') throw new TypeError(`${NAME}: an index needs a name first`);
      return contextOf(schema.withIndex(new Index(schema.ids, name, by, options)));
    };

  const context: Context<T> = Object.freeze({
    typeTag: NAME,
    unique: adding(UniqueDefinition),
    group: adding(GroupDefinition),
    groupEach: adding(GroupEachDefinition),
    sorted: adding(SortedDefinition),
    empty: () => empty,
    from: (records: Iterable<T>) => empty.putAll(records),
    fromJSON: (json: unknown) => empty.putAll(readRecords(NAME, json) as T[]),
  });
  const empty = new PersistentIndexedMap(
    context,
    schema,
    schema.ids.keys.empty(),
    schema.emptyViews(),
  );
  return context;
}

export function createContext<T>(options: ImmutableIndexedMapOptions<Any, T>): Context<T> {
  return contextOf(new Schema(new RecordIds(options)));
}
