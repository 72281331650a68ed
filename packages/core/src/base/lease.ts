/** One hold on an entry. It works with `using`. */
export type Lease<V> = {
  /** The entry's value when the lease was taken. */
  readonly value: V;
  /** Releases the hold. Only the first call counts, and it needs no `this`. */
  readonly release: () => void;
} & (SymbolConstructor extends { readonly dispose: infer Dispose extends symbol }
  ? Record<Dispose, () => void>
  : object);

/**
 * The name of the method that `using` or `await using` calls. Where the engine has none, compilers
 * agree on a registered symbol. It is looked up each time, so that a polyfill may load late.
 */
export function disposalSymbol(name: 'dispose' | 'asyncDispose'): symbol {
  return (Symbol as Partial<Record<typeof name, symbol>>)[name] ?? Symbol.for(`Symbol.${name}`);
}

/** A lease on `value`, which calls `letGo` when it is first released. */
export function createLease<V>(value: V, letGo: () => void): Lease<V> {
  let held = true;
  const release = (): void => {
    if (!held) return;
    held = false;
    letGo();
  };
  return { value, release, [disposalSymbol('dispose')]: release };
}
