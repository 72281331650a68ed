// The built-in orders for keys of one type.
import { MAX_ESTIMATE, withCapabilities } from './capabilities.js';
import type { Comparator } from './compare.js';
import { compareNumbers } from './default-comp.js';
import { comparePrimitives } from './general-order.js';

export const isString = (key: unknown): boolean => typeof key === 'string';

/** `NaN` goes to the top. */
const clamp = (number: number): number =>
  number < MAX_ESTIMATE ? Math.max(number, -MAX_ESTIMATE) : MAX_ESTIMATE;

export const byNumber = (): Comparator<number> =>
  withCapabilities<Comparator<number>>(
    { isComparable: (key) => typeof key === 'number', compare: compareNumbers },
    { estimate: (key) => clamp(key as number), isEstimateExact: true },
  );

export const byTime = (): Comparator<Date> =>
  withCapabilities<Comparator<Date>>(
    {
      isComparable: (key) => Object.prototype.toString.call(key) === '[object Date]',
      compare: (a, b) => compareNumbers(a.getTime(), b.getTime()),
    },
    { estimate: (key) => clamp((key as Date).getTime()), isEstimateExact: true },
  );

export const ignoringCase = (): Comparator<string> =>
  withCapabilities<Comparator<string>>(
    {
      isComparable: isString,
      compare: (a, b) => comparePrimitives(a.toLowerCase(), b.toLowerCase()),
    },
    {
      comparingPrefix(prefix) {
        if (typeof prefix !== 'string') return undefined;
        // A sigma becomes ς at the end of a word and σ elsewhere, so at the end of a prefix it may
        // be either. The two are neighbours in the order.
        const start = prefix.toLowerCase().replace(/σ$/, 'ς');
        const otherStart = start.replace(/ς$/, 'σ');
        return (key) => {
          const text = (key as string).toLowerCase();
          return text.startsWith(start) || text.startsWith(otherStart)
            ? 0
            : comparePrimitives(start, text);
        };
      },
    },
  );
