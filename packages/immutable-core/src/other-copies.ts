// These parameter types also accept a collection or a context from another copy of a package. They
// are small because TypeScript takes seconds to compare the full types of two copies, and fails.

/** A persistent collection of `Entry`s, from any copy or version of its package. */
export interface ImmutableLike<Entry, TypeTag extends string = string> extends Iterable<Entry> {
  /** The number of entries. */
  readonly size: number;
  /** The context that made it. */
  readonly context: { readonly typeTag: TypeTag };
  /** A builder has no such method. */
  readonly toBuilder: unknown;
}

/** An `ImmutableMap`, from any copy or version of its package. */
export interface ImmutableMapLike<K, V> extends ImmutableLike<readonly [K, V]> {
  /** A BiMap has no such method. */
  readonly mapValues: unknown;
}

/** An `ImmutableSet`, from any copy or version of its package. */
export interface ImmutableSetLike<T> extends ImmutableLike<T> {
  /** A map has no such method. */
  readonly isSubsetOf: unknown;
}

/** An `ImmutableMapContext`, from any copy or version of its package. */
export interface ImmutableMapContextLike<UK, TypeTag extends string = string> {
  /** The name of the maps that it makes. */
  readonly typeTag: TypeTag;
  /** Whether the maps can store `key`. */
  readonly isValidKey: (key: unknown) => key is UK;
  /** Gives the empty map. */
  readonly empty: unknown;
}
