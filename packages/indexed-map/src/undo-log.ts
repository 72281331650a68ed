/**
 * Three items for each write: a Map or Set, a key, and what it had there, or `undefined`. They are noted
 * first, since a framework's watcher may throw after the write has taken effect.
 */
export type UndoLog = unknown[];

export function setLogged<K, V>(
  log: UndoLog,
  map: Map<K, V>,
  key: K,
  former: unknown,
  value: V,
): void {
  log.push(map, key, former);
  map.set(key, value);
}

export function deleteLogged<K>(
  log: UndoLog,
  from: Map<K, unknown> | Set<K>,
  key: K,
  former: unknown,
): void {
  log.push(from, key, former);
  from.delete(key);
}

export function clearLogged(log: UndoLog, map: Map<unknown, unknown>): void {
  for (const [key, value] of Array.from(map).reverse()) log.push(map, key, value);
  map.clear();
}

export function undo(log: UndoLog): void {
  while (log.length > 0) {
    const [target, key, former] = log.splice(-3) as [
      Map<unknown, unknown> | Set<unknown>,
      unknown,
      unknown,
    ];
    try {
      if (former === undefined) target.delete(key);
      else if ('add' in target) target.add(key);
      else target.set(key, former);
    } catch {
      // The store that failed may fail on the same key again, and then it never took that key.
    }
  }
}
