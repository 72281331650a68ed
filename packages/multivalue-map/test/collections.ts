import { Collection } from '../src/index.js';

/** A user's collection with only the three methods, and state outside its backing object. */
export class Numbered extends Collection {
  #length = 0;

  constructor() {
    super(Object);
  }

  setValue(value) {
    this._proxyObject[this.#length++] = value;
  }

  getValue() {
    return Object.values(this._proxyObject);
  }

  *[Symbol.iterator]() {
    yield* this.getValue();
  }
}
