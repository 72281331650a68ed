// The simplest possible MapTree, one leaf that is searched from end to end, so that the shared code
// is tested on its own.
import * as core from '../src/index.js';

const { ABSENT, badKey, Edit, entryAt, grown, HEADER, keyAt, valueAt, withItems, withValue } = core;
export const EMPTY = [0, 0, {}];
const isPlain = (key) => typeof key !== 'object' || key === null;
const spelled = (key) => JSON.stringify(key[Symbol.for('relmap.key')]?.() ?? key);
const matches = (a, b) => (isPlain(a) || isPlain(b) ? [a].includes(b) : spelled(a) === spelled(b));

export class Leaf extends core.MapTree {
  constructor(spy) {
    super(2);
    this.spy = spy;
  }

  find(root, key) {
    this.spy?.();
    for (let at = HEADER; at < root.length; at += 2) if (matches(keyAt(root, at), key)) return at;
    return -1;
  }

  get(root, key) {
    const at = this.find(root, key);
    return at < 0 ? ABSENT : valueAt(root, at);
  }

  set(root, key, value, edit) {
    if (typeof key === 'symbol') throw badKey('LeafMap', 'list', key);
    const at = this.find(root, key);
    if (!edit.approve(at < 0 ? ABSENT : valueAt(root, at), value)) return root;
    if (value === ABSENT) return grown(withItems(root, at, 2, edit), -1);
    if (at >= 0) return withValue(root, at, value, edit);
    return grown(withItems(root, root.length, 0, edit, key === 0 ? 0 : key, value), 1);
  }

  remove(root, key, edit) {
    return this.set(root, key, ABSENT, edit);
  }

  load(entries) {
    if (entries.some(([key]) => typeof key === 'symbol')) return undefined;
    return entries.reduce((root, entry) => this.set(root, ...entry, new Edit()), EMPTY);
  }

  diff(before, after) {
    return [
      ...[...this.iterate(before, entryAt)].map(([key, value]) => [
        key,
        value,
        this.get(after, key),
      ]),
      ...[...this.iterate(after, entryAt)]
        .filter(([key]) => this.find(before, key) < 0)
        .map(([key, value]) => [key, ABSENT, value]),
    ];
  }
}

class Builder extends core.TreeMapBuilder {
  buildMapValues(convert) {
    return this.build().mapValues(convert);
  }
}

export class PersistentLeafMap extends core.PersistentTreeMap {
  mapValues(convert) {
    return this.convertValues(convert);
  }

  toBuilder() {
    return new Builder(this);
  }

  create(root) {
    return new PersistentLeafMap(this.context, this.tree, root);
  }
}

function createContext(options) {
  if (options?.hash) throw new TypeError('LeafMap: the option isValid is not spy');
  const context = { typeTag: 'LeafMap', ...core.factoriesOf(() => empty) };
  const empty = new PersistentLeafMap(context, new Leaf(options?.spy), EMPTY);
  return context;
}

export const LeafMap = core.creatorsOf(createContext(), createContext);
