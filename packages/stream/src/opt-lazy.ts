/** A value, or a function that makes it when it is needed. To pass a function, wrap it in one. */
export type OptLazy<T> = T | (() => T);

/** The value that `value` stands for. */
export function OptLazy<T>(value: OptLazy<T>): T {
  return typeof value === 'function' ? (value as () => T)() : value;
}
