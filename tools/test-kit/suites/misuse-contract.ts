import { inspect } from 'node:util';
import { expectError, tokenOf, upTo, viaJSON } from './helpers.js';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/**
 * What every persistent collection does with user code that misbehaves. `subject` has `entry(key,
 * value)`, and `spying(spy)`: a context whose every hasher and comparator calls `spy` first.
 */
export function misuseContract(name, Collection, { entry, spying }) {
  const entries = upTo(3).map((n) => entry(n, `v${n}`));

  describe(`${name} stands up to its user`, () => {
    it('refuses every change that its hasher or comparator makes to a builder, and loses nothing', () => {
      const changes = [
        (builder) => builder.addEntry(entry(7, 'intruder')),
        (builder) => builder.addEntries([]),
        (builder) => (builder.removeKey ?? builder.removeRow).call(builder, 0),
      ];
      const [key, ...place] = entry(1.5, 'new').slice(0, -1);
      const calls = [
        (builder) => builder.addEntry(entry(1.5, 'new')),
        (builder) => (builder.get ?? builder.getValue).call(builder, key, ...place),
        (builder) => (builder.hasKey ?? builder.hasRowKey).call(builder, key),
        (builder) => (builder.removeKey ?? builder.removeRow).call(builder, key),
        (builder) =>
          (builder.updateAt ?? builder.updateValueAtKey).call(builder, key, ...place, 'x'),
      ];
      const pairs = [
        ...changes.flatMap((change) => calls.map((call) => [change, call])),
        [(builder) => builder.build(), calls[0]],
      ];
      for (const [change, call] of pairs) {
        let intrude;
        const builder = spying(() => intrude?.())
          .from(entries)
          .toBuilder();
        const arm = () => (intrude = () => ((intrude = undefined), change(builder)));
        expectError(
          () => (arm(), call(builder)),
          TypeError,
          `${name}: a builder cannot change inside its own`,
        );
        expect([builder.size, builder.build().equals(Collection.from(entries))]).toEqual([3, true]);
      }
    });

    it('refuses to store the token of modifyAt', () => {
      const stray = entry(9, tokenOf());
      const full = Collection.from(entries);
      const builder = full.toBuilder();
      const actions = [
        () => full.set(...stray),
        () => full.set(...entry(1, tokenOf())),
        () => builder.set(...entry(1, tokenOf())),
        () => (builder.updateAt ?? builder.updateValueAtKey).call(builder, ...entry(1, tokenOf)),
        () => (full.updateAt ?? full.updateValueAtKey).call(full, ...entry(1, tokenOf)),
        () => (full.mapValues ? full.mapValues(tokenOf) : full.set(tokenOf(), 1)),
        () =>
          builder.buildMapValues ? builder.buildMapValues(tokenOf) : builder.set(tokenOf(), 1),
      ];
      for (const action of actions)
        expectError(action, TypeError, 'the token of modifyAt cannot be stored');
      expectError(() => Collection.of(entries[0], stray), TypeError, `${name}: entry 1: the token`);
      expect(builder.build()).toBe(full);
    });

    it('refuses a callback that is no function, even when it is empty', () => {
      const empty = Collection.empty();
      for (const method of ['forEach', 'filter', 'mapValues'].filter((method) => method in empty)) {
        expectError(() => empty[method]({}), TypeError, `${name}: the callback is not a function`);
      }
      expectError(() => Collection.builder().forEach(), TypeError, 'is not a function');
      expectError(() => empty.diff(empty, 'eq'), TypeError, `${name}: eq is not a function`);
    });

    it('ignores an unknown option, but refuses a hasher in place of the options', () => {
      const full = Collection.from(entries);
      const { hasher } = spyingHasher(Boolean);
      expect(full.filter(Boolean, { invert: true })).toBe(full);
      expectError(
        () => full.filter(Boolean, hasher),
        TypeError,
        `${name}: the option isValid is not negate`,
      );
      expectError(
        () => full.forEach(Boolean, hasher),
        TypeError,
        `${name}: the option isValid is not state`,
      );
      expectError(() => Collection.createContext(hasher), TypeError, `${name}: the option isValid`);
      if (full.modifyAt) expect(full.modifyAt(...entry(1, { ifPresent: 1 }))).toBe(full);
    });

    it('writes a diff to JSON as its changes', () => {
      const changes = Collection.of(entries[0]).diff(Collection.from(entries));
      expect([changes.count(), viaJSON(changes)]).toEqual([2, changes.toArray()]);
      expect(viaJSON(Collection.empty().diff(Collection.empty()))).toEqual([]);
      expect('toJSON' in Collection.empty().stream()).toBe(false);
    });

    it('has a builder that reads, logs and goes to JSON as what it builds', () => {
      const builder = Collection.of(entries[0]).toBuilder();
      builder.addEntry(entries[1]);
      const built = Collection.from(entries.slice(0, 2));
      const shown = (value) => inspect(value, { breakLength: Infinity });
      expect([viaJSON(builder), shown(builder)]).toEqual([
        viaJSON(built),
        shown(built).replace(name, `${name}.Builder`),
      ]);
      const read = (any) => [
        any.has?.(1),
        any.has?.(2),
        ...['keys', 'values', 'entries'].map((method) => [...(any[method]?.() ?? [])]),
      ];
      expect(read(builder)).toEqual(read(built));
    });

    it('has a builder that iterates over its entries of that moment', () => {
      const builder = Collection.of(entries[0]).toBuilder();
      builder.addEntry(entries[1]);
      const iterator = builder[Symbol.iterator]();
      builder.addEntry(entries[2]);
      expect([...iterator]).toEqual(entries.slice(0, 2));
      expect([builder.addEntries(builder), Collection.from(builder).toArray()]).toEqual([
        false,
        entries,
      ]);
    });

    it('loads a long source of repeats, from an iterator that reuses its entry', () => {
      function* readings(last) {
        const reading = [];
        for (let n = 0; n < 140_000; n++) yield Object.assign(reading, entry(n % 3, n));
        if (last) yield last;
      }
      const expected = [entry(0, 139_998), entry(1, 139_999), entry(2, 139_997)];
      expect(Collection.from(readings()).toArray()).toEqual(expected);
      expectError(
        () => Collection.from(readings(entry(1, tokenOf()))),
        TypeError,
        `${name}: entry 140000: `,
      );
    });

    it('shows itself to a tool that passes its inspect hook nothing', () => {
      expect(Collection.of(entry(1, 'a'))[INSPECT]()).toMatch(
        new RegExp(`^${name} { .+ <?=> a }$`),
      );
      const full = Collection.from(entries);
      expect(full.valueOf()).toBe(full);
    });
  });
}

/** Map contexts that call `spy` before they hash or compare. */
export const spyingHasher = (spy) => ({
  hasher: { isValid: () => true, hash: (key) => (spy(), String(key).length) },
});
export const spyingComp = (spy) => ({ comp: (a, b) => (spy(), a < b ? -1 : Number(a > b)) });
