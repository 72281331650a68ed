/**
 * The type of a native Map's iterators under your TypeScript version and `lib`: it has `map`,
 * `take` and the other helpers exactly where they do.
 */
export type NativeIterator<T> = ReturnType<Map<unknown, T>['values']>;

// An engine that has no global `Iterator` still has this prototype.
const iteratorPrototype = /* @__PURE__ */ (() =>
  Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object)();

/**
 * Makes an iterator that is iterable and has the engine's iterator helpers. Unlike a generator,
 * and like a Map's own iterators, it can go on after a `break`.
 */
export function createIterator<T>(next: () => IteratorResult<T>): NativeIterator<T> {
  const iterator = Object.create(iteratorPrototype) as NativeIterator<T>;
  iterator.next = next;
  return iterator;
}

/** Lazily converts each item of `source`. */
export function mapIterator<T, U>(source: Iterator<T>, convert: (item: T) => U): NativeIterator<U> {
  return createIterator(() => {
    const step = source.next();
    return step.done ? step : { value: convert(step.value), done: false };
  });
}

/**
 * Lazily yields `pick(key, value)` for each value in each group of `map`. It leaves a group as soon
 * as `isPresent` says that it was deleted.
 */
export function flatIterator<K, G, V, T>(
  map: ReadonlyMap<K, G>,
  valuesOf: (group: G) => Iterator<V>,
  pick: (key: K, value: V) => T,
  isPresent = (key: K, group: G): boolean => map.get(key) === group,
): NativeIterator<T> {
  const groups = map.entries();
  let key: K;
  let group: G;
  let values: Iterator<V> | undefined;
  return createIterator(() => {
    for (;;) {
      if (values && isPresent(key, group)) {
        const step = values.next();
        if (!step.done) return { value: pick(key, step.value), done: false };
      }
      values = undefined;
      const step = groups.next();
      if (step.done) return step;
      [key, group] = step.value;
      values = valuesOf(group);
    }
  });
}
