/**
 * Three items for each write: a Map or Set, a key, and its former value, or `undefined` if it was
 * absent. For an item that a Set had, the former value is `true`. They are logged before the write,
 * since an observer of the Map may throw after the write has taken effect. A TreeMap adds to a
 * log too, in `relmap$noteChange`, so this layout must stay as it is.
 */
export type UndoLog = unknown[];

type Target = Map<unknown, unknown> | Set<unknown>;

/**
 * Takes the write that threw `error` off the log, tries to undo it, and throws again. The attempt
 * may fail harmlessly: a store that cannot handle the key never made the write.
 */
function undoFailedWrite(log: UndoLog, error: unknown): never {
  undo(log.splice(-3));
  throw error;
}

export function setLogged<K, V>(
  log: UndoLog,
  map: Map<K, V>,
  key: K,
  former: unknown,
  value: V,
): void {
  log.push(map, key, former);
  try {
    map.set(key, value);
  } catch (error) {
    undoFailedWrite(log, error);
  }
}

/** Returns whether `item` is new to `set`. */
export function addLogged<T>(log: UndoLog, set: Set<T>, item: T): boolean {
  const { size } = set;
  log.push(set, item, undefined);
  try {
    set.add(item);
  } catch (error) {
    undoFailedWrite(log, error);
  }
  if (set.size > size) return true;
  log.length -= 3;
  return false;
}

export function deleteLogged<K>(
  log: UndoLog,
  from: Map<K, unknown> | Set<K>,
  key: K,
  former: unknown,
): void {
  log.push(from, key, former);
  try {
    from.delete(key);
  } catch (error) {
    undoFailedWrite(log, error);
  }
}

export function clearLogged(log: UndoLog, map: Map<unknown, unknown>): void {
  for (const [key, value] of Array.from(map).reverse()) log.push(map, key, value);
  map.clear();
}

function undoOnce(log: UndoLog): boolean {
  let isComplete = true;
  for (let at = log.length - 3; at >= 0; at -= 3) {
    const [target, key, former] = log.slice(at, at + 3) as [Target, unknown, unknown];
    try {
      if (former === undefined) target.delete(key);
      else if ('add' in target) target.add(key);
      else target.set(key, former);
    } catch {
      isComplete = false;
    }
  }
  return isComplete;
}

/**
 * Returns whether every write is undone. A log may be undone any number of times, so this tries
 * twice, in case a store fails only once.
 */
export function undo(log: UndoLog): boolean {
  return undoOnce(log) || undoOnce(log);
}
