/** One hold on an entry. It works with `using` wherever the engine has `Symbol.dispose`. */
export type Lease<V> = {
  /** The entry's value when the lease was taken. */
  readonly value: V;
  /** Lets go. Only the first call counts, and it needs no `this`. */
  readonly release: () => void;
} & (SymbolConstructor extends { readonly dispose: infer Dispose extends symbol }
  ? Record<Dispose, () => void>
  : object);

export function createLease<V>(value: V, letGo: () => void): Lease<V> {
  let held = true;
  const release = (): void => {
    if (!held) return;
    held = false;
    letGo();
  };
  // Looked up each time, so that a polyfill may load after this module.
  const { dispose } = Symbol as { dispose?: symbol };
  return { value, release, ...(dispose && { [dispose]: release }) };
}
