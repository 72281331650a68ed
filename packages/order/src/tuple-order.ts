import {
  capabilitiesOf,
  MAX_ESTIMATE,
  withCapabilities,
  type Capabilities,
  type Comparison,
} from './capabilities.js';
import { accepts, checkedCompare, type Comparator } from './compare.js';
import { splitPrefix } from './markers.js';

type Tuple = readonly unknown[];

/** Maps all numbers into the range from 0 to 1, in their order. */
const squash = (number: number): number =>
  number < 0 ? 0.5 / (1 - number) : 1 - 0.5 / (1 + number);

/**
 * The estimate of the first item. Where that is an integer, it often has many ties, so the second
 * item's is packed into the half above it. Fractions then share the other half.
 */
function estimateOf(parts: readonly Comparator<unknown>[]): Capabilities['estimate'] {
  const [first, second] = [0, 1].map((at) => capabilitiesOf(parts.at(at) ?? {}));
  const { estimate: major } = first;
  const minor = first.isEstimateExact && second.estimate;
  if (!major) return undefined;
  return (key) => {
    const tuple = key as Tuple;
    if (tuple.length === 0) return -MAX_ESTIMATE;
    const estimate = major(tuple[0]);
    if (!minor || Math.abs(estimate) === MAX_ESTIMATE) return estimate;
    const integer = Math.floor(estimate);
    if (integer !== estimate) return integer + (1 + (estimate - integer)) / 2;
    return tuple.length > 1 ? integer + squash(minor(tuple[1])) / 2 : integer;
  };
}

export function tupleOf(parts: readonly Comparator<unknown>[]): Comparator<Tuple> {
  /** The index of the first item that is refused, or -1. */
  function findRefused(tuple: Tuple): number {
    for (let at = 0; at < tuple.length; at++)
      if (at === parts.length || !accepts(parts[at], tuple[at])) return at;
    return -1;
  }

  const isComparable = (key: unknown): boolean => Array.isArray(key) && findRefused(key) < 0;

  /** Compares the items that both have. */
  function compareItems(a: Tuple, b: Tuple): number {
    for (let at = 0; at < a.length && at < b.length; at++) {
      const order = checkedCompare(parts[at], a[at], b[at]);
      if (order !== 0) return order;
    }
    return 0;
  }

  function compare(a: Tuple, b: Tuple): number {
    const order = compareItems(a, b);
    return order === 0 ? a.length - b.length : order;
  }

  function comparingPrefix(prefix: string | Tuple): Comparison | undefined {
    if (typeof prefix === 'string' || prefix.length > parts.length) return undefined;
    const [wholeItems, text] = splitPrefix(prefix);
    const last = wholeItems.length;
    const compareLast =
      text === undefined ? () => 0 : capabilitiesOf(parts[last]).comparingPrefix?.(text);
    if (!compareLast || !isComparable(wholeItems)) return undefined;
    return (key) => {
      const order = compareItems(wholeItems, key as Tuple);
      if (order !== 0) return order;
      return (key as Tuple).length < prefix.length ? 1 : compareLast((key as Tuple)[last]);
    };
  }

  function explainRefusal(key: unknown): string {
    if (!Array.isArray(key)) return ': Comp.tupleComp needs an array';
    const at = findRefused(key);
    if (at === parts.length) return `: Comp.tupleComp has orders for only ${at} items`;
    return at < 0 ? '' : `: the order of item ${at} refuses it`;
  }

  const estimate = estimateOf(parts);
  return withCapabilities(
    { isComparable, compare },
    {
      estimate,
      comparingPrefix,
      explainRefusal,
      mapParts: (convert) => tupleOf(parts.map(convert)),
    },
  );
}
