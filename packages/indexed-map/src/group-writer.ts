import { refuseAddedCopy, type KeyStore } from '@relmap/core';
import { NAME, secondIdError, type Change } from './change.js';
import { listGroupKeys } from './index-rules.js';
import {
  IndexWriter,
  type IndexStore,
  type Options,
  type RecordIds,
  type Summarisable,
} from './index-writer.js';
import { addLogged, deleteLogged, setLogged, type UndoLog } from './undo-log.js';

/** Whether the record is the former one, changed in place. It compares as a Set does. */
const isInPlace = <T>({ record, former }: Change<T>): boolean =>
  record === former || Object.is(record, former);

/** Has a Set of records under each key, and each record in one Set. */
export class GroupWriter<T> extends IndexWriter<T, Set<T>> {
  /** A store's Map or Set may copy a record, or treat the record and its proxy as one. */
  private readonly anyStore = this.options.keys ?? this.options.sets;

  constructor(
    by: (record: T) => unknown,
    options: Options<T> | null | undefined,
    recordIds: RecordIds<T>,
  ) {
    super(by, options, recordIds);
    const sets = this.options.sets as Partial<KeyStore<T>> | undefined;
    // A store with `storedKey` compares by value, so it could treat two records as one.
    if (sets && (typeof sets.createSet !== 'function' || sets.storedKey))
      throw new TypeError(`${NAME}: sets is not a KeyStore that compares by identity`);
  }

  addRecord(change: Change<T>, key: unknown, formerKey: unknown): void {
    if (!this.addToGroup(change, key, Object.is(key, formerKey))) throw secondIdError();
  }

  removeFormer(change: Change<T>, key: unknown, formerKey: unknown): void {
    this.removeFromGroup(change, formerKey, Object.is(key, formerKey));
  }

  protected holds(key: unknown, record: T): boolean | undefined {
    return this.map.get(key)?.has(record);
  }

  /**
   * `keepsKey` is whether both the former record and the new one have `key`. Returns `false` if the
   * group already has the new record under another id.
   */
  protected addToGroup(change: Change<T>, key: unknown, keepsKey: boolean): boolean {
    this.noteChange(change, key);
    if (keepsKey && isInPlace(change)) return true;
    const group = this.map.get(key) ?? this.createGroup(key, change.log);
    let isAdded = this.add(group, change);
    if (!isAdded && keepsKey && this.anyStore) {
      // A reactive Set treats a record and its proxy as one item, so the former record goes first.
      deleteLogged(change.log, group, change.former, true);
      isAdded = this.add(group, change);
    }
    this.noteChange(change, key);
    return isAdded;
  }

  protected removeFromGroup(change: Change<T>, key: unknown, keepsKey: boolean): void {
    if (keepsKey && isInPlace(change)) return;
    const group = this.map.get(key);
    // The group is missing if an equal key has already emptied it, or if the index is broken.
    if (!group) return;
    this.noteChange(change, key);
    deleteLogged(change.log, group, change.former, true);
    // If the new record is a proxy of the former record, the Set has just dropped both.
    if (keepsKey && this.anyStore) this.add(group, change);
    if (group.size === 0) deleteLogged(change.log, this.map, key, group);
    this.noteChange(change, key);
  }

  /**
   * A Summary cannot see a change inside a group, so call this after one. Call it before the change
   * too, so that the log reports the group again after an undo.
   */
  private noteChange(change: Change<T>, key: unknown): void {
    (this.map as Summarisable).relmap$noteChange?.(key, change.log);
  }

  /** Returns whether the record is new to `group`. */
  private add(group: Set<unknown>, { record, log }: Change<T>): boolean {
    if (!addLogged(log, group, record)) return false;
    if (this.anyStore) refuseAddedCopy(NAME, group, record);
    return true;
  }

  /** Adds an empty group, and returns it as the Map holds it, which may be wrapped or copied. */
  private createGroup(key: unknown, log: UndoLog): Set<T> {
    const group = this.options.sets?.createSet() ?? new Set();
    setLogged(log, this.map, key, undefined, group);
    (this.options.keys as IndexStore | undefined)?.relmap$noteGroup?.(key, group);
    return this.map.get(key) as Set<T>;
  }
}

type Keys = Set<unknown> | undefined;

/** Has each record under any number of keys. The key that it stores is a Set of those keys. */
export class GroupEachWriter<T> extends GroupWriter<T> {
  override canonicalKey(keys: Set<unknown>, formerKeys: Set<unknown>): Set<unknown> {
    const [groups, formerGroups] = [this.groupsOf(keys), this.groupsOf(formerKeys)];
    return new Set([
      ...Array.from(formerKeys).filter((key) => groups.has(this.map.get(key))),
      ...Array.from(keys).filter((key) => !formerGroups.has(this.map.get(key))),
    ]);
  }

  override checkFormer(change: Change<T>, formerKeys: Set<unknown>): void {
    for (const key of formerKeys) super.checkFormer(change, key);
  }

  override addRecord(change: Change<T>, keys: Set<unknown>, formerKeys: Keys): void {
    const entered = [];
    for (const key of keys)
      if (this.addToGroup(change, key, !!formerKeys?.has(key))) entered.push(key);
    // Two equal keys lead to one group, so a key that added nothing is not always an error.
    if (entered.length < keys.size && this.groupsOf(entered).size < this.groupsOf(keys).size)
      throw secondIdError();
  }

  override removeFormer(change: Change<T>, keys: Keys, formerKeys: Set<unknown>): void {
    for (const key of formerKeys) this.removeFromGroup(change, key, !!keys?.has(key));
  }

  protected override checked(given: unknown): Keys {
    const keys = listGroupKeys(NAME, given, (key) => super.checked(key));
    return keys.length > 0 ? new Set(keys) : undefined;
  }

  private groupsOf(keys: Iterable<unknown>): Set<unknown> {
    return new Set(Array.from(keys, (key) => this.map.get(key)));
  }
}
