import { expectEqual } from './helpers.js';
import fc from 'fast-check';

/**
 * Runs random sequences that mix persistent changes, builder changes, `build()`, `toBuilder()` and
 * going back to an older version. At the end it checks every version that was ever made.
 *
 * Each of `commands` gives, for its arguments, the `call` (the method and arguments, the same on a
 * collection and a builder) and a `change` to the model, a native Map. `check(collection, model)`
 * compares the two; `checkPair` gets neighbouring versions.
 */
export function checkVersions({ start, commands, args, check, checkPair, numRuns = 25 }) {
  const moves = ['toBuilder', 'build', 'build', 'goBack'];
  const names = [...moves, ...Object.keys(commands), ...Object.keys(commands)];
  const step = fc.tuple(fc.constantFrom(...names), fc.boolean(), fc.tuple(...args));

  fc.assert(
    fc.property(start, fc.array(step, { maxLength: 80, size: 'max' }), (first, steps) => {
      const versions = [first];
      let builder = { real: first.real.toBuilder(), model: new Map(first.model) };
      const keepBuilt = () =>
        versions.push({ real: builder.real.build(), model: new Map(builder.model) });

      for (const [name, onBuilder, values] of steps) {
        const { real, model } = versions.at(-1);
        if (name === 'toBuilder') builder = { real: real.toBuilder(), model: new Map(model) };
        else if (name === 'build') keepBuilt();
        else if (name === 'goBack') versions.push(versions[versions.length >> 1]);
        else {
          const {
            call: [method, ...callArgs],
            change,
          } = commands[name](...values);
          if (onBuilder && method in builder.real) {
            builder.real[method](...callArgs);
            change(builder.model);
            expectEqual(builder.real.size, builder.model.size);
          } else {
            versions.push({ real: real[method](...callArgs), model: new Map(model) });
            change(versions.at(-1).model);
          }
        }
      }

      keepBuilt();
      versions.forEach((version, index) => {
        expectEqual(version.real.size, version.model.size);
        if (version.real.isEmpty) expect(version.real).toBe(version.real.context.empty());
        check(version.real, version.model);
        if (index > 0) checkPair(versions[index - 1], version);
      });
    }),
    { numRuns },
  );
}

export const haveOneOrder = (a, b) => String([...a.keys()]) === String([...b.keys()]);

/** Counts the calls to the functions that it wraps, and once armed makes them throw. */
export function tripwire() {
  const wire = {
    calls: 0,
    allowed: Infinity,
    wrap:
      (action) =>
      (...args) => {
        if (++wire.calls > wire.allowed) throw new Error('tripped');
        return action(...args);
      },
    /** Lets `action` fail at each call in turn, checking `unchanged`, until it gets through. */
    failEverywhere(action, unchanged) {
      for (let allowed = 0; ; allowed++) {
        Object.assign(wire, { calls: 0, allowed });
        try {
          action();
          expect(allowed).toBeGreaterThan(0);
          return;
        } catch (error) {
          if (error.message !== 'tripped') throw error;
        } finally {
          wire.allowed = Infinity;
        }
        unchanged();
      }
    },
  };
  return wire;
}

/** Runs `action` on two maps, and counts its reads of their nodes, which no public method shows. */
export function countReads(action, ...maps) {
  let reads = 0;
  const twins = new WeakMap();
  const get = (node, at) => (reads++, Array.isArray(node[at]) ? watch(node[at]) : node[at]);
  const watch = (node) => twins.get(node) ?? twins.set(node, new Proxy(node, { get })).get(node);
  const result = action(...maps.map((map) => map.withRoot(watch(map.root))));
  return { result, reads };
}
