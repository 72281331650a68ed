import { checkKinds, type Kinds } from './kinds.js';

/**
 * A reviver for `JSON.parse` that restores the collections among `kinds`, at any depth. It takes an
 * object for one only if it is exactly `{ dataType, value: [...] }`. O(n log n).
 */
export function createReviver(kinds: Kinds): (key: string, value: unknown) => unknown {
  const restorers = checkKinds('createReviver', kinds);
  return (_key, parsed) => {
    const { dataType, value } = Object(parsed) as Record<string, unknown>;
    const restorer = restorers.get(dataType as string);
    const isStored = restorer && Array.isArray(value) && Object.keys(parsed as object).length === 2;
    return isStored ? restorer.fromJSON(parsed) : parsed;
  };
}
