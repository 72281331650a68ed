// A key stays in the map while its value idles or closes, and its caller may change the key object
// meanwhile. So the map keeps a copy. A key may link to a large graph, so the copy has a budget and
// shares the objects beyond it. The budget grows only if the key store reads that far.
import { copyContents, KEY, kindOf, type KeyStore } from '@relmap/core';

/** About how many values the first attempt copies. */
const FIRST_BUDGET = 1024;

function widthOf(value: object): number {
  const { length, size } =
    kindOf(value) === 'Object' ? {} : (value as { length?: number; size?: number });
  return length ?? size ?? Object.keys(value).length;
}

/** Copies `key`. An object's parts share its budget, and `leaveOut` replaces one that is over. */
function copyWithin<K extends object>(
  key: K,
  total: number,
  leaveOut: (part: object) => unknown,
): K {
  const copies = new Map<unknown, unknown>();

  /** Any other instance compares by identity, so inside a key it must stay itself. */
  function copyPart(part: unknown, budget: number): unknown {
    if (!kindOf(part) && !(KEY in Object(part))) return part;
    if (copies.has(part)) return copies.get(part);
    if (widthOf(part as object) > budget) return leaveOut(part as object);
    const copy = copyOf(part as object, budget);
    copies.set(part, copy);
    return copy;
  }

  function copyOf(value: object, budget: number): unknown {
    const share = budget / (widthOf(value) + 1);
    return copyContents(value, (part) => copyPart(part, share), copies);
  }

  return copyOf(key, total) as K;
}

/** An object that throws when it is read. */
function unreadableObject(): object {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

/** A copy of `key` that `store` treats as equal to it, or `key` itself if there is none. */
export function stableKey<K>(store: KeyStore<K> | undefined, key: K): K {
  if (!store || typeof key !== 'object' || !key) return key;
  const isAlike = (copy: K): boolean => store.createSet().add(key).has(copy);
  for (let budget = FIRST_BUDGET; ; budget *= 8) {
    let isComplete = true as boolean;
    try {
      let copy = copyWithin(key, budget, () => {
        isComplete = false;
        return unreadableObject();
      });
      if (!isComplete) {
        // This throws if the store reads a part that was left out.
        isAlike(copy);
        copy = copyWithin(key, budget, (part) => part);
      }
      return isAlike(copy) ? copy : key;
    } catch {
      // The key is too deep to copy, or has private fields. If it is a bad key, the lookup throws.
      if (isComplete) return key;
    }
  }
}
