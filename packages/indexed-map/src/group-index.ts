import { isIterable, refusal, refuseAddedCopy, type KeyStore } from '@relmap/core';
import { NAME, secondIdError, type Change } from './change.js';
import { RecordIndex, type Options } from './record-index.js';
import { addLogged, deleteLogged, setLogged, type UndoLog } from './undo-log.js';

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
    // A store with `storedKey` treats distinct records as one.
    if (sets && (typeof sets.createSet !== 'function' || sets.storedKey))
      throw new TypeError(`${NAME}: sets is not a KeyStore that compares by identity`);
  }

  enter(change: Change<T>, key: unknown, formerKey: unknown): void {
    if (!this.enterGroup(change, key, Object.is(key, formerKey))) throw secondIdError();
  }

  leave(change: Change<T>, key: unknown, formerKey: unknown): void {
    this.leaveGroup(change, formerKey, Object.is(key, formerKey));
  }

  /**
   * `stays` is whether both the former record and the new one have `key`. Returns `false` if the group
   * has the new record already, and not as the former one.
   */
  protected enterGroup(change: Change<T>, key: unknown, stays: boolean): boolean {
    if (stays && isInPlace(change)) return true;
    const group = this.map.get(key) ?? this.open(key, change.log);
    if (this.add(group, change)) return true;
    if (!stays || !this.hasStore) return false;
    // If the store takes the record for the former one, it goes with that.
    deleteLogged(change.log, group, change.former, true);
    return this.add(group, change);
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

  /** Returns whether the record is new to `group`. */
  private add(group: Set<unknown>, { record, log }: Change<T>): boolean {
    if (!addLogged(log, group, record)) return false;
    if (this.hasStore) refuseAddedCopy(NAME, group, record);
    return true;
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
  override canonicalKey(keys: Set<unknown>, formerKeys: Set<unknown>): Set<unknown> {
    const [groups, formerGroups] = [this.groupsOf(keys), this.groupsOf(formerKeys)];
    return new Set([
      ...Array.from(formerKeys).filter((key) => groups.has(this.map.get(key))),
      ...Array.from(keys).filter((key) => !formerGroups.has(this.map.get(key))),
    ]);
  }

  override enter(change: Change<T>, keys: Set<unknown>, formerKeys: Keys): void {
    const entered = [];
    for (const key of keys)
      if (this.enterGroup(change, key, !!formerKeys?.has(key))) entered.push(key);
    // The Map may take two keys for one, and then the second finds the record in its group.
    if (entered.length < keys.size && this.groupsOf(entered).size < this.groupsOf(keys).size)
      throw secondIdError();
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

  private groupsOf(keys: Iterable<unknown>): Set<unknown> {
    return new Set(Array.from(keys, (key) => this.map.get(key)));
  }
}
