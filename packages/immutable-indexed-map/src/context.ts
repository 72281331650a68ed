// The context behind `ImmutableIndexedMapContext`, where its members are described.
import type { Any } from '@relmap/immutable-core';
import { readRecords } from '@relmap/indexed-map';
import { NAME } from './errors.js';
import { GroupDefinition, GroupEachDefinition } from './group-definition.js';
import type {
  ImmutableIndexedMapOptions,
  ImmutableIndexOptions,
  SortedGroupOptions,
} from './options.js';
import { PersistentIndexedMap } from './persistent-indexed-map.js';
import { RecordIds } from './record-ids.js';
import type { Index, IndexDefinition } from './index-definition.js';
import { Schema } from './schema.js';
import { SortedDefinition } from './sorted-definition.js';
import { withSortedGroups } from './sorted-group-definition.js';
import { UniqueDefinition } from './unique-definition.js';

type By<T> = (record: T) => unknown;

type AddSortedGroups<T> = (
  name: string,
  by: By<T>,
  sortBy: By<T>,
  options?: SortedGroupOptions<T, Any, Any> | null,
) => Any;

/** The results are `Any` here, since only the public type can add an index with each call. */
export interface Context<T> extends Record<
  'unique' | 'group' | 'groupEach' | 'sorted',
  (name: string, by: By<T>, options?: ImmutableIndexOptions<T, Any> | null) => Any
> {
  readonly typeTag: typeof NAME;
  readonly sortedGroup: AddSortedGroups<T>;
  readonly sortedGroupEach: AddSortedGroups<T>;
  readonly empty: () => Any;
  readonly from: (records: Iterable<T>) => Any;
  readonly fromJSON: (json: unknown) => Any;
}

type IndexClass<T> = new (
  ...args: ConstructorParameters<typeof IndexDefinition<T>>
) => IndexDefinition<T>;

function contextOf<T>(schema: Schema<T>): Context<T> {
  const { ids } = schema;
  function withIndex(name: string, define: () => Index<T>): Context<T> {
    if (typeof name !== 'string') throw new TypeError(`${NAME}: an index needs a name first`);
    return contextOf(schema.withIndex(define()));
  }
  const adding =
    (Definition: IndexClass<T>): Context<T>['unique'] =>
    (name, by, options) =>
      withIndex(name, () => new Definition(ids, name, by, options));
  const addingSorted =
    (Groups: typeof GroupDefinition<T>): AddSortedGroups<T> =>
    (name, by, sortBy, options) =>
      withIndex(name, () =>
        withSortedGroups(ids, new Groups(ids, name, by, options, 'sortComp'), sortBy, options),
      );

  const context: Context<T> = Object.freeze({
    typeTag: NAME,
    unique: adding(UniqueDefinition),
    group: adding(GroupDefinition),
    groupEach: adding(GroupEachDefinition),
    sorted: adding(SortedDefinition),
    sortedGroup: addingSorted(GroupDefinition),
    sortedGroupEach: addingSorted(GroupEachDefinition),
    empty: () => empty,
    from: (records: Iterable<T>) => empty.putAll(records),
    fromJSON: (json: unknown) => empty.putAll(readRecords(NAME, json) as T[]),
  });
  const empty = new PersistentIndexedMap(context, schema, ids.keys.empty(), schema.emptyViews());
  return context;
}

export function createContext<T>(options: ImmutableIndexedMapOptions<Any, T>): Context<T> {
  return contextOf(new Schema(new RecordIds(options)));
}
