import { expectEqual } from '@relmap/test-kit';
import fc from 'fast-check';
import { steps, STYLES, World } from './world.js';

it.each(STYLES)('has the indexes that a rebuild from scratch gives, under $name', (style) => {
  fc.assert(
    fc.property(steps, (all) => {
      const world = new World(style);
      for (const step of all) world.take(step);
    }),
    { numRuns: 120 },
  );
});

/** Counts the calls of what it has wrapped, and throws at the one that it is armed for. */
class Fault {
  left = 0;
  hasRemoved = false;

  constructor(readonly isLate) {}

  wrap = (action, name) => {
    const trip = () => {
      if (--this.left === 0) throw this;
    };
    return (...args) => {
      if (!this.isLate) trip();
      const isArmed = this.left > 0;
      this.hasRemoved ||= isArmed && /delete|clear/.test(name);
      const result = action(...args);
      if (this.isLate) trip();
      return result;
    };
  };

  wrapMethods(object) {
    for (const name of [
      'get',
      'set',
      'has',
      'add',
      'delete',
      'clear',
      'createMap',
      'createSet',
      'storedKey',
    ])
      if (object[name]) object[name] = this.wrap(object[name].bind(object), name);
    return object;
  }

  wrapStore(store) {
    return this.wrapMethods({
      ...store,
      createMap: () => this.wrapMethods(store.createMap()),
      createSet: () => this.wrapMethods(store.createSet()),
    });
  }
}

const inAnyOrder = (snapshot) =>
  snapshot.map((view) => new Set(view.map(([key, held]) => [key, [held].flat().sort()])));

describe.each([
  ['before', false],
  ['after', true],
])("a throw %s each call of a user's function or store", (_, isLate) => {
  it.each(STYLES.slice(1, 4))('changes nothing, under $name', (style) => {
    let throws = 0;
    const property = fc.property(steps, (all) => {
      const fault = new Fault(isLate);
      const stores = {
        store: fault.wrapStore(style.store),
        sets: fault.wrapStore(STYLES[1].store),
      };
      const world = new World({ ...style, ...stores }, fault.wrap);
      function rehearse(act) {
        for (let nth = 1; ; nth++) {
          const before = world.snapshot();
          Object.assign(fault, { left: nth, hasRemoved: false });
          try {
            return act();
          } catch (error) {
            if (error !== fault) throw error;
            throws++;
            // What was removed comes back, though not to its place.
            const seen = fault.hasRemoved ? inAnyOrder : (snapshot) => snapshot;
            expectEqual(seen(world.snapshot()), seen(before));
          } finally {
            fault.left = 0;
          }
        }
      }
      for (const step of all) world.take(step, rehearse);
    });
    fc.assert(property, { numRuns: 10 });
    expect(throws).toBeGreaterThan(1000);
  });
});
