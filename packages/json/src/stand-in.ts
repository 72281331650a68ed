type Fields = Record<PropertyKey, unknown>;

/**
 * A collection of the class of `empty`, which is filled by `load` when it is first used. A collection
 * keeps all its state in its own fields, so passing those on makes this the one that `load` gives.
 */
export function standIn(empty: object, load: () => unknown): object {
  let loaded: Fields | undefined;
  function fields(): Fields {
    if (loaded) return loaded;
    // A persistent collection may be in one of its own keys, and so be read while it loads.
    loaded = empty as Fields;
    try {
      return (loaded = load() as Fields);
    } catch (error) {
      loaded = undefined;
      throw error;
    }
  }

  const collection = Object.create(Object.getPrototypeOf(empty) as object) as object;
  for (const name of Reflect.ownKeys(empty)) {
    const descriptor = Object.getOwnPropertyDescriptor(empty, name) as PropertyDescriptor;
    const passedOn = {
      enumerable: descriptor.enumerable,
      get: () => fields()[name],
      set: (value: unknown) => (fields()[name] = value),
    };
    Object.defineProperty(collection, name, 'value' in descriptor ? passedOn : descriptor);
  }
  return collection;
}
