/**
 * A function on types, from a key and a value to a read-only Map. A key store whose Maps can do
 * more than a native one declares an optional `viewType` that extends this. It has no value at run
 * time.
 */
export interface ViewType {
  /** The type of the keys, which {@link ViewOf} fills in. */
  readonly key: unknown;
  /** The type of the values, which {@link ViewOf} fills in. */
  readonly value: unknown;
  /** The result, written with `this['key']` and `this['value']`. */
  readonly view: unknown;
}

/** The read-only side of the Maps that `Store` makes: its {@link ViewType}, or `ReadonlyMap`. */
export type ViewOf<Store, K, V> = Store extends {
  readonly viewType?: (infer Type extends ViewType) | undefined;
}
  ? 'viewType' extends keyof Store
    ? (Type & { readonly key: K; readonly value: V })['view']
    : ReadonlyMap<K, V>
  : ReadonlyMap<K, V>;
