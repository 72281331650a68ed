// The orders that wrap another, and pass on its capabilities.
import { capabilitiesOf, MAX_ESTIMATE, withCapabilities } from './capabilities.js';
import { checkedCompare, type Comparator } from './compare.js';

export function inverted<T>(order: Comparator<T>): Comparator<T> {
  const { estimate, isEstimateExact, comparingPrefix, explainRefusal } = capabilitiesOf(order);
  return withCapabilities<Comparator<T>>(
    { isComparable: (key) => order.isComparable(key), compare: (a, b) => order.compare(b, a) },
    {
      mapParts: (convert) => inverted(convert(order)),
      explainRefusal,
      isEstimateExact,
      estimate: estimate && ((key) => -estimate(key)),
      comparingPrefix:
        comparingPrefix &&
        ((prefix) => {
          const compareWith = comparingPrefix(prefix);
          return compareWith && ((key) => -compareWith(key));
        }),
    },
  );
}

const missingRank = (key: unknown): number => (key === undefined ? 2 : key === null ? 1 : 0);

export function withMissingLast<T>(order: Comparator<T>): Comparator<T | null | undefined> {
  const { estimate, isEstimateExact, comparingPrefix, explainRefusal } = capabilitiesOf(order);
  return withCapabilities<Comparator<T | null | undefined>>(
    {
      isComparable: (key) => key == null || order.isComparable(key),
      compare: (a, b) =>
        a == null || b == null ? missingRank(a) - missingRank(b) : checkedCompare(order, a, b),
    },
    {
      mapParts: (convert) => withMissingLast(convert(order)),
      explainRefusal,
      isEstimateExact,
      estimate: estimate && ((key) => (key == null ? MAX_ESTIMATE : estimate(key))),
      comparingPrefix:
        comparingPrefix &&
        ((prefix) => {
          const compareWith = comparingPrefix(prefix);
          return compareWith && ((key) => (key == null ? -1 : compareWith(key)));
        }),
    },
  );
}
