// Random nestings of the built-in orders, each with a naive comparison and with prefixes that a
// plain filter can match.
import fc from 'fast-check';

const byOperators = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const text = fc.string({ unit: fc.constantFrom('a', 'b', 'A', '\uffff'), maxLength: 2 });
const number = fc.constantFrom(-Infinity, -1, 0, 0.5, 1, 2 ** 53, 2 ** 53 + 2, Infinity);

/** A prefix has its `value`, a `witness`, which is a key that starts with it, and `matches`. */
const textPrefix = (fold) =>
  text.map((value) => ({
    value,
    witness: value,
    matches: (key) => typeof key === 'string' && fold(key).startsWith(fold(value)),
  }));

const lowerCase = (key) => key.toLowerCase();

function tupleOf(name, comp, parts, startsWith) {
  function compare(a, b) {
    const orders = a.slice(0, b.length).map((item, at) => parts[at].compare(item, b[at]));
    return orders.find((order) => order !== 0) ?? a.length - b.length;
  }
  const key = fc
    .tuple(fc.tuple(...parts.map((part) => part.key)), fc.nat(2 * parts.length))
    .map(([items, length]) => items.slice(0, length));
  const hasItems = (items, other) =>
    Array.isArray(other) && compare(items, other.slice(0, items.length)) === 0;
  const prefix = key.chain((items) => {
    const whole = { value: items, witness: items, matches: (other) => hasItems(items, other) };
    const next = parts[items.length];
    if (!next?.isText) return fc.constant(whole);
    return fc.oneof(
      fc.constant(whole),
      next.prefix.map(({ value, matches }) => ({
        value: [...items, startsWith(value)],
        witness: [...items, value],
        matches: (other) => hasItems(items, other) && matches(other[items.length]),
      })),
    );
  });
  return { name, comp, compare, key, prefix };
}

/** Each has a `comp`, a naive `compare`, a `key` and, if it supports them, a `prefix`. */
export function nestedOrders({ Comp, startsWith }) {
  const plainText = { compare: byOperators, key: text, prefix: textPrefix(String), isText: true };
  const numbers = { compare: byOperators, key: number };
  const leaves = [
    { name: 'default', comp: Comp.defaultComp(), ...plainText },
    {
      name: 'caseInsensitive',
      comp: Comp.stringCaseInsensitiveComp(),
      ...plainText,
      compare: (a, b) => byOperators(lowerCase(a), lowerCase(b)),
      prefix: textPrefix(lowerCase),
    },
    tupleOf('defaultTuple', Comp.defaultComp(), [numbers, plainText], startsWith),
    { name: 'number', comp: Comp.numberComp(), ...numbers },
    { name: 'function', comp: (a, b) => a - b, ...numbers },
    { name: 'date', comp: Comp.dateComp(), ...numbers, key: fc.nat(3).map((n) => new Date(n)) },
    {
      name: 'collator',
      comp: Comp.stringComp('sv'),
      compare: new Intl.Collator('sv').compare,
      key: text,
    },
  ];
  const rankOf = (key) => [null, undefined].indexOf(key);
  return fc.letrec((tie) => ({
    order: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      tie('order').map((order) => ({
        ...order,
        name: `invert(${order.name})`,
        comp: Comp.invert(order.comp),
        compare: (a, b) => order.compare(b, a),
      })),
      tie('order').map((order) => ({
        ...order,
        name: `missingLast(${order.name})`,
        comp: Comp.missingLast(order.comp),
        compare: (a, b) => (a == null || b == null ? rankOf(a) - rankOf(b) : order.compare(a, b)),
        key: fc.oneof(order.key, order.key, fc.constantFrom(null, undefined)),
      })),
      fc.array(tie('order'), { minLength: 1, maxLength: 3 }).map((parts) => {
        const comp = Comp.tupleComp(...parts.map((part) => part.comp));
        return tupleOf(`tuple(${parts.map((part) => part.name).join()})`, comp, parts, startsWith);
      }),
    ),
  })).order;
}
