/** `true` only if the two types are the same; `any` equals nothing but `any`. */
type Same<A, B> =
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the way to compare exactly
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `expectType(value).toBe<T>()` compiles only if the type of `value` is exactly `T`. */
export declare function expectType<Actual>(value: Actual): {
  toBe<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};
