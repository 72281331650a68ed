// The least that a user of AbstractMap and AbstractSet has to write. Keys compare by their JSON.
import { AbstractMap, AbstractSet, announceSize, DATA_TYPE, mapIterator } from '../src/index.js';

class ListTable {
  announcedSize = 0;
  keys = [];
  values = [];

  constructor() {
    Object.seal(this);
  }
  get size() {
    return this.keys.length;
  }
  find(key) {
    return this.keys.findIndex((own) => JSON.stringify(own) === JSON.stringify(key));
  }
  keyAt(position) {
    return this.keys[position];
  }
  add(key) {
    const position = this.find(key);
    return position < 0 ? this.keys.push(key) - 1 : position;
  }
  remove(key) {
    const position = this.find(key);
    if (position >= 0) for (const list of [this.keys, this.values]) list.splice(position, 1);
    return position >= 0;
  }
  clear() {
    [this.keys, this.values] = [[], []];
  }
  comparesLike(other) {
    return other instanceof ListTable;
  }
}

export class ListMap extends AbstractMap {
  constructor(entries = []) {
    super(new ListTable());
    for (const [key, value] of entries) this.set(key, value);
  }
  get [DATA_TYPE]() {
    return 'ListMap';
  }
  'relmap.valueAt'(position) {
    return this['relmap.table'].values[position];
  }
  set(key, value) {
    const table = this['relmap.table'];
    table.values[table.add(key)] = value;
    announceSize(this);
    return this;
  }
  entries() {
    return mapIterator(this['relmap.table'].keys.values(), (key) => [key, this.get(key)]);
  }
}

export class ListSet extends AbstractSet {
  constructor(items = []) {
    super(new ListTable());
    for (const item of items) this.add(item);
  }
  get [DATA_TYPE]() {
    return 'ListSet';
  }
  'relmap.alike'(items) {
    return new ListSet(items);
  }
  clone() {
    return new ListSet(this);
  }
  'relmap.items'() {
    return [...this['relmap.table'].keys].values();
  }
}
