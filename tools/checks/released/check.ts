// Goes before each program that has no `check` of its own.
export function check(actual: unknown, expected: unknown): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`Got ${got}, not ${wanted}`);
}

/** It has the same type for two types only if they are identical. */
type Exactly<T> = <X>(probe: X) => X extends T ? 1 : 2;

/** `typed<T>()(value, true)` compiles only if the type of `value` is exactly `T`. */
export function typed<T>(): <U>(
  value: U,
  isExact: (<X>(probe: X) => X extends U ? 1 : 2) extends Exactly<T> ? true : false,
) => unknown {
  return (value) => value;
}

export function done(): void {
  (globalThis as unknown as { console: { log(text: string): void } }).console.log('relmap works');
}
