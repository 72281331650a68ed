import { isIterable, refusal, refuseAddedCopy, type KeyStore } from '@relmap/core';
import { NAME, type Change } from './change.js';
import { RecordIndex, type Options } from './record-index.js';
import { deleteLogged, setLogged, type UndoLog } from './undo-log.js';

/** Whether the record is the former one, changed in place. It compares as a Set does. */
const isInPlace = <T>({ record, former }: Change<T>): boolean =>
  record === former || Object.is(record, former);

/** Has each record under one key. */
export class GroupIndex<T> extends RecordIndex<T, Set<T>> {
  /** A framework's Map or Set may copy a record, or take it and its proxy as one. */
  private readonly hasStore = !!(this.options.keys ?? this.options.sets);

  constructor(by: (record: T) => unknown, options?: Options<T> | null) {
    super(by, options);
    const sets = this.options.sets as Partial<KeyStore<T>> | undefined;
    // A store that spells its keys takes distinct records for one.
    if (sets && (typeof sets.createSet !== 'function' || sets.storedKey))
      throw new TypeError(`${NAME}: sets is not a KeyStore that compares by identity`);
  }

  enter(change: Change<T>, key: unknown, formerKey: unknown): void {
    this.enterGroup(change, key, Object.is(key, formerKey));
  }

  leave(change: Change<T>, key: unknown, formerKey: unknown): void {
    this.leaveGroup(change, formerKey, Object.is(key, formerKey));
  }

  /** `stays` is whether both the former record and the new one have `key`. */
  protected enterGroup(change: Change<T>, key: unknown, stays: boolean): void {
    if (stays && isInPlace(change)) return;
    this.add(this.map.get(key) ?? this.open(key, change.log), change);
  }

  protected leaveGroup(change: Change<T>, key: unknown, stays: boolean): void {
    if (stays && isInPlace(change)) return;
    const group = this.map.get(key);
    // It is missing only if the key was edited, and then the record should still be able to go.
    if (!group) return;
    deleteLogged(change.log, group, change.former, true);
    if (stays && this.hasStore) this.add(group, change);
    if (group.size === 0) deleteLogged(change.log, this.map, key, group);
  }

  private add(group: Set<unknown>, { record, log }: Change<T>): void {
    if (this.hasStore && group.has(record)) return;
    log.push(group, record, undefined);
    group.add(record);
    if (this.hasStore) refuseAddedCopy(NAME, group, record);
  }

  /** Gives what the Map then holds, since a framework may wrap or copy the Set. */
  private open(key: unknown, log: UndoLog): Set<T> {
    setLogged(log, this.map, key, undefined, this.options.sets?.createSet() ?? new Set());
    return this.map.get(key) as Set<T>;
  }
}

type Keys = Set<unknown> | undefined;

/** Has each record under any number of keys. Where another index has a key, it has a Set of them. */
export class GroupEachIndex<T> extends GroupIndex<T> {
  override respelled(keys: Set<unknown>, formerKeys: Set<unknown>): Set<unknown> {
    const groupOf = (key: unknown): unknown => this.map.get(key);
    const [groups, formerGroups] = [keys, formerKeys].map(
      (all) => new Set(Array.from(all, groupOf)),
    );
    return new Set([
      ...Array.from(formerKeys).filter((key) => groups.has(groupOf(key))),
      ...Array.from(keys).filter((key) => !formerGroups.has(groupOf(key))),
    ]);
  }

  override enter(change: Change<T>, keys: Set<unknown>, formerKeys: Keys): void {
    for (const key of keys) this.enterGroup(change, key, !!formerKeys?.has(key));
  }

  override leave(change: Change<T>, keys: Keys, formerKeys: Set<unknown>): void {
    for (const key of formerKeys) this.leaveGroup(change, key, !!keys?.has(key));
  }

  protected override checked(keys: unknown): Keys {
    if (keys == null) return undefined;
    if (typeof keys === 'string' || !isIterable(keys))
      throw refusal(
        NAME,
        'groupEach needs a list of keys. For one key, such as a string, use group',
      );
    return new Set(
      Array.from(keys, (key) => super.checked(key)).filter((key) => key !== undefined),
    );
  }
}
